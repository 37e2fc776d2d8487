package org.prumo.nbr.nbr8800;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.nbr.nbr8800.Nbr8800.clause;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Lateral;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Properties;
import org.prumo.profiles.api.Remainder;
import org.prumo.profiles.spi.BilinearRules;

/**
 * The characteristic moments of annexes G and H. FLM is the flange's buckling, FLA the web's, and
 * FLT the member's.
 */
record Bending(Piece piece, Calculation calc) {
  private static final Clause TABLE = clause("table G.1");

  /** By yielding and local buckling. */
  double section(Axis axis) {
    piece.describe(axis, calc);
    double local =
        switch (piece.form()) {
          case I, CHANNEL ->
              axis == Axis.Z
                  ? weakAxis()
                  : isGirder() ? girderFlange() : min(flange(Axis.Y), web(Axis.Y, 3.76));
          case BOX ->
              min(
                  wall(axis, Remainder.of(piece, axis), piece.plates().wallAcross(axis)),
                  web(axis, 2.42));
          case TUBE -> tube();
          case ANGLE ->
              calc.step(
                  "Mel",
                  axis.pick("Qs·fy·Wel,y", "Qs·fy·Wel,z"),
                  calc.given("Qs", LocalBuckling.outstands(piece), NONE, "") * yielding(axis),
                  KNM,
                  Clause.NONE);
        };
    return calc.step(
        axis.pick("MRk,y", "MRk,z"),
        axis.pick("the least, and at most 1.5·fy·Wel,y", "the least, and at most 1.5·fy·Wel,z"),
        min(local, 1.5 * yielding(axis)),
        KNM,
        clause("5.4.2"));
  }

  /** By lateral-torsional buckling alone. */
  double lateral(Lateral lateral) {
    lateral.describe(calc);
    Properties s = piece.properties();
    double cb = min(3, lateral.gradient());
    double critical = cb * Lateral.uniform(piece, lateral.length());
    if (piece.form() == Form.ANGLE) {
      double first = section(Axis.Y);
      calc.given("Mcr", critical, KNM, "elastic critical moment");
      return calc.step(
          "MFLT",
          "χ(√(Mel/Mcr))·Mel",
          BilinearRules.columnCurve(first / critical) * first,
          KNM,
          Clause.NONE);
    }
    double residual = 0.7 * yielding(Axis.Y);
    if (isGirder()) {
      double slenderness = lateral.length() / BilinearRules.flangeRadius(piece.plates());
      double shedding = shedding();
      return ranges(
          "MFLT",
          slenderness,
          1.1 * piece.root(),
          PI * piece.root() / sqrt(0.7),
          shedding * yielding(Axis.Y),
          shedding * residual,
          cb * shedding * PI * PI * piece.e() * piece.elastic(Axis.Y) / (slenderness * slenderness),
          cb);
    }
    double slenderness = lateral.length() / s.radius(Axis.Z);
    if (piece.form() == Form.BOX) {
      double stiffness = piece.e() * sqrt(s.j() * s.area());
      return ranges(
          "MFLT",
          slenderness,
          0.13 * stiffness / plastic(Axis.Y),
          2 * stiffness / residual,
          plastic(Axis.Y),
          residual,
          2 * cb * stiffness / slenderness,
          cb);
    }
    double beta = residual / (piece.e() * s.j());
    double iz = s.z().inertia();
    double limit =
        1.38
            * sqrt(iz * s.j())
            / (s.radius(Axis.Z) * s.j() * beta)
            * sqrt(1 + sqrt(1 + 27 * s.iw() * beta * beta / iz));
    return ranges(
        "MFLT", slenderness, 1.76 * piece.root(), limit, plastic(Axis.Y), residual, critical, cb);
  }

  private double yielding(Axis axis) {
    return piece.fy() * piece.elastic(axis);
  }

  private double plastic(Axis axis) {
    return piece.fy() * piece.plastic(axis);
  }

  private boolean isGirder() {
    return piece.form() == Form.I && piece.plates().webSlenderness() > 5.7 * piece.root();
  }

  private double shedding() {
    return calc.step(
        "kpg", "from the web's slenderness", BilinearRules.webShedding(piece), NONE, clause("H.2"));
  }

  /** The plastic, the inelastic and the elastic range of one limit state. */
  private double ranges(
      String symbol,
      double slenderness,
      double compact,
      double limit,
      double most,
      double first,
      double critical,
      double cb) {
    Clause clause = isGirder() ? clause("H.2") : TABLE;
    calc.given("λ", slenderness, NONE, symbol.substring(1));
    calc.step("λp", "the plastic limit", compact, NONE, clause);
    calc.given("Mpl", most, KNM, "");
    if (slenderness <= compact) {
      return calc.step(symbol, cb < 1 ? "Cb·Mpl" : "Mpl", min(1, cb) * most, KNM, clause);
    }
    calc.step("λr", "the elastic limit", limit, NONE, clause);
    if (slenderness > limit) {
      return calc.step(
          symbol, "Mcr", calc.step("Mcr", "elastic buckling", critical, KNM, clause), KNM, clause);
    }
    calc.given("Mr", first, KNM, "at first yield");
    return calc.step(
        symbol,
        cb == 1
            ? "Mpl − (Mpl − Mr)·(λ − λp)/(λr − λp)"
            : "Cb·(Mpl − (Mpl − Mr)·(λ − λp)/(λr − λp))",
        cb * BilinearRules.between(slenderness, compact, limit, most, first),
        KNM,
        clause);
  }

  private double flange(Axis axis) {
    Plates p = piece.plates();
    double slenderness = p.flangeSlenderness();
    double kc = BilinearRules.kc(p);
    return ranges(
        "MFLM",
        slenderness,
        0.38 * piece.root(),
        (p.isWelded() ? 0.95 * sqrt(kc) : 0.83) * piece.root() / sqrt(0.7),
        plastic(axis),
        0.7 * yielding(axis),
        (p.isWelded() ? 0.9 * kc : 0.69)
            * piece.e()
            * piece.elastic(axis)
            / (slenderness * slenderness),
        1);
  }

  private double girderFlange() {
    double slenderness = piece.plates().flangeSlenderness();
    double kc = BilinearRules.kc(piece.plates());
    double shedding = shedding();
    return ranges(
        "MFLM",
        slenderness,
        0.38 * piece.root(),
        0.95 * sqrt(kc / 0.7) * piece.root(),
        shedding * yielding(Axis.Y),
        shedding * 0.7 * yielding(Axis.Y),
        shedding * 0.9 * kc * piece.e() * piece.elastic(Axis.Y) / (slenderness * slenderness),
        1);
  }

  private double web(Axis axis, double compact) {
    double flat =
        piece.form() == Form.BOX ? piece.plates().wallAlong(axis) : piece.plates().webFlat();
    return ranges(
        "MFLA",
        flat / piece.plates().tw(),
        compact * piece.root(),
        5.7 * piece.root(),
        plastic(axis),
        yielding(axis),
        Double.NaN,
        1);
  }

  /** A channel's web is taken to be the side in compression. */
  private double weakAxis() {
    double flange = flange(Axis.Z);
    return piece.form() == Form.I
        ? flange
        : min(
            flange, wall(Axis.Z, Remainder.of(piece, Axis.Z).reversed(), piece.plates().webFlat()));
  }

  /** An evenly compressed plate with both edges held. */
  private double wall(Axis axis, Remainder gross, double flat) {
    double t = piece.plates().tw();
    double effective =
        min(
            piece.elastic(axis),
            gross.withoutEdge(LocalBuckling.lostWidth(piece, flat, piece.fy()), t).modulus());
    return ranges(
        piece.form() == Form.BOX ? "MFLM" : "MFLA",
        flat / t,
        1.12 * piece.root(),
        1.4 * piece.root(),
        plastic(axis),
        piece.fy() * effective,
        effective * effective / piece.elastic(axis) * piece.fy(),
        1);
  }

  private double tube() {
    double slenderness = calc.given("λ", piece.plates().webSlenderness(), NONE, "D/t");
    double relative = slenderness * piece.fy() / piece.e();
    double stress =
        relative <= 0.31 ? piece.fy() * (1 + 0.021 / relative) : piece.fy() * 0.33 / relative;
    double most = calc.step("Mpl", "fy·Wpl,y", plastic(Axis.Y), KNM, Clause.NONE);
    return relative <= 0.07
        ? most
        : min(
            most,
            calc.step(
                "MFLM",
                relative <= 0.31 ? "(0.021·E/λ + fy)·Wel,y" : "0.33·E/λ·Wel,y",
                stress * piece.elastic(Axis.Y),
                KNM,
                clause("annex G")));
  }
}
