package org.prumo.us.aisc360;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.us.aisc360.Aisc360.clause;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Lengths;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.spi.BilinearRules;

/** The nominal strengths of chapter E. */
final class Compression {
  private Compression() {}

  /** By the least elastic critical load. */
  static double nominal(Piece piece, double critical, Calculation calc) {
    double elastic = calc.step("Fe", "Ncr/A", critical / piece.area(), MPA, Clause.NONE);
    double ratio = piece.fy() / elastic;
    double stress =
        calc.step(
            "Fcr",
            ratio <= 2.25 ? "0.658^(fy/Fe)·fy" : "0.877·Fe",
            BilinearRules.columnCurve(ratio) * piece.fy(),
            MPA,
            clause(ratio <= 2.25 ? "(E3-2)" : "(E3-3)"));
    return calc.step(
        "Pn", "Fcr·Ae", stress * effectiveArea(piece, stress, calc), KN, clause("(E7-1)"));
  }

  /** Whether E4 applies. */
  static boolean twists(Piece piece, Lengths lengths) {
    return switch (piece.form()) {
      case I -> lengths.torsion() > lengths.z() * (1 + 1e-9);
      case CHANNEL -> true;
      case ANGLE -> piece.plates().webSlenderness() > 0.71 * piece.root();
      case BOX, TUBE -> false;
    };
  }

  static double effectiveArea(Piece piece, double stress, Calculation calc) {
    Plates p = piece.plates();
    double relief = sqrt(piece.fy() / stress);
    double root = piece.root();
    double lost =
        switch (piece.form()) {
          case I, CHANNEL ->
              (piece.form() == Form.I ? 4 : 2)
                      * lost(
                          p.flangeWidth(),
                          p.tf(),
                          (p.isWelded() ? 0.64 * sqrt(BilinearRules.kc(p)) : 0.56) * root,
                          relief,
                          0.22,
                          1.49)
                  + lost(p.webFlat(), p.tw(), 1.49 * root, relief, 0.18, 1.31);
          case BOX ->
              2
                  * (lost(p.webFlat(), p.tw(), 1.4 * root, relief, 0.2, 1.38)
                      + lost(p.flangeFlat(), p.tf(), 1.4 * root, relief, 0.2, 1.38));
          case ANGLE ->
              lost(p.h(), p.tw(), 0.45 * root, relief, 0.22, 1.49)
                  + lost(p.b(), p.tw(), 0.45 * root, relief, 0.22, 1.49);
          case TUBE ->
              p.webSlenderness() <= 0.11 * root * root
                  ? 0
                  : piece.area() * max(0, 1.0 / 3 - 0.038 * root * root / p.webSlenderness());
        };
    calc.given("ΔA", lost, CM2, "of the elements that buckle");
    return calc.step("Ae", "A − ΔA", piece.area() - lost, CM2, clause("E7"));
  }

  /** (E7-3), with the factors of table E7.1. */
  private static double lost(
      double width, double thickness, double limit, double relief, double c1, double c2) {
    double slenderness = width / thickness;
    if (slenderness <= limit * relief) {
      return 0;
    }
    double local = c2 * limit / slenderness * relief;
    return width * thickness * max(0, 1 - (1 - c1 * local) * local);
  }
}
