package org.prumo.solver.api;

import java.util.List;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;

/** What a frame does under one loading. It is immutable, and safe to share between threads. */
public interface Response {
  /** A joint's motion, in global axes. */
  Six displacement(int joint);

  /** What the ground does to a joint, springs included, in global axes; zero where it is free. */
  Six reaction(int joint);

  /** The sum of the reaction forces. */
  Vector totalReaction();

  /** A bar's diagram, worked out when it is asked for. */
  Diagram diagram(int bar);

  /** Doubts about the numbers, such as digits lost to conditioning. */
  List<String> warnings();
}
