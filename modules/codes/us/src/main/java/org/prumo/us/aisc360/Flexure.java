package org.prumo.us.aisc360;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.profiles.api.Piece.CM3;
import static org.prumo.profiles.spi.BilinearRules.between;
import static org.prumo.us.aisc360.Aisc360.clause;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Lateral;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Properties;
import org.prumo.profiles.api.Remainder;
import org.prumo.profiles.spi.BilinearRules;

/** The nominal strengths of chapter F. */
record Flexure(Piece piece, Calculation calc) {

  /** By yielding and local buckling. */
  double section(Axis axis) {
    piece.describe(axis, calc);
    return switch (piece.form()) {
      case I, CHANNEL -> axis == Axis.Y ? flanges(web()) : weakAxis();
      case BOX -> box(axis);
      case TUBE -> tube();
      case ANGLE -> legs(axis);
    };
  }

  /** By lateral-torsional buckling alone. */
  double lateral(Lateral lateral) {
    lateral.describe(calc);
    return switch (piece.form()) {
      case I, CHANNEL -> beamSideways(lateral.length(), lateral.gradient());
      case BOX -> boxSideways(lateral.length(), lateral.gradient());
      case ANGLE ->
          angleSideways(min(1.5, lateral.gradient()) * Lateral.uniform(piece, lateral.length()));
      case TUBE -> Double.POSITIVE_INFINITY;
    };
  }

  private double yielding(Axis axis) {
    return piece.fy() * piece.elastic(axis);
  }

  private double plastic(Axis axis) {
    return piece.fy() * piece.plastic(axis);
  }

  private boolean compactWeb() {
    return piece.plates().webSlenderness() <= 3.76 * piece.root();
  }

  private boolean slenderWeb() {
    return piece.plates().webSlenderness() > 5.7 * piece.root();
  }

  private double shedding() {
    return slenderWeb() ? BilinearRules.webShedding(piece) : 1;
  }

  /** The most that the web lets the section reach. */
  private double web() {
    if (compactWeb()) {
      return calc.step("Mp", "fy·Wpl,y", plastic(Axis.Y), KNM, clause("(F2-1)"));
    }
    double slenderness = calc.given("λw", piece.plates().webSlenderness(), NONE, "h/tw");
    if (slenderWeb()) {
      return calc.step(
          "Mp",
          "Rpg·fy·Wel,y",
          calc.step("Rpg", "from λw and the web's share", shedding(), NONE, clause("(F5-6)"))
              * yielding(Axis.Y),
          KNM,
          clause("(F5-1)"));
    }
    double reached =
        between(
            slenderness,
            3.76 * piece.root(),
            5.7 * piece.root(),
            min(plastic(Axis.Y), 1.6 * yielding(Axis.Y)),
            yielding(Axis.Y));
    calc.step("Rpc", "from λw", reached / yielding(Axis.Y), NONE, clause("(F4-9b)"));
    return calc.step("Mp", "Rpc·fy·Wel,y", reached, KNM, clause("(F4-1)"));
  }

  private double flanges(double most) {
    Plates p = piece.plates();
    double slenderness = calc.given("λf", p.flangeSlenderness(), NONE, "flange");
    double compact =
        calc.step("λpf", "0.38·√(E/fy)", 0.38 * piece.root(), NONE, clause("table B4.1b"));
    if (slenderness <= compact) {
      return most;
    }
    double kc = calc.given("kc", BilinearRules.kc(p), NONE, "");
    double limit =
        calc.step(
            "λrf",
            p.isWelded() ? "0.95·√(kc·E/(0.7·fy))" : "√(E/fy)",
            (p.isWelded() ? 0.95 * sqrt(kc / 0.7) : 1) * piece.root(),
            NONE,
            clause("table B4.1b"));
    Clause clause = clause(compactWeb() ? "F3.2" : slenderWeb() ? "F5.3" : "F4.3");
    return slenderness <= limit
        ? calc.step(
            "Mn,f",
            "Mp − (Mp − Mr)·(λf − λpf)/(λrf − λpf)",
            between(slenderness, compact, limit, most, firstYield()),
            KNM,
            clause)
        : calc.step(
            "Mn,f",
            slenderWeb() ? "Rpg·0.9·E·kc·Wel,y/λf²" : "0.9·E·kc·Wel,y/λf²",
            shedding() * 0.9 * piece.e() * kc * piece.elastic(Axis.Y) / (slenderness * slenderness),
            KNM,
            clause);
  }

  private double firstYield() {
    return calc.step(
        "Mr",
        slenderWeb() ? "Rpg·0.7·fy·Wel,y" : "0.7·fy·Wel,y",
        shedding() * 0.7 * yielding(Axis.Y),
        KNM,
        Clause.NONE);
  }

  private double weakAxis() {
    double most =
        calc.step(
            "Mp,z",
            "min(fy·Wpl,z, 1.6·fy·Wel,z)",
            min(plastic(Axis.Z), 1.6 * yielding(Axis.Z)),
            KNM,
            clause("(F6-1)"));
    double slenderness = calc.given("λf", piece.plates().flangeSlenderness(), NONE, "flange");
    if (slenderness <= 0.38 * piece.root()) {
      return most;
    }
    return slenderness <= piece.root()
        ? calc.step(
            "Mn,f",
            "between Mp,z and 0.7·fy·Wel,z",
            between(slenderness, 0.38 * piece.root(), piece.root(), most, 0.7 * yielding(Axis.Z)),
            KNM,
            clause("(F6-2)"))
        : calc.step(
            "Mn,f",
            "0.69·E·Wel,z/λf²",
            0.69 * piece.e() * piece.elastic(Axis.Z) / (slenderness * slenderness),
            KNM,
            clause("(F6-3)"));
  }

  private double box(Axis axis) {
    Plates p = piece.plates();
    double most =
        calc.step(
            axis.pick("Mp", "Mp,z"),
            axis.pick("fy·Wpl,y", "fy·Wpl,z"),
            plastic(axis),
            KNM,
            clause("(F7-1)"));
    double reserve = most - yielding(axis);
    double flange = calc.given("λf", p.wallAcross(axis) / p.tw(), NONE, "flange") / piece.root();
    double web = calc.given("λw", p.wallAlong(axis) / p.tw(), NONE, "web") / piece.root();
    double least = most;
    if (flange > 1.4) {
      double kept = min(1, 1.92 / flange * (1 - 0.38 / flange));
      double modulus =
          Remainder.of(piece, axis).withoutEdge((1 - kept) * p.wallAcross(axis), p.tw()).modulus();
      least =
          calc.step(
              "Mn,f",
              "fy·Se",
              piece.fy()
                  * calc.step(
                      "Se", "with the flange's effective width", modulus, CM3, clause("(F7-4)")),
              KNM,
              clause("(F7-3)"));
    } else if (flange > 1.12) {
      least =
          calc.step(
              "Mn,f",
              "Mp − (Mp − My)·(3.57·λf·√(fy/E) − 4)",
              min(most, most - reserve * (3.57 * flange - 4)),
              KNM,
              clause("(F7-2)"));
    }
    return web <= 2.42
        ? least
        : min(
            least,
            calc.step(
                "Mn,w",
                "Mp − (Mp − My)·(0.305·λw·√(fy/E) − 0.738)",
                most - reserve * (0.305 * web - 0.738),
                KNM,
                clause("(F7-6)")));
  }

  private double tube() {
    double slenderness = calc.given("λ", piece.plates().webSlenderness(), NONE, "D/t");
    double squared = piece.e() / piece.fy();
    double most =
        calc.step(
            "Mp",
            "min(fy·Wpl,y, 1.6·fy·Wel,y)",
            min(plastic(Axis.Y), 1.6 * yielding(Axis.Y)),
            KNM,
            clause("(F8-1)"));
    if (slenderness <= 0.07 * squared) {
      return most;
    }
    return min(
        most,
        slenderness <= 0.31 * squared
            ? calc.step(
                "Mn,f",
                "(0.021·E/λ + fy)·Wel,y",
                (0.021 * piece.e() / slenderness + piece.fy()) * piece.elastic(Axis.Y),
                KNM,
                clause("(F8-2)"))
            : calc.step(
                "Mn,f",
                "0.33·E/λ·Wel,y",
                0.33 * piece.e() / slenderness * piece.elastic(Axis.Y),
                KNM,
                clause("(F8-3)")));
  }

  /** The toe of the long leg is taken to be in compression. */
  private double legs(Axis axis) {
    double slenderness =
        calc.given("λ", piece.plates().webSlenderness(), NONE, "b/t") / piece.root();
    double share =
        slenderness <= 0.54
            ? 1.5
            : slenderness <= 0.91
                ? min(1.5, 2.43 - 1.72 * slenderness)
                : 0.71 / (slenderness * slenderness);
    calc.step("k", "from λ; at most 1.5", share, NONE, clause("F10.3"));
    return calc.step(
        "Mn,f", axis.pick("k·fy·Wel,y", "k·fy·Wel,z"), share * yielding(axis), KNM, clause("F10"));
  }

  private double beamSideways(double length, double cb) {
    Plates p = piece.plates();
    Properties s = piece.properties();
    double most = web();
    double modulus = piece.elastic(Axis.Y);
    double lever = p.h() - p.tf();
    double rt =
        calc.given(
            "rt",
            compactWeb()
                ? sqrt(sqrt(s.z().inertia() * s.iw()) / modulus)
                : BilinearRules.flangeRadius(p),
            MM,
            "effective radius of gyration");
    double c = piece.form() == Form.CHANNEL ? lever / 2 * sqrt(s.z().inertia() / s.iw()) : 1;
    double torsion =
        calc.given("j", slenderWeb() ? 0 : s.j() * c / (modulus * lever), NONE, "J·c/(Sx·ho)");
    Clause clause = clause(compactWeb() ? "F2.2" : slenderWeb() ? "F5.2" : "F4.2");
    calc.given("iz", s.radius(Axis.Z), MM, "");
    double plateau =
        calc.step(
            "Lp",
            compactWeb() ? "1.76·iz·√(E/fy)" : "1.1·rt·√(E/fy)",
            (compactWeb() ? 1.76 * s.radius(Axis.Z) : 1.1 * rt) * piece.root(),
            M,
            clause);
    double strain = 0.7 * piece.fy() / piece.e();
    double limit =
        calc.step(
            "Lr",
            "1.95·rt·E/(0.7·fy)·√(j + √(j² + 6.76·(0.7·fy/E)²))",
            1.95 * rt / strain * sqrt(torsion + sqrt(torsion * torsion + 6.76 * strain * strain)),
            M,
            clause);
    if (length <= plateau) {
      return most * min(1, cb);
    }
    if (length <= limit) {
      return calc.step(
          "Mn,LT",
          "Cb·(Mp − (Mp − Mr)·(Lb − Lp)/(Lr − Lp))",
          cb * between(length, plateau, limit, most, firstYield()),
          KNM,
          clause);
    }
    double squared = pow(length / rt, 2);
    double stress =
        calc.step(
            "Fcr,LT",
            "Cb·π²·E/(Lb/rt)²·√(1 + 0.078·j·(Lb/rt)²)",
            cb * PI * PI * piece.e() / squared * sqrt(1 + 0.078 * torsion * squared),
            MPA,
            clause);
    return calc.step(
        "Mn,LT",
        slenderWeb() ? "Rpg·Fcr,LT·Wel,y" : "Fcr,LT·Wel,y",
        shedding() * stress * modulus,
        KNM,
        clause);
  }

  private double boxSideways(double length, double cb) {
    double stiffness =
        calc.given(
            "k",
            piece.e()
                * piece.properties().radius(Axis.Z)
                * sqrt(piece.properties().j() * piece.area()),
            Unit.KNM2,
            "E·iz·√(It·A)");
    double first = calc.step("Mr", "0.7·fy·Wel,y", 0.7 * yielding(Axis.Y), KNM, Clause.NONE);
    double plateau =
        calc.step("Lp", "0.13·k/Mp", 0.13 * stiffness / plastic(Axis.Y), M, clause("(F7-12)"));
    double limit = calc.step("Lr", "2·k/Mr", 2 * stiffness / first, M, clause("(F7-13)"));
    return length <= limit
        ? calc.step(
            "Mn,LT",
            "Cb·(Mp − (Mp − Mr)·max(0, Lb − Lp)/(Lr − Lp))",
            cb * between(length, plateau, limit, plastic(Axis.Y), first),
            KNM,
            clause("(F7-10)"))
        : calc.step("Mn,LT", "2·Cb·k/Lb", 2 * cb * stiffness / length, KNM, clause("(F7-11)"));
  }

  private double angleSideways(double critical) {
    double first = calc.step("My", "fy·Wel,y", yielding(Axis.Y), KNM, Clause.NONE);
    calc.given("Mcr", critical, KNM, "elastic critical moment");
    return first <= critical
        ? calc.step(
            "Mn,LT",
            "(1.92 − 1.17·√(My/Mcr))·My",
            (1.92 - 1.17 * sqrt(first / critical)) * first,
            KNM,
            clause("(F10-2)"))
        : calc.step(
            "Mn,LT",
            "(0.92 − 0.17·Mcr/My)·Mcr",
            (0.92 - 0.17 * critical / first) * critical,
            KNM,
            clause("(F10-3)"));
  }
}
