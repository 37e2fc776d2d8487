package org.prumo.profiles.spi;

import static java.lang.Math.min;
import static java.lang.Math.pow;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.design.api.Calculation;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Plates;

/**
 * The plates that carry a shear, as the codes with {@link BilinearRules} count them.
 *
 * @param web whether it is the web of an I or a channel, which stiffeners can help
 * @param outstand whether one of its long edges is free
 */
public record ShearPanel(double area, double slenderness, boolean web, boolean outstand) {

  /** For the shear that goes with bending about an axis. */
  public static ShearPanel of(Piece piece, Axis axis, Calculation calc) {
    Plates p = piece.plates();
    ShearPanel panel =
        switch (piece.form()) {
          case I, CHANNEL ->
              axis == Axis.Y
                  ? new ShearPanel(p.h() * p.tw(), p.webSlenderness(), true, false)
                  : new ShearPanel(2 * p.b() * p.tf(), p.flangeSlenderness(), false, true);
          case BOX ->
              new ShearPanel(
                  2 * p.wallAlong(axis) * p.tw(), p.wallAlong(axis) / p.tw(), false, false);
          case ANGLE -> new ShearPanel(p.b() * p.tw(), p.webSlenderness(), false, true);
          case TUBE -> new ShearPanel(piece.area() / 2, p.webSlenderness(), false, false);
        };
    calc.given("Aw", panel.area, CM2, "shear area");
    calc.given("λv", panel.slenderness, NONE, "its width over its thickness");
    return panel;
  }

  /** The share of the yield stress in shear at which a long tube buckles. */
  public double tubeShare(Piece piece) {
    return min(1, 0.78 * piece.e() / pow(slenderness, 1.5) / (0.6 * piece.fy()));
  }
}
