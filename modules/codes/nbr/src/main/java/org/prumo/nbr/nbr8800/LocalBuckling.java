package org.prumo.nbr.nbr8800;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.nbr.nbr8800.Nbr8800.clause;

import org.prumo.design.api.Calculation;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.spi.BilinearRules;

/** The factor Q of annex F. */
final class LocalBuckling {
  private LocalBuckling() {}

  /** With the stiffened elements at a stress. */
  static double factor(Piece piece, double stress, Calculation calc) {
    Plates p = piece.plates();
    if (piece.form() == Form.TUBE) {
      double ratio = calc.given("D/t", p.webSlenderness(), NONE, "") * piece.fy() / piece.e();
      return calc.step(
          "Q",
          ratio <= 0.11 ? "1" : "0.038·E/(fy·(D/t)) + 2/3",
          ratio <= 0.11 ? 1 : min(1, 0.038 / ratio + 2.0 / 3),
          NONE,
          clause("F.4"));
    }
    double lost =
        switch (piece.form()) {
              case I, CHANNEL -> lostWidth(piece, p.webFlat(), stress);
              case BOX ->
                  2
                      * (lostWidth(piece, p.webFlat(), stress)
                          + lostWidth(piece, p.flangeFlat(), stress));
              case ANGLE, TUBE -> 0;
            }
            * p.tw();
    calc.given("σ", stress, MPA, "in the stiffened elements");
    calc.given("ΔA", lost, CM2, "that they lose");
    double qa = calc.step("Qa", "(A − ΔA)/A", 1 - lost / piece.area(), NONE, clause("F.3"));
    double qs = calc.step("Qs", "from the outstands' b/t", outstands(piece), NONE, clause("F.2"));
    return calc.step("Q", "Qs·Qa", qs * qa, NONE, clause("F.1"));
  }

  /** The width that an element with both edges held loses, F.3.2. */
  static double lostWidth(Piece piece, double width, double stress) {
    boolean box = piece.form() == Form.BOX;
    double relative = width / piece.plates().tw() / sqrt(piece.e() / stress);
    return relative <= (box ? 1.4 : 1.49)
        ? 0
        : width * max(0, 1 - 1.92 / relative * (1 - (box ? 0.38 : 0.34) / relative));
  }

  /** Qs, for groups 3, 4 and 5 of table F.1. */
  static double outstands(Piece piece) {
    Plates p = piece.plates();
    if (piece.form().isClosed()) {
      return 1;
    }
    if (piece.form() == Form.ANGLE) {
      return outstand(p.webSlenderness() / piece.root(), 0.45, 0.91, 1.34, 0.76, 0.53);
    }
    double relative = p.flangeSlenderness() / piece.root();
    return p.isWelded()
        ? outstand(relative / sqrt(BilinearRules.kc(p)), 0.64, 1.17, 1.415, 0.65, 0.9)
        : outstand(relative, 0.56, 1.03, 1.415, 0.74, 0.69);
  }

  private static double outstand(
      double relative, double stocky, double slender, double start, double slope, double elastic) {
    if (relative <= stocky) {
      return 1;
    }
    return relative <= slender ? min(1, start - slope * relative) : elastic / (relative * relative);
  }
}
