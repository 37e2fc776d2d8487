package org.prumo.profiles.catalogue;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.List;
import java.util.stream.Stream;
import org.prumo.model.api.Section;
import org.prumo.model.api.Vector;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Properties;
import org.prumo.profiles.catalogue.Polygon.Corner;

/** A profile's outline and properties, from its nominal dimensions. */
public final class Geometry {
  private static final int DRAWN_CHORDS = 3;
  private static final int MEASURED_CHORDS = 24;

  /** Up to this depth, a tapered flange has its nominal thickness at half the overall width. */
  private static final double SHALLOW_CHANNEL = 0.3;

  private Geometry() {}

  /** The outer face, about the centroid and the principal axes. */
  public static List<Vector> outline(Plates p) {
    if (p.form() == Form.TUBE) {
      return new Section.Circle("", p.h()).outline();
    }
    Polygon drawn = outer(p, DRAWN_CHORDS).centred();
    return drawn.turned(principalTurn(p, drawn)).corners();
  }

  static Properties properties(Plates p) {
    if (p.form() == Form.TUBE) {
      return tube(p);
    }
    Polygon whole = outer(p, MEASURED_CHORDS);
    if (p.form() == Form.BOX) {
      whole =
          whole.without(
              Polygon.rounded(
                  rectangle(p.b() - 2 * p.tw(), p.h() - 2 * p.tf(), innerRadius(p)),
                  MEASURED_CHORDS));
    }
    Polygon upright = whole.centred();
    double turn = principalTurn(p, upright);
    Polygon figure = upright.turned(turn);
    double area = figure.area();
    Properties.Bending y = figure.bending();
    Properties.Bending z = figure.turned(PI / 2).bending();
    double back = -figure.corners().stream().mapToDouble(Vector::y).min().orElseThrow();
    double lever = p.h() - p.tf();
    double j = torsion(p);
    double wt = p.form() == Form.BOX ? 2 * enclosed(p) * p.tw() : j / p.thickest();
    if (p.form() == Form.ANGLE) {
      Vector heel = upright.corners().get(0).plus(new Vector(0, p.tw() / 2, p.tw() / 2));
      Vector centre = new Polygon(List.of(heel)).turned(turn).corners().get(0);
      double iw = pow(p.tw(), 3) * (pow(p.h() - p.tw() / 2, 3) + pow(p.b() - p.tw() / 2, 3)) / 36;
      double wagner =
          abs(figure.integral((u, v) -> v * (u * u + v * v)) / y.inertia() - 2 * centre.z());
      return new Properties(
          area,
          y,
          z,
          j,
          iw,
          wt,
          centre.y(),
          centre.z(),
          back,
          wagner,
          sqrt(upright.integral((u, v) -> u * u) / area));
    }
    if (p.form() == Form.CHANNEL) {
      double fromWeb = back - p.tw() / 2;
      double spread = lever * lever * area / (4 * y.inertia());
      double iw = lever * lever / 4 * (z.inertia() - area * fromWeb * fromWeb * (spread - 1));
      return new Properties(area, y, z, j, iw, wt, -fromWeb * (1 + spread), 0, back, 0, 0);
    }
    double iw = p.form() == Form.I ? p.tf() * pow(p.b(), 3) * lever * lever / 24 : 0;
    return new Properties(area, y, z, j, iw, wt, 0, 0, back, 0, 0);
  }

  private static Properties tube(Plates p) {
    double d = p.h();
    double bore = d - 2 * p.tw();
    double inertia = PI * (pow(d, 4) - pow(bore, 4)) / 64;
    Properties.Bending bending =
        new Properties.Bending(inertia, 2 * inertia / d, (pow(d, 3) - pow(bore, 3)) / 6);
    return new Properties(
        PI * (d * d - bore * bore) / 4,
        bending,
        bending,
        2 * inertia,
        0,
        4 * inertia / d,
        0,
        0,
        d / 2,
        0,
        0);
  }

  private static double principalTurn(Plates p, Polygon centred) {
    return p.form() == Form.ANGLE
        ? Math.atan2(
                2 * centred.integral((y, z) -> y * z), centred.integral((y, z) -> z * z - y * y))
            / 2
        : 0;
  }

  private static Polygon outer(Plates p, int chords) {
    return Polygon.rounded(
        switch (p.form()) {
          case I -> beam(p);
          case CHANNEL -> channel(p);
          case ANGLE -> angle(p);
          case BOX, TUBE -> rectangle(p.b(), p.h(), p.radius());
        },
        chords);
  }

  private static List<Corner> beam(Plates p) {
    double top = p.h() / 2;
    double under = top - p.tf();
    List<Corner> right =
        List.of(
            new Corner(p.b() / 2, -top, 0),
            new Corner(p.b() / 2, -under, 0),
            new Corner(p.tw() / 2, -under, p.radius()),
            new Corner(p.tw() / 2, under, p.radius()),
            new Corner(p.b() / 2, under, 0),
            new Corner(p.b() / 2, top, 0));
    return Stream.concat(
            right.stream(),
            right.stream().map(corner -> new Corner(-corner.y(), -corner.z(), corner.radius())))
        .toList();
  }

  private static List<Corner> channel(Plates p) {
    double top = p.h() / 2;
    boolean european = p.toe() > 0 && p.h() <= SHALLOW_CHANNEL + 1e-9;
    double gauge = european ? p.b() / 2 : (p.b() - p.tw()) / 2;
    double tip = top - p.tf() + p.slope() * gauge;
    double root = tip - p.slope() * (p.b() - p.tw());
    return List.of(
        new Corner(0, -top, 0),
        new Corner(p.b(), -top, 0),
        new Corner(p.b(), -tip, p.toe()),
        new Corner(p.tw(), -root, p.radius()),
        new Corner(p.tw(), root, p.radius()),
        new Corner(p.b(), tip, p.toe()),
        new Corner(p.b(), top, 0),
        new Corner(0, top, 0));
  }

  /** It starts at the heel. */
  private static List<Corner> angle(Plates p) {
    double t = p.tw();
    double toe = min(p.toe(), t);
    return List.of(
        new Corner(0, 0, 0),
        new Corner(p.b(), 0, 0),
        new Corner(p.b(), t, toe),
        new Corner(t, t, p.radius()),
        new Corner(t, p.h(), toe),
        new Corner(0, p.h(), 0));
  }

  private static List<Corner> rectangle(double b, double h, double radius) {
    return List.of(
        new Corner(-b / 2, -h / 2, radius),
        new Corner(b / 2, -h / 2, radius),
        new Corner(b / 2, h / 2, radius),
        new Corner(-b / 2, h / 2, radius));
  }

  private static double innerRadius(Plates p) {
    return p.making() == Plates.Making.ROLLED ? p.tw() : p.radius() - p.tw();
  }

  private static double cornerLoss(Plates p) {
    return (4 - PI) * (p.radius() + innerRadius(p)) / 2;
  }

  /** The area within the middle of a box's walls. */
  private static double enclosed(Plates p) {
    return (p.b() - p.tw()) * (p.h() - p.tw()) - cornerLoss(p) * (p.radius() + innerRadius(p)) / 2;
  }

  /**
   * Bredt's for a box; with the junctions of El Darwish and Johnston (1965) for rolled profiles.
   */
  private static double torsion(Plates p) {
    double tf = p.tf();
    double tw = p.tw();
    double r = p.radius();
    double plates = (2 * p.b() * pow(tf, 3) + p.webDepth() * pow(tw, 3)) / 3;
    double tips = 0.42 * pow(tf, 4);
    return switch (p.form()) {
      case I -> {
        double circle = (pow(tf + r, 2) + tw * (r + tw / 4)) / (2 * r + tf);
        double alpha =
            -0.042
                + 0.2204 * tw / tf
                + 0.1355 * r / tf
                - (0.0865 * r * tw + 0.0725 * tw * tw) / (tf * tf);
        yield p.isWelded() ? plates : plates - tips + 2 * max(0, alpha) * pow(circle, 4);
      }
      case CHANNEL -> {
        double circle = 2 * (3 * r + tw + tf - sqrt(2 * (2 * r + tw) * (2 * r + tf)));
        yield plates
            - tips
            + 2 * min(tw / tf, tf / tw) * (0.07 + 0.076 * r / max(tf, tw)) * pow(circle, 4);
      }
      case ANGLE -> (p.h() + p.b() - tw) * pow(tw, 3) / 3;
      case BOX, TUBE -> {
        double perimeter = 2 * (p.b() + p.h() - 2 * tw) - 2 * cornerLoss(p);
        yield 4 * pow(enclosed(p), 2) * tw / perimeter + perimeter * pow(tw, 3) / 3;
      }
    };
  }
}
