package org.prumo.design.spi;

import java.util.List;
import org.prumo.analysis.api.Materials;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** A set of standards under one id, such as {@code ec}. Register each id as a service. */
public interface DesignCode {
  String id();

  /** The standards and editions, in one line. */
  String title();

  /**
   * The partial factors and annex values that an office may override, each with this code's value
   * as its default.
   */
  List<Attribute<Double>> parameters();

  /**
   * The objects that hold its clauses, for the given values of its parameters. Each is found by the
   * contract that it implements: {@link CombinationRules}, {@link Materials}, and those of concrete
   * and the rest.
   */
  List<Object> rules(Fields parameters);
}
