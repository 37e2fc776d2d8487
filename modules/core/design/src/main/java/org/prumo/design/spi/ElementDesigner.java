package org.prumo.design.spi;

import org.prumo.design.api.DesignContext;
import org.prumo.design.api.ElementDesign;
import org.prumo.model.api.Element;

/**
 * Designs one type of element, to any code that has the rules it needs. Register it as a service.
 */
public interface ElementDesigner {
  /** The tag of the elements that it designs. */
  String type();

  /**
   * Designs an element. It is called for several elements at once; if it throws, that element is
   * unchecked.
   */
  ElementDesign design(Element element, DesignContext context);
}
