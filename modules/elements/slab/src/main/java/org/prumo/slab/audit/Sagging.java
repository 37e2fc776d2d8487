package org.prumo.slab.audit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Span;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Unit;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Bay;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Way;
import org.prumo.slab.steel.Layout;

/**
 * One panel's cracked deflection. The code's own method gives, for a strip of each course, how many
 * times its elastic deflection grows; the panel's grows by the mean of those, weighed by the
 * courses' shares of its bending energy.
 */
public record Sagging(Layout layout, Bay bay) {
  private static final int STATIONS = 12;
  private static final double MORE = 1.2;

  /** Only a course with this share of the energy is worth adding to. */
  private static final double TELLING = 0.15;

  private Basis basis() {
    return layout.basis();
  }

  private DeflectionRules rules() {
    return basis().clauses().deflection();
  }

  public List<DeflectionRules.Limit> limits() {
    return rules().limits(basis().office().brittleFinishes());
  }

  /** The length that limits go by. */
  public double length() {
    return bay.span() * (bay.cantilever() ? rules().cantileverFactor() : 1);
  }

  public double mostCamber() {
    return length() / rules().camberRatio();
  }

  void check(Findings findings) {
    for (DeflectionRules.Limit limit : limits()) {
      Check check =
          Check.of(limit.name(), Check.Kind.SERVICE, limit.clause(), calc -> compare(limit, calc))
              .under(bay.sag(limit.state()).situation())
              .curedBy(
                  "Thicken "
                      + basis().plan().plate().name(bay.panel())
                      + (limit.cambered() ? ", or give it a camber." : "."));
      findings.add(check);
      bay.bends()
          .forEach(
              (course, bend) -> {
                if (bend.share() > TELLING) {
                  findings.remedy(
                      check,
                      course,
                      cell ->
                          bend.cells().getOrDefault(cell, 0.0) * bend.cells().size() > 0.5
                              ? MORE * layout.over(course, cell).area()
                              : 0);
                }
              });
    }
  }

  private Check.Comparison compare(DeflectionRules.Limit limit, Calculation calc) {
    double down = deflection(limit, calc);
    double camber = limit.cambered() ? Math.min(basis().slab().camber(), mostCamber()) : 0;
    if (camber > 0) {
      calc.given("δc", camber, Unit.MM, "camber, as far as the code counts it");
    }
    calc.given(
        "L",
        length(),
        Unit.M,
        bay.cantilever()
            ? "the cantilever, as the code counts it"
            : "between supports, through that point");
    return new Check.Comparison(down - camber, limit.allowed(length()), Unit.MM);
  }

  /** Downward, against the panel's supports and before any camber. */
  public double deflection(DeflectionRules.Limit limit, Calculation calc) {
    Plan plan = basis().plan();
    if (calc.isRecording()) {
      calc.remark(
          plan.plate().name(bay.panel())
              + " sags most at "
              + plan.describe(plan.place(bay.spot()))
              + ". Method: "
              + limit.method()
              + ".");
    }
    double growth = growth(limit, calc);
    double elastic =
        calc.given(
            "δe",
            bay.sag(limit.state()).down(),
            Unit.MM,
            "of the uncracked grillage, against the panel's supports");
    double own = bay.cantilever() && bay.downward() ? ownBending(limit.state()) : elastic;
    if (own <= elastic) {
      return calc.step("δp", "α·δe", growth * elastic, Unit.MM, Clause.NONE);
    }
    calc.given(
        "δb",
        own,
        Unit.MM,
        "the cantilever's own bending; the lift from behind it is not made to grow");
    return growth < 1
        ? calc.step("δp", "α·δb", growth * own, Unit.MM, Clause.NONE)
        : calc.step("δp", "α·δb − (δb − δe)", growth * own - (own - elastic), Unit.MM, Clause.NONE);
  }

  /** The elastic drop of a cantilever's tip if its root were held level: m·l²/4·EI. */
  private double ownBending(LimitState state) {
    Plan plan = basis().plan();
    double most = 0;
    for (Way way : Way.BOTH) {
      Course course = Course.of(true, way);
      Bay.Bend bend = bay.bends().get(course);
      if (bend != null && bend.share() > 0.5) {
        double stiffness = plan.plate().elasticity().modulus() * basis().strip(course).inertia();
        most = moment(course, bend, state) * bay.span() * bay.span() / (4 * stiffness);
      }
    }
    return most;
  }

  /** How many times the elastic deflection grows. */
  public double growth(DeflectionRules.Limit limit, Calculation calc) {
    double greatest = bay.bends().values().stream().mapToDouble(Bay.Bend::share).max().orElse(0);
    double sum = 0;
    double shares = 0;
    for (Course course : Course.ALL) {
      Bay.Bend bend = bay.bends().get(course);
      if (bend != null && moment(course, bend, limit.state()) > 0) {
        Calculation shown = bend.share() == greatest ? calc : Calculation.QUIET;
        double growth = growth(limit, course, bend, shown);
        if (calc.isRecording()) {
          calc.given(
              "α" + course.key(),
              growth,
              Unit.NONE,
              "growth of a "
                  + course.title()
                  + " strip, with "
                  + Unit.PERCENT.format(bend.share())
                  + " of the energy");
        }
        sum += bend.share() * growth;
        shares += bend.share();
      }
    }
    return calc.given("α", shares > 0 ? sum / shares : 1, Unit.NONE, "their weighed mean");
  }

  private double moment(Course course, Bay.Bend bend, LimitState state) {
    return bay.sag(state).moments().getOrDefault(course, 0.0) * bend.fullness();
  }

  private double area(Course course, Bay.Bend bend) {
    return bend.cells().entrySet().stream()
        .mapToDouble(
            cell ->
                cell.getValue() * layout.at(course, basis().plan().centre(cell.getKey())).area())
        .sum();
  }

  private double growth(
      DeflectionRules.Limit limit, Course course, Bay.Bend bend, Calculation calc) {
    calc.remark(
        "A simple strip 1 m wide, stressed and reinforced like the course that works most:");
    RcSection section = layout.depths().section(course, area(course, bend));
    double[] at =
        IntStream.rangeClosed(0, STATIONS).mapToDouble(i -> bay.span() * i / STATIONS).toArray();
    Span strip = new Span(at, Collections.nCopies(at.length, section), Span.Held.BOTH_ENDS);
    Function<LimitState, double[]> parabola =
        state -> {
          double peak = moment(course, bend, state);
          return Arrays.stream(at)
              .map(x -> 4 * peak * x * (bay.span() - x) / (bay.span() * bay.span()))
              .toArray();
        };
    double stiffness = basis().plan().plate().elasticity().modulus() * section.shape().inertia();
    double elastic =
        5 * moment(course, bend, limit.state()) * bay.span() * bay.span() / (48 * stiffness);
    return Math.abs(
            rules().deflection(limit, strip, parabola, basis().office().ageing(), calc).greatest())
        / elastic;
  }
}
