package org.prumo.model.api;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cross-section, with b along local y and h along local z. A member's axis runs through its
 * centroid.
 */
public interface Section {
  String id();

  Constants constants();

  /** Its outline about the centroid, anticlockwise in y and z, with x zero. */
  List<Vector> outline();

  /**
   * Area, second moments, torsion constant and shear areas; a shear area is infinite when unknown.
   */
  record Constants(
      double area, double iy, double iz, double j, double shearAreaY, double shearAreaZ) {}

  /** Saint-Venant's torsion constant of a solid rectangle, from the series solution. */
  private static double torsion(double b, double h) {
    double thin = Math.min(b, h);
    double wide = Math.max(b, h);
    double sum = 0;
    for (int n = 1; n < 20; n += 2) {
      sum += Math.tanh(n * Math.PI * wide / (2 * thin)) / Math.pow(n, 5);
    }
    return wide * Math.pow(thin, 3) / 3 * (1 - 192 / Math.pow(Math.PI, 5) * thin / wide * sum);
  }

  private static Vector corner(double y, double z) {
    return new Vector(0, y, z);
  }

  /** A solid rectangle. */
  record Rectangle(String id, double b, double h) implements Section {
    @Override
    public Constants constants() {
      double area = b * h;
      return new Constants(
          area, area * h * h / 12, area * b * b / 12, torsion(b, h), area * 5 / 6, area * 5 / 6);
    }

    @Override
    public List<Vector> outline() {
      return List.of(
          corner(-b / 2, -h / 2),
          corner(b / 2, -h / 2),
          corner(b / 2, h / 2),
          corner(-b / 2, h / 2));
    }
  }

  /**
   * A web b wide and h deep overall, with a flange on top that is bf wide overall and hf thick. An
   * L is taken to bend about y and z, as it does when a slab holds it.
   *
   * @param ell whether the flange stands out on the +y side only
   */
  record Tee(String id, double b, double h, double bf, double hf, boolean ell) implements Section {
    private double area() {
      return b * (h - hf) + bf * hf;
    }

    /** The centroid's depth below the top. */
    public double centroidDepth() {
      return (bf * hf * hf / 2 + b * (h - hf) * (h + hf) / 2) / area();
    }

    /** How far along y the flange's middle is from the web's. */
    private double flangeShift() {
      return ell ? (bf - b) / 2 : 0;
    }

    @Override
    public Constants constants() {
      double flange = bf * hf;
      double web = b * (h - hf);
      double reduced = flange * web / area();
      double iy = (flange * hf * hf + web * (h - hf) * (h - hf)) / 12 + reduced * h * h / 4;
      double iz = (flange * bf * bf + web * b * b) / 12 + reduced * flangeShift() * flangeShift();
      double j = Math.max(torsion(bf, hf) + torsion(b, h - hf), torsion(b, h));
      return new Constants(area(), iy, iz, j, flange * 5 / 6, b * h * 5 / 6);
    }

    @Override
    public List<Vector> outline() {
      double top = centroidDepth();
      double web = -flangeShift() * bf * hf / area();
      double flange = web + flangeShift();
      return Stream.of(
              corner(web - b / 2, top - h),
              corner(web + b / 2, top - h),
              corner(web + b / 2, top - hf),
              corner(flange + bf / 2, top - hf),
              corner(flange + bf / 2, top),
              corner(flange - bf / 2, top),
              corner(flange - bf / 2, top - hf),
              corner(web - b / 2, top - hf))
          .toList();
    }
  }

  /** A solid circle. */
  record Circle(String id, double diameter) implements Section {
    private static final int SIDES = 24;

    @Override
    public Constants constants() {
      double area = Math.PI * diameter * diameter / 4;
      double inertia = area * diameter * diameter / 16;
      return new Constants(area, inertia, inertia, 2 * inertia, 0.9 * area, 0.9 * area);
    }

    @Override
    public List<Vector> outline() {
      return IntStream.range(0, SIDES)
          .mapToDouble(i -> 2 * Math.PI * i / SIDES)
          .mapToObj(angle -> corner(Math.cos(angle), Math.sin(angle)).times(diameter / 2))
          .toList();
    }
  }

  /**
   * A section known only by its constants. It is drawn as the rectangle with its radii of gyration.
   */
  record General(String id, Constants constants) implements Section {
    @Override
    public List<Vector> outline() {
      return new Rectangle(
              id,
              Math.sqrt(12 * constants.iz() / constants.area()),
              Math.sqrt(12 * constants.iy() / constants.area()))
          .outline();
    }
  }
}
