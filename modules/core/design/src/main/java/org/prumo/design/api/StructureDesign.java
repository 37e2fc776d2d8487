package org.prumo.design.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.prumo.model.api.Quantity;

/**
 * What was found about the structure as a whole under one code, beside its checks.
 *
 * @param values named figures, in the order to show them
 * @param figures made when they are looked at. {@link Design#figures} joins those of all the codes
 */
public record StructureDesign(Map<String, Quantity> values, Supplier<List<Figure>> figures) {
  public static final StructureDesign NONE = new StructureDesign(Map.of(), List::of);

  public StructureDesign {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }
}
