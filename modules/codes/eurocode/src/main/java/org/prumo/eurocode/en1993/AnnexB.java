package org.prumo.eurocode.en1993;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.prumo.eurocode.en1993.En1993.clause;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Moments;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Stretch;

/** Members under compression and bending: (6.61) and (6.62), with the factors of annex B. */
record AnnexB(En1993.Factors factors, Buckling buckling) {
  private static final Clause TABLE_1 = clause("table B.1");

  double utilisation(Piece piece, Stretch s, Calculation calc) {
    int sectionClass = Classes.of(piece, s.axial(), s.moment(Axis.Y), s.moment(Axis.Z), calc);
    double gamma = calc.given("γM1", factors.gammaM1(), NONE, "");
    double squash =
        calc.step(
            "NRk",
            sectionClass == 4 ? "Aeff·fy" : "A·fy",
            Sections.area(piece, sectionClass, calc) * piece.fy(),
            KN,
            clause("table 6.7"));
    Buckling.Reduction y = buckling.flexural(piece, s.lengths(), Axis.Y, squash, calc);
    Buckling.Reduction z = buckling.flexural(piece, s.lengths(), Axis.Z, squash, calc);
    double twisting = buckling.twisting(piece, s.lengths(), squash, calc);
    boolean symmetric = piece.form() != Form.CHANNEL && piece.form() != Form.ANGLE;
    double n = s.compression() * gamma / squash;
    double ny = calc.step("ny", "NEd·γM1/(χy·NRk)", n / y.chi(), NONE, Clause.NONE);
    double nz =
        calc.step("nz", "NEd·γM1/(min(χz, χT)·NRk)", n / min(z.chi(), twisting), NONE, Clause.NONE);
    double wy = Sections.modulus(piece, Axis.Y, sectionClass, calc);
    double my =
        calc.step(
            "my",
            "My,Ed·γM1/(χLT·Wy·fy)",
            s.moment(Axis.Y)
                * gamma
                / (buckling.lateral(piece, s.lateral(), wy, calc) * wy * piece.fy()),
            NONE,
            Clause.NONE);
    double shifted = sectionClass == 4 ? s.compression() * Effective.shift(piece) : 0;
    double mz =
        calc.step(
            "mz",
            shifted > 0 ? "(Mz,Ed + NEd·eN)·γM1/(Wz·fy)" : "Mz,Ed·γM1/(Wz·fy)",
            (s.moment(Axis.Z) + shifted)
                * gamma
                / (Sections.modulus(piece, Axis.Z, sectionClass, calc) * piece.fy()),
            NONE,
            Clause.NONE);
    double cmy =
        calc.step("Cmy", "from the moment diagram", equivalent(s.y()), NONE, clause("table B.3"));
    double cmz =
        calc.step(
            "Cmz",
            "from the moment diagram",
            shifted > 0 ? 1 : equivalent(s.z()),
            NONE,
            clause("table B.3"));
    boolean plastic = sectionClass <= 2 && symmetric;
    double kyy = strongFactor(plastic, cmy, min(y.lambda(), 1), min(1, ny), calc);
    double kzz = weakFactor(piece, plastic, cmz, min(z.lambda(), 1), min(1, nz), calc);
    double kyz =
        calc.step("kyz", plastic ? "0.6·kzz" : "kzz", plastic ? 0.6 * kzz : kzz, NONE, TABLE_1);
    if (!symmetric) {
      calc.remark(
          "Annex B is for doubly symmetric sections. Here the worse buckling mode is added to both moments in full.");
      return calc.step(
          "u",
          "max(ny, nz) + max(1, kyy)·my + max(1, kzz)·mz",
          max(ny, nz) + max(1, kyy) * my + max(1, kzz) * mz,
          NONE,
          Clause.NONE);
    }
    double kzy =
        piece.form() == Form.I && (!s.lateral().isHeld() || s.lengths().offset() > 0)
            ? twistingFactor(s, plastic, z.lambda(), min(1, nz), calc)
            : calc.step(
                "kzy", plastic ? "0.6·kyy" : "0.8·kyy", (plastic ? 0.6 : 0.8) * kyy, NONE, TABLE_1);
    return max(
        calc.step("uy", "ny + kyy·my + kyz·mz", ny + kyy * my + kyz * mz, NONE, clause("(6.61)")),
        calc.step("uz", "nz + kzy·my + kzz·mz", nz + kzy * my + kzz * mz, NONE, clause("(6.62)")));
  }

  private static double strongFactor(
      boolean plastic, double cmy, double lambda, double ny, Calculation calc) {
    return plastic
        ? calc.step(
            "kyy",
            "Cmy·(1 + (min(λy, 1) − 0.2)·ny)",
            cmy * (1 + (lambda - 0.2) * ny),
            NONE,
            TABLE_1)
        : calc.step(
            "kyy", "Cmy·(1 + 0.6·min(λy, 1)·ny)", cmy * (1 + 0.6 * lambda * ny), NONE, TABLE_1);
  }

  private static double weakFactor(
      Piece piece, boolean plastic, double cmz, double lambda, double nz, Calculation calc) {
    if (!plastic) {
      return calc.step(
          "kzz", "Cmz·(1 + 0.6·min(λz, 1)·nz)", cmz * (1 + 0.6 * lambda * nz), NONE, TABLE_1);
    }
    return piece.form() == Form.I
        ? calc.step(
            "kzz",
            "Cmz·(1 + (2·min(λz, 1) − 0.6)·nz)",
            cmz * (1 + (2 * lambda - 0.6) * nz),
            NONE,
            TABLE_1)
        : calc.step(
            "kzz",
            "Cmz·(1 + (min(λz, 1) − 0.2)·nz)",
            cmz * (1 + (lambda - 0.2) * nz),
            NONE,
            TABLE_1);
  }

  private static double twistingFactor(
      Stretch s, boolean plastic, double lambda, double nz, Calculation calc) {
    Clause table = clause("table B.2");
    double cm =
        calc.step(
            "CmLT",
            "from the moment diagram",
            equivalent(s.lateral().moments()),
            NONE,
            clause("table B.3"));
    double drop = min(lambda, 1) * nz / (cm - 0.25);
    if (!plastic) {
      return calc.step("kzy", "1 − 0.05·min(λz, 1)·nz/(CmLT − 0.25)", 1 - 0.05 * drop, NONE, table);
    }
    return lambda < 0.4
        ? calc.step(
            "kzy",
            "min(0.6 + λz, 1 − 0.1·λz·nz/(CmLT − 0.25))",
            min(0.6 + lambda, 1 - 0.1 * drop),
            NONE,
            table)
        : calc.step("kzy", "1 − 0.1·min(λz, 1)·nz/(CmLT − 0.25)", 1 - 0.1 * drop, NONE, table);
  }

  /**
   * Table B.3, by its column for uniform loads, which is the higher. The span moment is the peak if
   * that lies within the span, and otherwise that at the middle.
   */
  static double equivalent(Moments m) {
    if (m.size() == 0) {
      return 1;
    }
    double psi = m.endRatio();
    double end = m.greaterEnd();
    double factor;
    if (m.size() > abs(end)) {
      double alpha = end / m.peak();
      factor = 0.95 + 0.05 * alpha * (alpha < 0 && psi < 0 ? 1 + 2 * psi : 1);
    } else if (m.isStraight()) {
      factor = 0.6 + 0.4 * psi;
    } else {
      double alpha = m.middle() / end;
      factor = alpha >= 0 ? 0.2 + 0.8 * alpha : 0.1 * (1 - min(0, psi)) - 0.8 * alpha;
    }
    return max(m.sways() ? 0.9 : 0.4, factor);
  }
}
