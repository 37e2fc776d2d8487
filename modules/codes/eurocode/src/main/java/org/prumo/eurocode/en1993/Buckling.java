package org.prumo.eurocode.en1993;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.prumo.eurocode.en1993.En1993.clause;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.NONE;

import java.util.Locale;
import org.prumo.design.api.Calculation;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Lateral;
import org.prumo.profiles.api.Lengths;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;

/** The reduction factors for members, 6.3.1 and 6.3.2. */
record Buckling(En1993.Factors factors) {

  /** The curves of table 6.1, with their imperfection factors. */
  private enum Curve {
    A0(0.13),
    A(0.21),
    B(0.34),
    C(0.49),
    D(0.76);

    private final double alpha;
    private final String meaning;

    Curve(double alpha) {
      this.alpha = alpha;
      this.meaning = "curve " + name().toLowerCase(Locale.ROOT);
    }
  }

  /** A relative slenderness and its reduction factor. */
  record Reduction(double lambda, double chi) {}

  /** Table 6.2. */
  private static Curve curve(Piece piece, Axis axis) {
    Plates p = piece.plates();
    boolean high = piece.fy() >= (p.thickest() > 0.04 ? 430 : 460);
    boolean strong = axis == Axis.Y;
    return switch (piece.form()) {
      case CHANNEL -> Curve.C;
      case ANGLE -> Curve.B;
      case BOX, TUBE ->
          p.isSolid() || p.making() != Plates.Making.ROLLED ? Curve.C : high ? Curve.A0 : Curve.A;
      case I -> {
        boolean thin = p.tf() <= 0.04 + 1e-9;
        if (p.isWelded()) {
          yield thin ? (strong ? Curve.B : Curve.C) : (strong ? Curve.C : Curve.D);
        }
        if (p.tf() > 0.1) {
          yield high ? Curve.C : Curve.D;
        }
        if (thin && p.h() / p.b() > 1.2 + 1e-9) {
          yield high ? Curve.A0 : strong ? Curve.A : Curve.B;
        }
        yield high ? Curve.A : strong ? Curve.B : Curve.C;
      }
    };
  }

  private static double chi(double lambda, double alpha, double plateau, double beta) {
    if (lambda <= plateau) {
      return 1;
    }
    double phi = 0.5 * (1 + alpha * (lambda - plateau) + beta * lambda * lambda);
    return min(min(1, 1 / (lambda * lambda)), 1 / (phi + sqrt(phi * phi - beta * lambda * lambda)));
  }

  /** Flexural buckling, for a squash load that is already named NRk. */
  Reduction flexural(Piece piece, Lengths lengths, Axis axis, double squash, Calculation calc) {
    String symbol = axis.pick("λy", "λz");
    double lambda =
        calc.step(
            symbol,
            axis.pick("√(NRk/Ncr,y)", "√(NRk/Ncr,z)"),
            sqrt(squash / lengths.flexural(piece, axis, calc)),
            NONE,
            clause("6.3.1.3"));
    if (piece.form() == Form.ANGLE && piece.details().oneLeg() && axis == Axis.Z) {
      double geometric =
          max(lengths.y(), lengths.z())
              / piece.properties().legRadius()
              / PI
              * sqrt(squash / piece.area() / piece.e());
      calc.given("λg", geometric, NONE, "about the axis parallel to the connected leg");
      lambda =
          calc.step(
              symbol,
              "max(λz, 0.35 + 0.7·λz, 0.5 + 0.7·λg)",
              max(lambda, max(0.35 + 0.7 * lambda, 0.5 + 0.7 * geometric)),
              NONE,
              clause("BB.1.2"));
    }
    Curve curve = curve(piece, axis);
    calc.given(axis.pick("αy", "αz"), curve.alpha, NONE, curve.meaning);
    return new Reduction(
        lambda,
        calc.step(
            axis.pick("χy", "χz"),
            axis.pick("χ(λy, αy)", "χ(λz, αz)"),
            chi(lambda, curve.alpha, 0.2, 1),
            NONE,
            clause("(6.49)")));
  }

  /** Torsional and flexural-torsional buckling, on the curve of the weak axis. */
  double twisting(Piece piece, Lengths lengths, double squash, Calculation calc) {
    double critical = lengths.twisting(piece, calc);
    if (Double.isInfinite(critical)) {
      return calc.given("χT", 1, NONE, "it cannot buckle by twisting");
    }
    double lambda =
        calc.step(
            "λT",
            piece.form() == Form.I ? "√(NRk/Ncr,T)" : "√(NRk/Ncr,TF)",
            sqrt(squash / critical),
            NONE,
            clause("6.3.1.4"));
    return calc.step(
        "χT", "χ(λT, αz)", chi(lambda, curve(piece, Axis.Z).alpha, 0.2, 1), NONE, clause("(6.49)"));
  }

  /** χLT, for a modulus that is already named Wy. The factor f of 6.3.2.3(2) is left at one. */
  double lateral(Piece piece, Lateral lateral, double modulus, Calculation calc) {
    if (lateral.isHeld()) {
      return calc.given("χLT", 1, NONE, "it cannot buckle sideways");
    }
    calc.given("Mcr", lateral.critical(), KNM, "elastic critical moment");
    double lambda =
        calc.step(
            "λLT",
            "√(Wy·fy/Mcr)",
            sqrt(modulus * piece.fy() / lateral.critical()),
            NONE,
            clause("6.3.2.2"));
    boolean general = piece.form() != Form.I || (factors.plateau() <= 0.2 && factors.beta() >= 1);
    Curve curve = lateralCurve(piece, general);
    calc.given("αLT", curve.alpha, NONE, curve.meaning);
    if (general) {
      return calc.step(
          "χLT",
          "χ(λLT, αLT)",
          lambda <= factors.plateau() ? 1 : chi(lambda, curve.alpha, 0.2, 1),
          NONE,
          clause("(6.56)"));
    }
    calc.given("λLT,0", factors.plateau(), NONE, "");
    calc.given("β", factors.beta(), NONE, "");
    return calc.step(
        "χLT",
        "χ(λLT, αLT, λLT,0, β)",
        chi(lambda, curve.alpha, factors.plateau(), factors.beta()),
        NONE,
        clause("(6.57)"));
  }

  /** Tables 6.4 and 6.5. */
  private static Curve lateralCurve(Piece piece, boolean general) {
    Plates p = piece.plates();
    boolean deep = p.h() / p.b() > 2 + 1e-9;
    if (piece.form() != Form.I) {
      return Curve.D;
    }
    if (p.isWelded()) {
      return deep ? Curve.D : Curve.C;
    }
    return general ? (deep ? Curve.B : Curve.A) : (deep ? Curve.C : Curve.B);
  }
}
