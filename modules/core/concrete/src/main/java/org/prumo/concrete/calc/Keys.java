package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.DAY;
import static org.prumo.model.api.Unit.DEGREE;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Layer;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** The keys that several calculators share, and what they describe together. */
final class Keys {
  static final Attribute<Double> B = Attribute.between("b", M, 0.02, 20, "The width of the web.");
  static final Attribute<Double> H = Attribute.between("h", M, 0.02, 20, "The overall depth.");
  static final Attribute<Double> D =
      Attribute.positive(
          "d", M, "The effective depth, from the compressed face to the tension bars.");
  static final Attribute<Double> D2 =
      Attribute.positive(
              "d2", M, "The depth of the bars at the compressed face; h − d unless given.")
          .optional();
  static final Attribute<Double> BF =
      Attribute.between("bf", M, 0.02, 20, "The effective width of a flange on top, web included.")
          .optional();
  static final Attribute<Double> HF =
      Attribute.positive("hf", M, "The thickness of that flange.").optional();
  static final Attribute<Double> FCK =
      Attribute.positive("fck", MPA, "The concrete's characteristic strength.");
  static final Attribute<Double> FYK =
      Attribute.between("fyk", MPA, 150, 2000, "The bars' characteristic yield strength.");
  static final Attribute<Double> AS = Attribute.positive("As", CM2, "The tension bars.");
  static final Attribute<Double> AS2 =
      Attribute.nonNegative("As2", CM2, "The bars at the compressed face.").orElse("0");
  static final Attribute<Double> NED =
      Attribute.number("NEd", KN, "The factored axial force at the centroid; tension is positive.")
          .orElse("0");
  static final Attribute<Double> THETA =
      Attribute.between(
              "theta",
              DEGREE,
              10,
              45,
              "The struts' angle; left out, the one that needs fewest links.")
          .optional();
  static final Attribute<Double> ANCHORED =
      Attribute.nonNegative("As", CM2, "The tension bars that are anchored beyond the section.")
          .orElse("0");
  static final Attribute<Double> BAR =
      Attribute.between("bar", MM, 4, 60, "The diameter of the bars.");
  static final Attribute<Double> RH =
      Attribute.between("RH", PERCENT, 5, 100, "The air's relative humidity.").orElse("50");
  static final Attribute<Double> T0 =
      Attribute.between("t0", DAY, 1, 36_500, "The age at loading.").orElse("28");

  /** The strength taken where it hardly matters and was not given. */
  static final double USUAL_FYK = 500;

  private Keys() {}

  static Grades grades(Fields keys) {
    return Grades.of(keys.get(FCK), keys.find(FYK).orElse(USUAL_FYK));
  }

  /** The right way up. */
  static Shape shape(Fields keys) {
    double b = keys.get(B);
    double h = keys.get(H);
    if (!keys.has(BF) && !keys.has(HF)) {
      return Shape.rectangle(b, h);
    }
    if (keys.get(BF) < b) {
      throw keys.error(BF, "the flange cannot be narrower than the web.");
    }
    if (keys.get(HF) >= h) {
      throw keys.error(HF, "the flange must be thinner than h.");
    }
    return Shape.tee(b, h, keys.get(BF), keys.get(HF));
  }

  static double depth(Fields keys) {
    double d = keys.get(D);
    double h = keys.get(H);
    if (d >= h || d <= h / 2) {
      throw keys.error(D, "this must lie between h/2 and h, which is " + M.format(h) + ".");
    }
    return d;
  }

  static double upperDepth(Fields keys) {
    double d2 = keys.find(D2).orElse(keys.get(H) - depth(keys));
    if (d2 >= keys.get(H) / 2) {
      throw keys.error(D2, "this must be less than h/2.");
    }
    return d2;
  }

  /** The section with the bars that were typed, and with its compressed face on top. */
  static RcSection section(Fields keys, Shape shape, Grades grades) {
    if (keys.get(AS) + keys.get(AS2) >= shape.area() / 2) {
      throw keys.error(AS, "these bars cannot fit in the section; is the unit right?");
    }
    return new RcSection(
        shape,
        grades,
        List.of(new Layer(depth(keys), keys.get(AS)), new Layer(upperDepth(keys), keys.get(AS2))));
  }

  /** The cot θ that was typed, within the code's range. A code with one angle keeps its own. */
  static Optional<Double> cotTheta(Fields keys, ShearRules rules, Sheet sheet) {
    Optional<Double> typed = keys.find(THETA).map(theta -> Math.max(1, 1 / Math.tan(theta)));
    double flattest = rules.flattestStrut();
    if (typed.isEmpty() || typed.get() <= 1.001 * flattest) {
      return typed.map(cot -> cot < 1 + 1e-9 ? 1 : Math.min(cot, flattest));
    }
    if (flattest == 1) {
      sheet.note("This code's struts lie at 45°, which is used instead of theta.");
      return Optional.of(1.0);
    }
    throw keys.error(
        THETA,
        sheet.code().id()
            + " allows struts from "
            + DEGREE.format(Truss.of(flattest).theta())
            + " to 45°.");
  }
}
