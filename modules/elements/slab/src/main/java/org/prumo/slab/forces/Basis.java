package org.prumo.slab.forces;

import java.util.Optional;
import org.prumo.concrete.api.Detailing;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.design.api.Calculation;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Ribs;
import org.prumo.slab.model.Slab;
import org.prumo.slab.model.Way;

/** What one slab is designed on: its shape, its materials, the code and the office's habits. */
public record Basis(Plan plan, Grades grades, Clauses clauses, Detailing office) {
  public Slab slab() {
    return plan.slab();
  }

  public Exposure exposure() {
    return slab().exposure().orElse(office.exposure());
  }

  public double h() {
    return slab().thickness();
  }

  /** A metre of the slab across a course's bars, with the face that they do not lie at on top. */
  public Shape strip(Course course) {
    Shape shape =
        slab().ribs().map(ribs -> ribs.strip(course.way(), h())).orElse(Shape.rectangle(1, h()));
    return course.isTop() ? shape.flipped() : shape;
  }

  /** Whether only a topping spans this way. Its one layer of bars counts as the top course. */
  public boolean isTopping(Way way) {
    return slab().ribs().filter(ribs -> !ribs.ways().contains(way)).isPresent();
  }

  /** The ribs, if a course's bars lie in them. */
  public Optional<Ribs> ribsOf(Course course) {
    return slab().ribs().filter(ribs -> !course.isTop() && ribs.ways().contains(course.way()));
  }

  /** As typed, or the code's least for a bar. */
  public double cover(boolean top, double bar) {
    return (top ? slab().topCover() : slab().bottomCover())
        .orElseGet(() -> leastCover(bar, Calculation.QUIET));
  }

  public double leastCover(double bar, Calculation calc) {
    return clauses.durability().cover(exposure(), grades, bar, true, calc);
  }

  /** The straight length that anchors a bar of a zone at its full strength. */
  public double anchorage(Course course, double diameter, double spacing) {
    double cover = cover(course.isTop(), diameter);
    boolean good = clauses.anchorage().isGoodBond(h(), course.isTop() ? h() - cover : cover);
    AnchorageRules.Bar bar =
        new AnchorageRules.Bar(
            grades, diameter, good, cover, Math.max(diameter, spacing / 2 - diameter));
    return clauses.anchorage().length(bar, AnchorageRules.End.STRAIGHT, 1, Calculation.QUIET);
  }

  /** How far a bar goes beyond where it counts: its anchorage, and a shift of the moments. */
  public double runOut(Course course, double diameter, double spacing) {
    double d = h() - cover(course.isTop(), diameter);
    return anchorage(course, diameter, spacing)
        + Math.max(1.5 * d, clauses.anchorage().beyondCutOff(diameter, d));
  }
}
