package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.DEGREE;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-torsion}. */
@ServiceProvider(service = Calculator.class)
public final class TorsionCalculator implements Calculator {
  private static final Attribute<Double> TED = Attribute.number("TEd", KNM, "The factored torque.");
  private static final Attribute<Double> VED =
      Attribute.number("VEd", KN, "The factored shear that acts with it.").orElse("0");
  private static final Attribute<Double> LINK =
      Attribute.positive(
              "linkAxis",
              M,
              "From a face to the links' axis, for codes that use it; h − d unless given.")
          .optional();
  private static final Attribute<Boolean> COMPATIBILITY =
      Attribute.flag(
          "compatibility", false, "Whether the structure would stand without this torque.");

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-torsion",
        "The closed links and bars that a rectangle needs in torsion with shear. Its corner bars lie h − d from the faces.",
        Keys.B,
        Keys.H,
        Keys.D,
        Keys.FCK,
        Keys.FYK,
        TED,
        VED,
        Keys.NED,
        Keys.ANCHORED,
        Keys.THETA,
        LINK,
        COMPATIBILITY);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Tube tube = tube(keys);
    Web web = tube.web();
    double shear = Math.abs(keys.get(VED));
    return Sheet.fill(
        code,
        web.grades(),
        List.of(ShearRules.class, TorsionRules.class),
        sheet -> {
          TorsionRules rules = sheet.rules(TorsionRules.class);
          ShearRules webs = sheet.rules(ShearRules.class);
          double elastic = Math.abs(keys.get(TED));
          double torque =
              keys.get(COMPATIBILITY) ? rules.compatibility(tube, elastic, calc) : elastic;
          Optional<Truss> typed = Keys.cotTheta(keys, webs, sheet).map(Truss::of);
          Truss truss = typed.orElseGet(() -> rules.best(tube, shear, torque));
          sheet.value("TEd", torque, KNM);
          sheet.value("TRdMax", rules.crushing(tube, truss, calc), KNM);
          sheet.value("VRdMax", webs.crushing(web, truss, calc), KN);
          sheet.value("interaction", rules.interaction(tube, truss, shear, torque, calc), NONE);
          TorsionRules.Steel steel = rules.needed(tube, truss, torque, calc);
          sheet.value("AswLeg", steel.leg(), CM2_PER_M);
          sheet.value("Asl", steel.longitudinal(), CM2);
          double links = sheet.value("Asw", webs.linksNeeded(web, truss, shear, calc), CM2_PER_M);
          sheet.value("AswTotal", links + 2 * steel.leg(), CM2_PER_M);
          TorsionRules.Steel least = rules.least(tube, truss, torque, calc);
          sheet.value("AswMin", 2 * least.leg(), CM2_PER_M);
          sheet.value("AslMin", least.longitudinal(), CM2);
          sheet.value(
              "sMax",
              Math.min(rules.linkSpacing(tube, calc), webs.spacingAlong(web, truss, shear, calc)),
              M);
          sheet.value("theta", truss.theta(), DEGREE);
          if (torque <= sheet.value("TNegligible", rules.negligible(tube, shear, calc), KNM)) {
            sheet.note(
                "The code lets this torque be neglected, and then only the least steel is needed for it.");
          }
          sheet.note(
              "AswTotal = Asw + 2·AswLeg is for two legs. Asl adds to the steel for bending.");
          Truss judged = typed.orElse(Truss.of(1));
          sheet.check(
              typed.isPresent() || webs.flattestStrut() == 1
                  ? "Struts"
                  : "Struts, at their strongest angle",
              Check.Kind.STRENGTH,
              Topic.TORSION_CRUSHING,
              "Make the section wider, or its concrete stronger.",
              again ->
                  new Check.Comparison(
                      rules.interaction(tube, judged, shear, torque, again), 1, NONE));
        });
  }

  private static Tube tube(Fields keys) {
    Shape shape = Keys.shape(keys);
    double d = Keys.depth(keys);
    double corner = shape.h() - d;
    if (2 * corner >= shape.b()) {
      throw keys.error(Keys.D, "corner bars at h − d from each side do not fit in the width b.");
    }
    double link = keys.find(LINK).orElse(corner);
    if (link > corner + 1e-9) {
      throw keys.error(LINK, "the links lie outside the corner bars, so this cannot exceed h − d.");
    }
    return new Tube(
        new Web(shape, Keys.grades(keys), d, keys.get(Keys.ANCHORED), keys.get(Keys.NED)),
        corner,
        link);
  }
}
