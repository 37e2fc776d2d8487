package org.prumo.column.steel;

import java.util.List;
import org.prumo.concrete.api.Outline;
import org.prumo.model.api.Section;

/** A rectangle of a section that one closed tie goes round. */
public record Limb(double left, double bottom, double right, double top) {
  /** A rectangle's one limb, or the web and then the flange of an L or a T. */
  public static List<Limb> of(Section section) {
    Outline outline = Outline.of(section);
    List<Outline.Corner> corners = outline.corners();
    if (section instanceof Section.Tee) {
      return List.of(
          new Limb(corners.get(0).y(), corners.get(0).z(), corners.get(1).y(), corners.get(4).z()),
          new Limb(corners.get(6).y(), corners.get(6).z(), corners.get(4).y(), corners.get(4).z()));
    }
    double b = section instanceof Section.Circle circle ? circle.diameter() : outline.width();
    double h = section instanceof Section.Circle circle ? circle.diameter() : outline.depth();
    return List.of(new Limb(-b / 2, -h / 2, b / 2, h / 2));
  }

  public double width() {
    return right - left;
  }

  public double depth() {
    return top - bottom;
  }

  /** This with every side moved inward. */
  public Limb inset(double distance) {
    return new Limb(left + distance, bottom + distance, right - distance, top - distance);
  }
}
