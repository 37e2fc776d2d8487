package org.prumo.beam.line;

import java.util.ArrayList;
import java.util.List;
import org.prumo.concrete.api.Shape;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Section;
import org.prumo.model.api.Vector;

/** The sections that a beam can be designed with: rectangles, tees and ells. */
public final class Webs {
  private Webs() {}

  public static boolean isKnown(Section section) {
    return section instanceof Section.Rectangle || section instanceof Section.Tee;
  }

  /** A section as a web and its flange; any other kind as the rectangle that holds it. */
  public static Shape shape(Section section) {
    if (section instanceof Section.Tee tee) {
      return Shape.tee(tee.b(), tee.h(), tee.bf(), tee.hf());
    }
    return Shape.rectangle(extent(section, Vector.Y), extent(section, Vector.Z));
  }

  /**
   * The way through a section's web in a direction of its own axes. A circle is the square of its
   * area.
   */
  static double chord(Section section, Vector direction) {
    if (section instanceof Section.Circle circle) {
      return Math.sqrt(circle.constants().area());
    }
    Shape shape = shape(section);
    return Math.min(shape.b() / Math.abs(direction.y()), shape.h() / Math.abs(direction.z()));
  }

  /** How far a section reaches along a direction, which is in its own axes. */
  private static double extent(Section section, Vector direction) {
    double least = 0;
    double most = 0;
    for (Vector corner : section.outline()) {
      least = Math.min(least, corner.dot(direction));
      most = Math.max(most, corner.dot(direction));
    }
    return most - least;
  }

  /** The sections that a chain has between two places. */
  public static List<Section> between(Chain chain, double from, double to) {
    List<Section> sections = new ArrayList<>();
    for (Part part : chain.parts()) {
      Member member = part.member();
      for (int i = 0; i < member.segments().size(); i++) {
        double one = part.onLine(member.startOf(i));
        double other = part.onLine(member.startOf(i + 1));
        if (Math.min(to, Math.max(one, other)) - Math.max(from, Math.min(one, other))
            > Node.TOUCH / 2) {
          sections.add(member.segments().get(i).section());
        }
      }
    }
    return sections;
  }

  /** The shape that all these sections hold. */
  static Shape smallest(List<Section> sections) {
    Shape least = shape(sections.get(0));
    for (Section section : sections) {
      Shape shape = shape(section);
      double b = Math.min(least.b(), shape.b());
      double h = Math.min(least.h(), shape.h());
      least =
          least.isFlanged() && shape.isFlanged()
              ? Shape.tee(b, h, Math.min(least.bf(), shape.bf()), Math.min(least.hf(), shape.hf()))
              : Shape.rectangle(b, h);
    }
    return least;
  }

  static boolean isEll(List<Section> sections) {
    return sections.stream().anyMatch(section -> section instanceof Section.Tee tee && tee.ell());
  }
}
