package org.prumo.profiles.api;

import static java.lang.Math.max;

/**
 * A profile's nominal dimensions. An angle's long leg is h; a tube's diameter is both h and b.
 *
 * @param radius the root radius, or a box's outer one
 * @param toe the radius at the tips of flanges and legs
 * @param slope of the inner faces of a channel's flanges
 */
public record Plates(
    Form form,
    Making making,
    double h,
    double b,
    double tf,
    double tw,
    double radius,
    double toe,
    double slope) {

  /** How a profile is made, which decides its residual stresses. */
  public enum Making {
    /** Hot-rolled or hot-finished. */
    ROLLED,
    WELDED,
    COLD_FORMED
  }

  public boolean isWelded() {
    return making == Making.WELDED;
  }

  /** Whether it is a round bar. */
  public boolean isSolid() {
    return form == Form.TUBE && 2 * tw >= h;
  }

  public double thickest() {
    return isSolid() ? h : max(tf, tw);
  }

  /** The depth between the flanges. */
  public double webDepth() {
    return h - 2 * tf;
  }

  /** The flat depth of a web, clear of its fillets; an angle's long leg; a tube's diameter. */
  public double webFlat() {
    return switch (form) {
      case I, CHANNEL -> h - 2 * tf - 2 * radius;
      case BOX -> h - 3 * tw;
      case ANGLE, TUBE -> h;
    };
  }

  /** The flat width of a flange's outstand, clear of its fillet, or of a box's flange. */
  public double flangeFlat() {
    return switch (form) {
      case I -> (b - tw) / 2 - radius;
      case CHANNEL -> b - tw - radius;
      case BOX -> b - 3 * tf;
      case ANGLE, TUBE -> b;
    };
  }

  /** The same, but with an outstand measured from the middle of an I or the back of a channel. */
  public double flangeWidth() {
    return form == Form.I ? b / 2 : form == Form.BOX ? flangeFlat() : b;
  }

  public double webSlenderness() {
    return webFlat() / tw;
  }

  /** Of {@link #flangeWidth}. */
  public double flangeSlenderness() {
    return flangeWidth() / tf;
  }

  /** The flat width of the wall of a box that bending about an axis compresses evenly. */
  public double wallAcross(Axis axis) {
    return axis == Axis.Y ? flangeFlat() : webFlat();
  }

  /** The flat depth of the walls of a box that bend in their plane, and carry the shear. */
  public double wallAlong(Axis axis) {
    return axis == Axis.Y ? webFlat() : flangeFlat();
  }

  /** The overall size in the plane of bending. */
  public double depth(Axis axis) {
    return axis == Axis.Y ? h : b;
  }
}
