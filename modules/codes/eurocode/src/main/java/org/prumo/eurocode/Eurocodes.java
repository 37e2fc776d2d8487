package org.prumo.eurocode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.design.spi.DesignCode;
import org.prumo.eurocode.en1990.Actions;
import org.prumo.eurocode.en1992.En1992;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** The Eurocodes under one set of nationally determined parameters. */
abstract class Eurocodes implements DesignCode {
  private final String id;
  private final String title;
  private final List<Attribute<Double>> parameters;
  private final List<String> caveats;

  /** The annex gives, as they would be typed, the values that are not the recommended ones. */
  Eurocodes(String id, String title, Map<String, String> annex, List<String> caveats) {
    this.id = id;
    this.title = title;
    this.caveats = caveats;
    this.parameters =
        Stream.concat(Actions.PARAMETERS.stream(), En1992.parameters().stream())
            .map(
                parameter ->
                    Optional.ofNullable(annex.get(parameter.name()))
                        .map(parameter::orElse)
                        .orElse(parameter))
            .toList();
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public List<Attribute<Double>> parameters() {
    return parameters;
  }

  @Override
  public List<Object> rules(Fields values) {
    List<Object> rules = new ArrayList<>(En1992.rules(values));
    rules.add(new Actions(values, caveats));
    return rules;
  }
}
