package org.prumo.eurocode.en1993;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.prumo.design.api.Calculation.QUIET;
import static org.prumo.eurocode.en1993.En1993.clause;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.profiles.api.Piece.CM3;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.solver.api.Forces;

/** A cross-section under several forces at once, 6.2.8 to 6.2.10. */
final class Combined {
  /**
   * The least share of the strength that is left for direct stress; shear or torsion fails before
   * it.
   */
  private static final double LEAST_LEFT = 0.01;

  private final Piece piece;
  private final Forces forces;
  private final Calculation calc;
  private final int sectionClass;
  private final double webLoss;
  private final double webArea;
  private final double strength;

  Combined(Sections sections, Piece piece, Forces forces, Calculation calc) {
    this.piece = piece;
    this.forces = forces;
    this.calc = calc;
    sections.factors().describe(calc);
    sectionClass = Classes.of(piece, forces.n(), forces.my(), forces.mz(), calc);
    boolean oneWall = piece.form() == Form.TUBE || piece.form() == Form.ANGLE;
    webArea =
        oneWall
            ? 0
            : piece.plates().webDepth() * piece.plates().tw() * (piece.form() == Form.BOX ? 2 : 1);
    webLoss =
        oneWall ? 0 : loss("ρ", forces.vz(), sections.shear(piece, Axis.Y, forces.t(), QUIET));
    double elsewhere =
        loss(
            "ρ′",
            oneWall ? hypot(forces.vy(), forces.vz()) : forces.vy(),
            sections.shear(piece, Axis.Z, forces.t(), QUIET));
    double twist = abs(forces.t()) / sections.torsion(piece, QUIET);
    double left = max(LEAST_LEFT, (1 - elsewhere) * sqrt(max(0, 1 - twist * twist)));
    if (left < 1) {
      calc.given("t", twist, NONE, "TEd/TRd");
    }
    strength =
        calc.step(
            "fyd",
            elsewhere > 0 ? "(1 − ρ′)·√(1 − t²)·fy/γM0" : left < 1 ? "√(1 − t²)·fy/γM0" : "fy/γM0",
            left * piece.fy() / sections.factors().gammaM0(),
            MPA,
            clause("6.2.10"));
  }

  private double loss(String symbol, double shear, double resistance) {
    double used = min(1, abs(shear) / resistance);
    if (used <= 0.5) {
      return 0;
    }
    calc.given("VEd", abs(shear), KN, "");
    calc.given("VRd", resistance, KN, "");
    return calc.step(symbol, "(2·VEd/VRd − 1)²", pow(2 * used - 1, 2), NONE, clause("6.2.8(3)"));
  }

  double utilisation() {
    double area =
        (forces.n() < 0 ? Sections.area(piece, sectionClass, calc) : piece.area())
            - webLoss * webArea;
    calc.given("A′", max(area, LEAST_LEFT * piece.area()), CM2, "that is left for the axial force");
    double n =
        calc.step(
            "n",
            "NEd/(A′·fyd)",
            abs(forces.n()) / (max(area, LEAST_LEFT * piece.area()) * strength),
            NONE,
            Clause.NONE);
    double shifted = sectionClass == 4 && forces.n() < 0 ? -forces.n() * Effective.shift(piece) : 0;
    double mz = abs(forces.mz()) + shifted;
    double aboutY =
        forces.my() == 0
            ? 0
            : calc.step(
                "my", "My,Ed/My,Rd", abs(forces.my()) / resistance(Axis.Y), NONE, Clause.NONE);
    double aboutZ =
        mz == 0
            ? 0
            : calc.step(
                "mz",
                shifted > 0 ? "(Mz,Ed + NEd·eN)/Mz,Rd" : "Mz,Ed/Mz,Rd",
                mz / resistance(Axis.Z),
                NONE,
                Clause.NONE);
    calc.given("my", aboutY, NONE, "");
    calc.given("mz", aboutZ, NONE, "");
    if (sectionClass > 2 || piece.form() == Form.CHANNEL || n >= 1 || aboutY + aboutZ == 0) {
      return calc.step(
          "u",
          "n + my + mz",
          n + aboutY + aboutZ,
          NONE,
          clause(sectionClass == 4 ? "(6.44)" : sectionClass == 3 ? "(6.42)" : "(6.2)"));
    }
    return plastic(n, aboutY, aboutZ, area);
  }

  /** With what shear takes from the webs. */
  private double resistance(Axis axis) {
    Plates p = piece.plates();
    double modulus = Sections.modulus(piece, axis, sectionClass, calc);
    String symbol = axis.pick("My,Rd", "Mz,Rd");
    if (webLoss == 0) {
      return calc.step(
          symbol, axis.pick("Wy·fyd", "Wz·fyd"), modulus * strength, KNM, clause("6.2.5"));
    }
    double lever =
        axis == Axis.Y
            ? p.webDepth() / 4
            : piece.form() == Form.I ? p.tw() / 4 : piece.properties().back() - p.tw() / 2;
    double elastic = axis == Axis.Y && sectionClass > 2 ? 2.0 / 3 * p.webDepth() / p.h() : 1;
    double webs =
        calc.given(
            axis.pick("Ww,y", "Ww,z"),
            webArea * lever * elastic,
            CM3,
            "the webs' share of the modulus");
    return calc.step(
        symbol,
        axis.pick("(Wy − ρ·Ww,y)·fyd", "(Wz − ρ·Ww,z)·fyd"),
        max(LEAST_LEFT * modulus, modulus - webLoss * webs) * strength,
        KNM,
        clause("(6.30)"));
  }

  private double plastic(double n, double aboutY, double aboutZ, double area) {
    Plates p = piece.plates();
    double leftY;
    double leftZ;
    double alpha = 2;
    double beta = 2;
    if (piece.form() == Form.TUBE) {
      leftY = calc.step("ky", "1 − n^1.7", 1 - pow(n, 1.7), NONE, clause("6.2.9.1"));
      leftZ = calc.given("kz", leftY, NONE, "");
    } else {
      double a =
          calc.step(
              "a",
              "min(0.5, (A′ − 2·b·tf)/A′)",
              max(0, min(0.5, (area - 2 * p.b() * p.tf()) / area)),
              NONE,
              Clause.NONE);
      leftY =
          calc.step(
              "ky",
              "min(1, (1 − n)/(1 − 0.5·a))",
              min(1, (1 - n) / (1 - 0.5 * a)),
              NONE,
              clause(piece.form() == Form.I ? "(6.36)" : "(6.39)"));
      if (piece.form() == Form.I) {
        leftZ =
            calc.step(
                "kz",
                n <= a ? "1" : "1 − ((n − a)/(1 − a))²",
                n <= a ? 1 : 1 - pow((n - a) / (1 - a), 2),
                NONE,
                clause(n <= a ? "(6.37)" : "(6.38)"));
        beta = max(1, 5 * n);
      } else {
        double af =
            calc.given(
                "af",
                min(0.5, 1 - 2 * p.h() * p.tw() / piece.area()),
                NONE,
                "the flanges' share of the area");
        leftZ =
            calc.step(
                "kz",
                "min(1, (1 − n)/(1 − 0.5·af))",
                min(1, (1 - n) / (1 - 0.5 * af)),
                NONE,
                clause("(6.40)"));
        alpha = 1.66 / max(1.66 / 6, 1 - 1.13 * n * n);
        beta = alpha;
      }
    }
    double y = aboutY / leftY;
    double z = aboutZ / leftZ;
    if (y == 0 || z == 0) {
      return calc.step("u", z == 0 ? "my/ky" : "mz/kz", y + z, NONE, clause("(6.31)"));
    }
    calc.given("α", alpha, NONE, "");
    calc.given("β", beta, NONE, "");
    return calc.step(
        "u",
        "max(my/ky, mz/kz, (my/ky)^α + (mz/kz)^β)",
        max(max(y, z), pow(y, alpha) + pow(z, beta)),
        NONE,
        clause("(6.41)"));
  }
}
