package org.prumo.eurocode.en1993;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.prumo.design.api.Calculation.QUIET;
import static org.prumo.eurocode.en1993.En1993.clause;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.profiles.api.Piece.CM3;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;

/** The resistances of cross-sections to one force at a time, 6.2.3 to 6.2.7. */
record Sections(En1993.Factors factors) {
  private static final double ROOT_3 = sqrt(3);

  double tension(Piece piece, Calculation calc) {
    factors.describe(calc);
    double gross =
        calc.step(
            "Npl,Rd",
            "A·fy/γM0",
            piece.area() * piece.fy() / factors.gammaM0(),
            KN,
            clause("(6.6)"));
    if (!piece.details().weakensEnds()) {
      return gross;
    }
    calc.given("γM2", factors.gammaM2(), NONE, "");
    calc.given("Anet", piece.netArea(), CM2, "");
    double share =
        calc.given(
            "β",
            min(0.9, piece.details().shearLag()),
            NONE,
            "0.9, or the shear lag factor if less");
    return min(
        gross,
        calc.step(
            "Nu,Rd",
            "β·Anet·fu/γM2",
            share * piece.netArea() * piece.fu().orElseThrow() / factors.gammaM2(),
            KN,
            clause("(6.7)")));
  }

  /** The area that a class can count on in compression. */
  static double area(Piece piece, int sectionClass, Calculation calc) {
    return sectionClass == 4 ? Effective.area(piece, calc) : piece.area();
  }

  /** The modulus that a class can count on. */
  static double modulus(Piece piece, Axis axis, int sectionClass, Calculation calc) {
    String symbol = axis.pick("Wy", "Wz");
    if (sectionClass == 4) {
      return calc.step(
          symbol,
          axis.pick("Weff,y", "Weff,z"),
          Effective.modulus(piece, axis, calc),
          CM3,
          clause("(6.15)"));
    }
    return sectionClass == 3
        ? calc.step(symbol, axis.pick("Wel,y", "Wel,z"), piece.elastic(axis), CM3, clause("(6.14)"))
        : calc.step(
            symbol, axis.pick("Wpl,y", "Wpl,z"), piece.plastic(axis), CM3, clause("(6.13)"));
  }

  double compression(Piece piece, Calculation calc) {
    factors.describe(calc);
    int sectionClass = Classes.inCompression(piece, calc);
    return calc.step(
        "Nc,Rd",
        sectionClass == 4 ? "Aeff·fy/γM0" : "A·fy/γM0",
        area(piece, sectionClass, calc) * piece.fy() / factors.gammaM0(),
        KN,
        clause("6.2.4"));
  }

  double bending(Piece piece, Axis axis, double axial, Calculation calc) {
    factors.describe(calc);
    double modulus = modulus(piece, axis, Classes.inBending(piece, axis, axial, calc), calc);
    return calc.step(
        axis.pick("Mc,y,Rd", "Mc,z,Rd"),
        axis.pick("Wy·fy/γM0", "Wz·fy/γM0"),
        modulus * piece.fy() / factors.gammaM0(),
        KNM,
        clause("6.2.5"));
  }

  double torsion(Piece piece, Calculation calc) {
    factors.describe(calc);
    calc.given("Wt", piece.properties().wt(), CM3, "torsional modulus");
    double buckling =
        piece.form() == Form.BOX ? min(1, webBuckling(piece, piece.plates().webDepth(), calc)) : 1;
    return calc.step(
        "TRd",
        buckling < 1 ? "χw·Wt·fy/(√3·γM0)" : "Wt·fy/(√3·γM0)",
        buckling * piece.properties().wt() * piece.fy() / (ROOT_3 * factors.gammaM0()),
        KNM,
        clause("6.2.7"));
  }

  double shear(Piece piece, Axis axis, double torque, Calculation calc) {
    factors.describe(calc);
    Plates p = piece.plates();
    double resistance =
        calc.step(
            "Vpl,Rd",
            "Av·fy/(√3·γM0)",
            shearArea(piece, axis, calc) * piece.fy() / (ROOT_3 * factors.gammaM0()),
            KN,
            clause("(6.18)"));
    if (piece.form() == Form.BOX
        || (axis == Axis.Y && (piece.form() == Form.I || piece.form() == Form.CHANNEL))) {
      double depth = p.depth(axis) - 2 * p.tf();
      double chi = webBuckling(piece, depth, calc);
      if (Double.isFinite(chi)) {
        calc.given("γM1", factors.gammaM1(), NONE, "");
        double webs =
            calc.given("Aw", depth * p.tw() * (piece.form() == Form.BOX ? 2 : 1), CM2, "");
        resistance =
            min(
                resistance,
                calc.step(
                    "Vb,Rd",
                    "χw·Aw·fy/(√3·γM1)",
                    chi * webs * piece.fy() / (ROOT_3 * factors.gammaM1()),
                    KN,
                    En1993.plates("(5.2)")));
      }
    }
    if (torque == 0) {
      return resistance;
    }
    // A torque beyond the resistance fails its own check.
    double used = calc.given("t", min(0.99, abs(torque) / torsion(piece, QUIET)), NONE, "TEd/TRd");
    calc.given("VRd", resistance, KN, "without torsion");
    return piece.form().isClosed()
        ? calc.step("Vpl,T,Rd", "(1 − t)·VRd", (1 - used) * resistance, KN, clause("(6.28)"))
        : calc.step(
            "Vpl,T,Rd",
            "√(1 − t/1.25)·VRd",
            sqrt(1 - used / 1.25) * resistance,
            KN,
            clause("(6.26)"));
  }

  /** χw with non-rigid end posts; infinite for a web that need not be checked. */
  private double webBuckling(Piece piece, double depth, Calculation calc) {
    double slenderness = depth / piece.plates().tw() / Classes.epsilon(piece);
    if (slenderness <= 72 / factors.eta()) {
      return Double.POSITIVE_INFINITY;
    }
    double aspect = depth / piece.details().stiffeners();
    calc.given("hw", depth, MM, "");
    calc.given("ε", Classes.epsilon(piece), NONE, "");
    double k =
        calc.step(
            "kτ",
            "from the stiffeners' spacing",
            aspect <= 1 ? 5.34 + 4 * aspect * aspect : 4 + 5.34 * aspect * aspect,
            NONE,
            En1993.plates("A.3"));
    double lambda =
        calc.step(
            "λw",
            "hw/(37.4·tw·ε·√kτ)",
            slenderness / (37.4 * sqrt(k)),
            NONE,
            En1993.plates("(5.6)"));
    calc.given("η", factors.eta(), NONE, "");
    return calc.step(
        "χw",
        "min(η, 0.83/λw)",
        min(factors.eta(), 0.83 / lambda),
        NONE,
        En1993.plates("table 5.1"));
  }

  private double shearArea(Piece piece, Axis axis, Calculation calc) {
    Plates p = piece.plates();
    Clause clause = clause("6.2.6(3)");
    double web = p.webDepth() * p.tw();
    double outsideFlanges = piece.area() - 2 * p.b() * p.tf();
    calc.given("r", p.radius(), MM, "");
    return switch (piece.form()) {
      case TUBE -> calc.step("Av", "2·A/π", 2 * piece.area() / PI, CM2, clause);
      case BOX ->
          calc.step(
              "Av",
              axis.pick("A·h/(b + h)", "A·b/(b + h)"),
              piece.area() * p.depth(axis) / (p.b() + p.h()),
              CM2,
              clause);
      case ANGLE -> calc.step("Av", "b·tw", p.b() * p.tw(), CM2, Clause.NONE);
      case I, CHANNEL -> {
        if (axis == Axis.Z) {
          yield calc.step("Av", "2·b·tf", 2 * p.b() * p.tf(), CM2, Clause.NONE);
        }
        if (piece.form() == Form.CHANNEL) {
          yield calc.step(
              "Av",
              "A − 2·b·tf + (tw + r)·tf",
              outsideFlanges + (p.tw() + p.radius()) * p.tf(),
              CM2,
              clause);
        }
        calc.given("η", factors.eta(), NONE, "");
        calc.given("hw", p.webDepth(), MM, "");
        yield p.isWelded()
            ? calc.step("Av", "η·hw·tw", factors.eta() * web, CM2, clause)
            : calc.step(
                "Av",
                "max(A − 2·b·tf + (tw + 2·r)·tf, η·hw·tw)",
                max(outsideFlanges + (p.tw() + 2 * p.radius()) * p.tf(), factors.eta() * web),
                CM2,
                clause);
      }
    };
  }
}
