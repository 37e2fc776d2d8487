package org.prumo.profiles.api;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.prumo.model.api.Unit.CM4;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;

import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * Buckling lengths about y, about z and in torsion. Zero means held throughout.
 *
 * @param offset how far from the shear centre the member is held sideways, between the places that
 *     hold it against twist
 */
public record Lengths(double y, double z, double torsion, double offset) {

  public double about(Axis axis) {
    return axis == Axis.Y ? y : z;
  }

  /** The greater slenderness ratio. */
  public double slenderness(Piece piece) {
    return max(y / piece.properties().radius(Axis.Y), z / piece.properties().radius(Axis.Z));
  }

  /** Euler's load about an axis. */
  public double flexural(Piece piece, Axis axis, Calculation calc) {
    calc.given(axis.pick("Iy", "Iz"), piece.properties().about(axis).inertia(), CM4, "");
    calc.given(axis.pick("Ly", "Lz"), about(axis), M, "buckling length");
    return calc.step(
        axis.pick("Ncr,y", "Ncr,z"),
        axis.pick("π²·E·Iy/Ly²", "π²·E·Iz/Lz²"),
        euler(piece, axis, about(axis)),
        KN,
        Clause.NONE);
  }

  private static double euler(Piece piece, Axis axis, double length) {
    return PI * PI * piece.e() * piece.properties().about(axis).inertia() / (length * length);
  }

  /**
   * The least critical load of the modes that twist: torsional, or flexural-torsional where the
   * shear centre is off the centroid. It is infinite for a closed section.
   */
  public double twisting(Piece piece, Calculation calc) {
    if (piece.form().isClosed() || torsion == 0) {
      return Double.POSITIVE_INFINITY;
    }
    Properties p = piece.properties();
    calc.given("G", piece.g(), MPA, "");
    calc.given("It", p.j(), CM4, "");
    calc.given("Iw", p.iw(), Piece.CM6, "");
    calc.given("Lt", torsion, M, "between restraints against twist");
    calc.given("i0", sqrt(p.polarSquared()), MM, "polar radius about the shear centre");
    double stiffness = piece.g() * p.j() + PI * PI * piece.e() * p.iw() / (torsion * torsion);
    double pure = stiffness / p.polarSquared();
    if (offset > 0) {
      calc.given("a", offset, MM, "to the flange that is held");
      pure =
          calc.step(
              "Ncr,T",
              "(G·It + π²·E·(Iw + Iz·a²)/Lt²)/(i0² + a²)",
              (stiffness + euler(piece, Axis.Z, torsion) * offset * offset)
                  / (p.polarSquared() + offset * offset),
              KN,
              Clause.NONE);
    } else {
      calc.step("Ncr,T", "(G·It + π²·E·Iw/Lt²)/i0²", pure, KN, Clause.NONE);
    }
    return piece.form() == Form.I
        ? pure
        : calc.step(
            "Ncr,TF",
            "least root of flexure coupled with torsion",
            coupled(piece, pure),
            KN,
            Clause.NONE);
  }

  private double coupled(Piece piece, double pure) {
    Properties p = piece.properties();
    double aboutY = euler(piece, Axis.Y, y);
    double aboutZ = abs(p.z0()) < 1e-6 ? Double.POSITIVE_INFINITY : euler(piece, Axis.Z, z);
    double low = 0;
    double high = min(pure, min(aboutY, aboutZ));
    for (int step = 0; step < 40; step++) {
      double n = (low + high) / 2;
      double coupling = n * n * (p.y0() * p.y0() / (aboutY - n) + p.z0() * p.z0() / (aboutZ - n));
      if (p.polarSquared() * (pure - n) > coupling) {
        low = n;
      } else {
        high = n;
      }
    }
    return low;
  }
}
