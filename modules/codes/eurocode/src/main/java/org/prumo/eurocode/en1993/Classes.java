package org.prumo.eurocode.en1993;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;

/**
 * The classes of table 5.2. Under axial force and bending, a web is judged at the moment that
 * exhausts the section with that axial force, so that more load never gives a better class.
 */
final class Classes {
  private static final Clause TABLE = En1993.clause("table 5.2");

  private Classes() {}

  static double epsilon(Piece piece) {
    return sqrt(235 / piece.fy());
  }

  static int inCompression(Piece piece, Calculation calc) {
    return of(piece, -1, 0, 0, calc);
  }

  /** Under bending about one axis, with an axial force. */
  static int inBending(Piece piece, Axis axis, double axial, Calculation calc) {
    double token = Double.MIN_NORMAL;
    return of(piece, axial, axis == Axis.Y ? token : 0, axis == Axis.Z ? token : 0, calc);
  }

  static int of(Piece piece, double axial, double my, double mz, Calculation calc) {
    if (axial >= 0 && my == 0 && mz == 0) {
      return 1;
    }
    Plates p = piece.plates();
    double epsilon = calc.step("ε", "√(235 MPa/fy)", epsilon(piece), NONE, TABLE);
    double compression = max(0, -axial);
    int found =
        switch (piece.form()) {
          case I, CHANNEL -> {
            int flange =
                rank(
                    calc.given("cf/tf", p.flangeFlat() / p.tf(), NONE, "flange") / epsilon,
                    9,
                    10,
                    14);
            double web = calc.given("cw/tw", p.webSlenderness(), NONE, "web") / epsilon;
            boolean even =
                (my == 0 && compression > 0)
                    || (piece.form() == Form.CHANNEL
                        && abs(mz) / piece.elastic(Axis.Z) > abs(my) / piece.elastic(Axis.Y));
            yield max(
                flange,
                even
                    ? internal(web, 1, 1)
                    : my == 0
                        ? 1
                        : internal(
                            web,
                            compression / (p.webFlat() * p.tw() * piece.fy()),
                            compression / (piece.area() * piece.fy())));
          }
          case BOX -> box(piece, compression, abs(my), abs(mz), calc);
          case TUBE ->
              rank(
                  calc.given("d/t", p.webSlenderness(), NONE, "") / (epsilon * epsilon),
                  50,
                  70,
                  90);
          case ANGLE ->
              calc.given("h/t", p.webSlenderness(), NONE, "") <= 15 * epsilon
                      && (p.b() + p.h()) / (2 * p.tw()) <= 11.5 * epsilon
                  ? 3
                  : 4;
        };
    calc.step("class", "the worst of its parts", found, NONE, TABLE);
    return found;
  }

  /** The lesser moment compresses one of the walls that the greater moment bends. */
  private static int box(Piece piece, double compression, double my, double mz, Calculation calc) {
    Plates p = piece.plates();
    Axis main = my / piece.elastic(Axis.Y) >= mz / piece.elastic(Axis.Z) ? Axis.Y : Axis.Z;
    Axis other = main == Axis.Y ? Axis.Z : Axis.Y;
    double lesser = main == Axis.Y ? mz : my;
    double across =
        calc.given("cf/t", p.wallAcross(main) / p.tw(), NONE, "flange") / epsilon(piece);
    double along = calc.given("cw/t", p.wallAlong(main) / p.tw(), NONE, "web") / epsilon(piece);
    if (my == 0 && mz == 0) {
      return internal(max(across, along), 1, 1);
    }
    double plastic =
        (compression / 2 + lesser / p.depth(other)) / (p.wallAlong(main) * p.tw() * piece.fy());
    double elastic = (compression / piece.area() + lesser / piece.elastic(other)) / piece.fy();
    return max(internal(across, 1, 1), internal(along, plastic, elastic));
  }

  /**
   * An internal part, by its even compression as a share of its squash load and of the yield
   * stress.
   */
  private static int internal(double slenderness, double plastic, double elastic) {
    double alpha = min(1, (1 + plastic) / 2);
    double psi = min(1, 2 * elastic - 1);
    return rank(
        slenderness,
        396 / (13 * alpha - 1),
        456 / (13 * alpha - 1),
        psi <= -1 ? 124 : 42 / (0.67 + 0.33 * psi));
  }

  private static int rank(double slenderness, double first, double second, double third) {
    if (slenderness <= first) {
      return 1;
    }
    if (slenderness <= second) {
      return 2;
    }
    return slenderness <= third ? 3 : 4;
  }
}
