package org.prumo.steel.calc;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM4;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.profiles.api.Piece.CM3;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Profile;
import org.prumo.profiles.api.Properties;

/** The calculator {@code steel-section}. */
@ServiceProvider(service = Calculator.class)
public final class SectionCalculator implements Calculator {

  @Override
  public Schema schema() {
    return Schema.of(
        "steel-section",
        "A profile's dimensions, and its properties about its principal axes.",
        MemberKeys.SECTION);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Profile profile = Profile.read(keys, MemberKeys.SECTION, keys.get(MemberKeys.SECTION));
    Plates plates = profile.plates();
    Properties p = profile.properties();
    Map<String, Quantity> values = new LinkedHashMap<>();
    values.put("h", new Quantity(plates.h(), MM));
    values.put("b", new Quantity(plates.b(), MM));
    values.put("tf", new Quantity(plates.tf(), MM));
    values.put("tw", new Quantity(plates.tw(), MM));
    values.put("r", new Quantity(plates.radius(), MM));
    values.put("A", new Quantity(p.area(), CM2));
    values.put("mass", new Quantity(profile.massPerMetre(), Unit.named("kg/m")));
    for (Axis axis : Axis.values()) {
      values.put(axis.pick("Iy", "Iz"), new Quantity(p.about(axis).inertia(), CM4));
      values.put(axis.pick("Wely", "Welz"), new Quantity(p.about(axis).elastic(), CM3));
      values.put(axis.pick("Wply", "Wplz"), new Quantity(p.about(axis).plastic(), CM3));
      values.put(axis.pick("iy", "iz"), new Quantity(p.radius(axis), MM));
    }
    values.put("It", new Quantity(p.j(), CM4));
    values.put("Iw", new Quantity(p.iw(), Piece.CM6));
    return new Outcome(
        Collections.unmodifiableMap(values),
        List.of(),
        List.of("The profile is " + profile.name() + "."));
  }
}
