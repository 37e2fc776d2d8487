package org.prumo.us;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.DesignCode;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.us.aci318.Aci318;
import org.prumo.us.asce7.Loads;

/** The code {@code us}. */
@ServiceProvider(service = DesignCode.class)
public final class UnitedStates implements DesignCode {
  @Override
  public String id() {
    return "us";
  }

  @Override
  public String title() {
    return "US standards: ACI 318-19, ASCE 7-16";
  }

  @Override
  public List<Attribute<Double>> parameters() {
    return Stream.concat(Loads.PARAMETERS.stream(), Aci318.parameters().stream()).toList();
  }

  @Override
  public List<Object> rules(Fields values) {
    List<Object> rules = new ArrayList<>(Aci318.rules(values));
    rules.add(new Loads(values));
    return rules;
  }
}
