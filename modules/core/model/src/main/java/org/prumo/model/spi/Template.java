package org.prumo.model.spi;

import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** Makes a model to start from, for {@code prumo new}. Register it as a service. */
public interface Template {
  /** Its name as the tag, what it makes, and its options. */
  Schema schema();

  /** The new model's entries, or an error from {@link Fields#error}. */
  Entry create(Fields options);
}
