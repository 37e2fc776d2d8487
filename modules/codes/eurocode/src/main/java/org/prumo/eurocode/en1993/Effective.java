package org.prumo.eurocode.en1993;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.profiles.api.Piece.CM3;

import org.prumo.design.api.Calculation;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Remainder;

/** The effective sections of class 4, EN 1993-1-5 4.3 and 4.4. */
final class Effective {
  private static final double OUTSTAND = 0.43;

  private Effective() {}

  /** The area in even compression. */
  static double area(Piece piece, Calculation calc) {
    Plates p = piece.plates();
    double lost =
        switch (piece.form()) {
          case I ->
              4 * lostTip(piece, p.flangeFlat()) * p.tf() + lostMiddle(piece, p.webFlat()) * p.tw();
          case CHANNEL ->
              2 * lostTip(piece, p.flangeFlat()) * p.tf() + lostMiddle(piece, p.webFlat()) * p.tw();
          case BOX ->
              2 * (lostMiddle(piece, p.flangeFlat()) + lostMiddle(piece, p.webFlat())) * p.tw();
          case ANGLE -> (lostTip(piece, p.h()) + lostTip(piece, p.b())) * p.tw();
          case TUBE -> 0;
        };
    calc.given("ΔA", lost, CM2, "of the plates that buckle");
    return calc.step("Aeff", "A − ΔA", piece.area() - lost, CM2, En1993.plates("4.4"));
  }

  /** How far a channel's centroid moves when it is compressed evenly. */
  static double shift(Piece piece) {
    if (piece.form() != Form.CHANNEL) {
      return 0;
    }
    Plates p = piece.plates();
    return abs(
        withoutTips(piece)
            .reversed()
            .withoutEdge(lostMiddle(piece, p.webFlat()), p.tw())
            .centroid());
  }

  /** The least modulus in pure bending. */
  static double modulus(Piece piece, Axis axis, Calculation calc) {
    Plates p = piece.plates();
    Remainder gross = Remainder.of(piece, axis);
    double modulus =
        switch (piece.form()) {
          case BOX ->
              withBentWeb(
                      piece,
                      gross.withoutEdge(lostMiddle(piece, p.wallAcross(axis)), p.tw()),
                      p.wallAlong(axis),
                      2)
                  .modulus();
          case I, CHANNEL -> {
            if (axis == Axis.Y) {
              int outstands = piece.form() == Form.I ? 2 : 1;
              yield withBentWeb(
                      piece,
                      gross.withoutEdge(outstands * lostTip(piece, p.flangeFlat()), p.tf()),
                      p.webFlat(),
                      1)
                  .modulus();
            }
            double tips = withoutTips(piece).modulus();
            yield piece.form() == Form.I
                ? tips
                : min(
                    tips,
                    gross.reversed().withoutEdge(lostMiddle(piece, p.webFlat()), p.tw()).modulus());
          }
          case ANGLE -> piece.elastic(axis) * pow(1 - lostTip(piece, p.h()) / p.h(), 2);
          case TUBE -> piece.elastic(axis);
        };
    return calc.step(
        axis.pick("Weff,y", "Weff,z"),
        "without the plates that buckle",
        min(modulus, piece.elastic(axis)),
        CM3,
        En1993.plates("4.3"));
  }

  /** The flanges' tips on one side are taken as evenly compressed, which is on the safe side. */
  private static Remainder withoutTips(Piece piece) {
    Remainder gross = Remainder.of(piece, Axis.Z);
    double lost = lostTip(piece, piece.plates().flangeFlat());
    return gross.without(2 * piece.plates().tf(), lost, gross.compressedEdge() - lost / 2);
  }

  /** Table 4.1, with the stresses of the gross web and the effective flange. */
  private static Remainder withBentWeb(Piece piece, Remainder section, double flat, int webs) {
    double t = piece.plates().tw();
    double compressed = flat / 2 - section.centroid();
    double psi = (compressed - flat) / compressed;
    double rho =
        internal(
            slenderness(piece, flat / t, psi <= -1 ? 23.9 : 7.81 - 6.29 * psi + 9.78 * psi * psi),
            psi);
    double lost = (1 - rho) * compressed;
    return section.without(webs * t, lost, flat / 2 - 0.4 * rho * compressed - lost / 2);
  }

  private static double lostTip(Piece piece, double width) {
    double lambda = slenderness(piece, width / piece.plates().tf(), OUTSTAND);
    return lambda <= 0.748 ? 0 : width * max(0, 1 - (lambda - 0.188) / (lambda * lambda));
  }

  private static double lostMiddle(Piece piece, double width) {
    return width * (1 - internal(slenderness(piece, width / piece.plates().tw(), 4), 1));
  }

  private static double internal(double lambda, double psi) {
    return lambda <= 0.5 + sqrt(0.085 - 0.055 * psi)
        ? 1
        : min(1, (lambda - 0.055 * (3 + psi)) / (lambda * lambda));
  }

  private static double slenderness(Piece piece, double ratio, double k) {
    return ratio / (28.4 * Classes.epsilon(piece) * sqrt(k));
  }
}
