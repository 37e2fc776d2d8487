package org.prumo.slab.steel;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.prumo.concrete.api.Layer;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Unit;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Clauses;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Steel;
import org.prumo.slab.model.Way;

/** The covers and effective depths that follow from the largest bar of each course. */
public final class Depths {
  /** The bars of a topping lie in its middle, and rules want them just on the stretched side. */
  private static final double MIDDLE = 0.501;

  private final Basis basis;
  private final Map<Course, Double> bars;
  private final double bottomCover;
  private final double topCover;

  /** Courses with no bars are left out of the map. */
  public Depths(Basis basis, Map<Course, Double> bars) {
    this.basis = basis;
    this.bars = Map.copyOf(bars);
    bottomCover = basis.cover(false, largest(false));
    topCover = basis.cover(true, largest(true));
  }

  public static Depths of(Basis basis, List<Steel.Zone> zones) {
    return new Depths(
        basis,
        zones.stream()
            .collect(Collectors.toMap(Steel.Zone::course, Steel.Zone::diameter, Math::max)));
  }

  public double bar(Course course) {
    return bars.getOrDefault(course, 0.0);
  }

  /** The largest bar at a face. */
  public double largest(boolean top) {
    return Math.max(bar(Course.of(top, Way.X)), bar(Course.of(top, Way.Y)));
  }

  public double cover(boolean top) {
    return top ? topCover : bottomCover;
  }

  /** To a course's own bars. */
  public double coverTo(Course course) {
    boolean outer = course.way() == basis.slab().outer() || basis.isTopping(course.way().other());
    return cover(course.isTop()) + (outer ? 0 : bar(course.crossing()));
  }

  public double d(Course course) {
    double h = basis.strip(course).h();
    return Math.max(
        MIDDLE * h, basis.isTopping(course.way()) ? 0 : h - coverTo(course) - bar(course) / 2);
  }

  /** How far the bars at a face reach into the slab. */
  public double reach(boolean top) {
    return cover(top)
        + Way.BOTH.stream()
            .filter(way -> !basis.isTopping(way))
            .mapToDouble(way -> bar(Course.of(top, way)))
            .sum();
  }

  /** The least that a course's bars lie from the compressed face, whatever rules may take. */
  public double trueDepth(Course course) {
    return basis.isTopping(course.way())
        ? d(course)
        : basis.h() - coverTo(course) - bar(course) / 2;
  }

  /** A metre of the slab with an area of one course, and its compressed face on top. */
  public RcSection section(Course course, double area) {
    return new RcSection(
        basis.strip(course), basis.grades(), List.of(new Layer(trueDepth(course), area)));
  }

  /** The least steel of a course, given the main steel that crosses it. */
  public double leastSteel(Course course, SlabRules.Duty duty, double main, Calculation calc) {
    Shape strip = basis.strip(course);
    Clauses clauses = basis.clauses();
    double asBeam =
        clauses.bending().leastSteel(strip, basis.grades(), d(course), Calculation.QUIET);
    calc.given("As,beam", asBeam, Unit.CM2, "the least for a beam 1 m wide");
    return clauses
        .slabs()
        .leastSteel(
            duty,
            strip,
            asBeam,
            basis.isTopping(course.way()) || basis.ribsOf(course).isPresent() ? 0 : main,
            calc);
  }

  /** By the rules for slabs, and any for cracks that go by spacing. */
  public double greatestSpacing(Course course, SlabRules.Duty duty, Calculation calc) {
    Clauses clauses = basis.clauses();
    double plain = clauses.slabs().greatestSpacing(duty, basis.strip(course).h(), calc);
    return duty == SlabRules.Duty.SECONDARY
        ? plain
        : Math.min(plain, clauses.service().barSpacing(basis.grades(), coverTo(course), calc));
  }
}
