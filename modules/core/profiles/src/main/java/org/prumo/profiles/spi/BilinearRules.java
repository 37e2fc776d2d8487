package org.prumo.profiles.spi;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.prumo.design.api.Calculation.QUIET;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.NONE;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Quantity;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Lengths;
import org.prumo.profiles.api.Limit;
import org.prumo.profiles.api.Moments;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Stretch;
import org.prumo.solver.api.Forces;

/**
 * What codes share that join axial force and bending by two straight lines, which meet at a fifth
 * of the axial resistance, and that amplify a member's moments by B1.
 */
public abstract class BilinearRules implements SteelRules {
  private static final double KNEE = 0.2;

  /** Where B1 stands. */
  protected abstract Clause amplification();

  /** The share of the bending stiffness that B1 is found with. */
  protected double stiffness(Piece piece, Stretch stretch) {
    return stretch.stiffness();
  }

  /**
   * A value that falls in a straight line between two slendernesses, and is level before the first.
   */
  public static double between(
      double slenderness, double compact, double limit, double plastic, double yielding) {
    return plastic - (plastic - yielding) * max(0, slenderness - compact) / (limit - compact);
  }

  /** The column curve, by the square of the relative slenderness. */
  public static double columnCurve(double squared) {
    return squared <= 2.25 ? pow(0.658, squared) : 0.877 / squared;
  }

  /** The restraint that a welded web gives its flanges. */
  public static double kc(Plates plates) {
    return max(0.35, min(0.76, 4 / sqrt(plates.webSlenderness())));
  }

  /** The web's area over a flange's. */
  public static double webShare(Plates plates) {
    return plates.webFlat() * plates.tw() / (plates.b() * plates.tf());
  }

  /** The radius of gyration of a flange with a third of the compressed web. */
  public static double flangeRadius(Plates plates) {
    return plates.b() / sqrt(12 * (1 + webShare(plates) / 6));
  }

  /** What is left of a girder's bending strength when its slender web sheds load. */
  public static double webShedding(Piece piece) {
    double share = min(10, webShare(piece.plates()));
    return min(
        1,
        1 - share / (1200 + 300 * share) * (piece.plates().webSlenderness() - 5.7 * piece.root()));
  }

  /** The critical load of an angle that is loaded through its long leg, in a plane truss. */
  protected static double oneLeg(Piece piece, Lengths lengths, Clause clause, Calculation calc) {
    if (piece.form() != Form.ANGLE || !piece.details().oneLeg()) {
      return Double.POSITIVE_INFINITY;
    }
    double ratio =
        calc.given(
            "L/ra",
            max(lengths.y(), lengths.z()) / piece.properties().legRadius(),
            NONE,
            "about the axis parallel to the connected leg");
    double effective =
        calc.step(
            "λe",
            ratio <= 80 ? "72 + 0.75·L/ra" : "32 + 1.25·L/ra",
            ratio <= 80 ? 72 + 0.75 * ratio : 32 + 1.25 * ratio,
            NONE,
            clause);
    return calc.step(
        "Ncr,leg",
        "π²·E·A/λe²",
        PI * PI * piece.e() * piece.area() / (effective * effective),
        KN,
        clause);
  }

  /** The shear stress at which a section yields or buckles in torsion. */
  protected static double torsionalStress(Piece piece) {
    double yielding = 0.6 * piece.fy();
    double slenderness = piece.plates().webSlenderness();
    return min(
        yielding,
        switch (piece.form()) {
          case TUBE -> 0.6 * piece.e() / pow(slenderness, 1.5);
          case BOX ->
              slenderness <= 3.07 * piece.root()
                  ? yielding * 2.45 * piece.root() / slenderness
                  : 0.458 * PI * PI * piece.e() / (slenderness * slenderness);
          default -> yielding;
        });
  }

  /** Why neither code's formulas reach a piece's plates. */
  protected static Optional<String> tooSlender(Piece piece) {
    Plates plates = piece.plates();
    double web = plates.webSlenderness();
    double squared = piece.e() / piece.fy();
    return Optional.ofNullable(
        switch (piece.form()) {
          case TUBE -> web > 0.45 * squared ? "The tube's D/t is over 0.45 E/fy." : null;
          case BOX, CHANNEL ->
              web > 5.7 * piece.root() ? "A slender web is covered only in I sections." : null;
          case ANGLE ->
              piece.details().oneLeg() && plates.h() > 1.7 * plates.b()
                  ? "An angle that is connected by one leg is covered up to a ratio of 1.7 between its legs."
                  : null;
          case I -> {
            double stiffened =
                piece.details().stiffeners() <= 1.5 * plates.webFlat()
                    ? 11.7 * piece.root()
                    : min(260, 0.4 * squared);
            yield web > stiffened || (web > 5.7 * piece.root() && webShare(plates) > 10)
                ? "The web is more slender than the code allows in a girder."
                : null;
          }
        });
  }

  @Override
  public double combined(Piece piece, Forces f, Calculation calc) {
    double axial =
        f.n() == 0
            ? 0
            : f.n() > 0 ? f.n() / tension(piece, calc) : -f.n() / compression(piece, calc);
    double moments =
        share(f.my(), () -> bending(piece, Axis.Y, f.n(), calc))
            + share(f.mz(), () -> bending(piece, Axis.Z, f.n(), calc));
    calc.step("n", f.n() > 0 ? "NEd/Nt,Rd" : "NEd/Nc,Rd", axial, NONE, Clause.NONE);
    calc.step("m", "My,Ed/Mc,y,Rd + Mz,Ed/Mc,z,Rd", moments, NONE, Clause.NONE);
    double torque = share(f.t(), () -> torsion(piece, calc));
    if (torque <= KNEE) {
      return join(piece, axial, moments, calc);
    }
    double shear =
        max(
            share(f.vz(), () -> shear(piece, Axis.Y, 0, calc)),
            share(f.vy(), () -> shear(piece, Axis.Z, 0, calc)));
    calc.given("v", shear, NONE, "VEd/VRd");
    calc.given("t", torque, NONE, "TEd/TRd");
    return calc.step(
        "u",
        "n + m + (v + t)²",
        axial + moments + pow(shear + torque, 2),
        NONE,
        clause(Limit.TORSION));
  }

  @Override
  public double interaction(Piece piece, Stretch s, Calculation calc) {
    double axial =
        s.axial() < 0
            ? calc.step(
                "n",
                "NEd/Nb,Rd",
                s.compression() / buckling(piece, s.lengths(), calc),
                NONE,
                Clause.NONE)
            : calc.step("n", "NEd/Nt,Rd", s.axial() / tension(piece, calc), NONE, Clause.NONE);
    double strong =
        share(
            s.moment(Axis.Y),
            () -> lateral(piece, s.lateral(), s.axial(), calc) / amplifier(piece, s, Axis.Y, calc));
    double weak =
        share(
            s.moment(Axis.Z),
            () -> bending(piece, Axis.Z, s.axial(), calc) / amplifier(piece, s, Axis.Z, calc));
    String formula =
        s.moment(Axis.Z) == 0
            ? "B1,y·My,Ed/Mb,Rd"
            : s.moment(Axis.Y) == 0
                ? "B1,z·Mz,Ed/Mc,z,Rd"
                : "B1,y·My,Ed/Mb,Rd + B1,z·Mz,Ed/Mc,z,Rd";
    return join(piece, axial, calc.step("m", formula, strong + weak, NONE, Clause.NONE), calc);
  }

  @Override
  public Map<String, Quantity> particulars(Piece piece, Stretch stretch) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    values.put("Cb", Quantity.ratio(stretch.lateral().gradient()));
    values.put("B1y", Quantity.ratio(amplifier(piece, stretch, Axis.Y, QUIET)));
    values.put("B1z", Quantity.ratio(amplifier(piece, stretch, Axis.Z, QUIET)));
    return values;
  }

  /** A resistance is not worked out, nor shown, for a force that is not there. */
  private static double share(double force, DoubleSupplier resistance) {
    return force == 0 ? 0 : abs(force) / resistance.getAsDouble();
  }

  private double amplifier(Piece piece, Stretch s, Axis axis, Calculation calc) {
    String symbol = axis.pick("B1,y", "B1,z");
    if (s.compression() == 0) {
      return calc.given(symbol, 1, NONE, "no compression");
    }
    Moments shape = s.shape(axis);
    double cm =
        calc.given(
            axis.pick("Cm,y", "Cm,z"),
            shape.isStraight() && !shape.sways() ? 0.6 + 0.4 * shape.endRatio() : 1,
            NONE,
            "from the moment diagram");
    double critical =
        s.lengths().flexural(piece, axis, calc)
            * calc.given("τ", stiffness(piece, s), NONE, "share of EI");
    return calc.step(
        symbol,
        axis.pick("max(1, Cm,y/(1 − NEd/(τ·Ncr,y)))", "max(1, Cm,z/(1 − NEd/(τ·Ncr,z)))"),
        s.compression() < critical
            ? max(1, cm / (1 - s.compression() / critical))
            : Double.POSITIVE_INFINITY,
        NONE,
        amplification());
  }

  /** An angle has no plastic reserve to count on, so its stresses add. */
  private double join(Piece piece, double axial, double moments, Calculation calc) {
    Clause clause = clause(Limit.INTERACTION);
    if (piece.form() == Form.ANGLE) {
      return calc.step("u", "n + m", axial + moments, NONE, Clause.NONE);
    }
    return axial >= KNEE
        ? calc.step("u", "n + 8/9·m", axial + moments * 8 / 9, NONE, clause)
        : calc.step("u", "n/2 + m", axial / 2 + moments, NONE, clause);
  }
}
