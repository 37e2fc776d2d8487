package org.prumo.concrete.api;

/** How a span is held. */
public enum SpanKind {
  SIMPLE,
  /** Continuous at one end. */
  END,
  /** Continuous at both ends. */
  INNER,
  CANTILEVER
}
