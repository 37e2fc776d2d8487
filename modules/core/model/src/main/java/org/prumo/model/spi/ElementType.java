package org.prumo.model.spi;

import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;

/** Brings a kind of element to the file and the window. Register it as a service. */
public interface ElementType {
  /** Its tag, attributes and children. It must have {@link Attribute#ID}. */
  Schema schema();

  /** The element that an entry describes, or an error from {@link Fields#error}. */
  Element read(Fields fields, Scope scope);
}
