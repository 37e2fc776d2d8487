package org.prumo.model.spi;

import org.prumo.model.api.Fields;
import org.prumo.model.api.Model;
import org.prumo.model.api.Schema;

/**
 * Brings an entry that stands once, directly in the model, such as an office's detailing. Register
 * it as a service.
 */
public interface SettingsType {
  /**
   * Its tag, attributes and children. No attribute may be required: a model without the entry reads
   * an empty one.
   */
  Schema schema();

  /** An immutable value, which {@link Model#settings(Class)} finds by its class. */
  Object read(Fields fields);
}
