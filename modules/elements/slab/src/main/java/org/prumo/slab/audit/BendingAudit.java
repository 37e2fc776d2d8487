package org.prumo.slab.audit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Demand;
import org.prumo.slab.forces.Moments;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.forces.Probes;
import org.prumo.slab.model.Course;
import org.prumo.slab.steel.Layout;
import org.prumo.slab.steel.Mix;

/** One course's strength and least steel, at the worst place of each mix of zones. */
final class BendingAudit {
  /** A cell in which zones end is tried at this many steps each way. */
  private static final int STEPS = 8;

  /** A place, the nearest spot, and the moment there. */
  record Critical(int cell, int spot, Vector place, double moment) {}

  private final Demand demand;
  private final Layout layout;
  private final Course course;
  private final Findings findings;
  private final Basis basis;
  private final Plan plan;
  private final Moments moments;
  private final Map<Mix, Critical> ultimate = new LinkedHashMap<>();
  private final Map<Mix, Critical> lasting = new LinkedHashMap<>();

  BendingAudit(Demand demand, Layout layout, Course course, Findings findings) {
    this.demand = demand;
    this.layout = layout;
    this.course = course;
    this.findings = findings;
    basis = demand.basis();
    plan = basis.plan();
    moments = demand.moments();
  }

  void check() {
    for (int cell = 0; cell < plan.cells(); cell++) {
      if (moments.needs(course, cell)) {
        survey(cell);
      }
    }
    ultimate.forEach(
        (mix, critical) -> {
          strength(mix, critical);
          amount(mix, critical);
          if (mix.area() > 0 && critical.moment() > moments.negligible()) {
            ServiceAudit service = new ServiceAudit(demand, layout, course, mix, findings);
            Stream.of(critical, lasting.getOrDefault(mix, critical))
                .distinct()
                .forEach(service::check);
          }
        });
  }

  private void survey(int cell) {
    int spot = moments.worstSpot(course, cell);
    Critical whole = new Critical(cell, spot, plan.place(spot), moments.in(course, cell));
    Mix mix = layout.over(course, cell);
    if ((mix.area() > 0 && layout.resistance(course, mix.area()) >= whole.moment())
        || !layout.changesIn(course, cell)) {
      offer(mix, whole);
      return;
    }
    for (int i = 0; i <= STEPS; i++) {
      for (int j = 0; j <= STEPS; j++) {
        Critical sample =
            sample(cell, spot, (i + 0.05) / (STEPS + 0.1), (j + 0.05) / (STEPS + 0.1));
        if (sample.moment() > moments.negligible()) {
          offer(layout.at(course, sample.place()), sample);
        }
      }
    }
  }

  private Critical sample(int cell, int spot, double along, double across) {
    int[] corners = plan.corners(cell);
    double[] weights = {
      (1 - along) * (1 - across), along * (1 - across), along * across, (1 - along) * across
    };
    Vector place = Vector.ZERO;
    double moment = 0;
    for (int i = 0; i < 4; i++) {
      int corner = corners[Math.min(i, corners.length - 1)];
      place = place.plus(plan.place(corner).times(weights[i]));
      moment += weights[i] * moments.at(course, cell, corner);
    }
    return new Critical(cell, spot, place, moment);
  }

  private void offer(Mix mix, Critical critical) {
    ultimate.merge(
        mix, critical, (known, other) -> other.moment() > known.moment() ? other : known);
    lasting.merge(mix, critical, (known, other) -> lasting(other) > lasting(known) ? other : known);
  }

  private double lasting(Critical critical) {
    return demand.lasting(course, critical.spot())
        * critical.moment()
        / Math.max(moments.negligible(), moments.in(course, critical.cell()));
  }

  /** Says where a check is made, and with which bars. */
  static void introduce(Layout layout, Course course, Mix mix, Vector place, Calculation calc) {
    if (calc.isRecording()) {
      calc.remark(
          "For a metre at "
              + layout.basis().plan().describe(place)
              + ", where the "
              + course.title()
              + " steel is "
              + mix.label()
              + ".");
      calc.given("d", layout.depths().trueDepth(course), Unit.M, "true effective depth");
    }
  }

  private void strength(Mix mix, Critical critical) {
    if (critical.moment() <= moments.negligible()) {
      return;
    }
    Layout placed = layout;
    Course own = course;
    BendingRules rules = basis.clauses().bending();
    RcSection section = layout.depths().section(course, mix.area());
    boolean works = layout.resistance(course, mix.area()) > 0;
    double factor = moments.factor(critical.cell());
    findings.add(
        Check.of(
                "Bending, " + course.title(),
                Check.Kind.STRENGTH,
                basis.clauses().at(Topic.BENDING),
                calc -> {
                  introduce(placed, own, mix, critical.place(), calc);
                  if (factor != 1) {
                    calc.given("γn", factor, Unit.NONE, "for a thin cantilever, included in mEd");
                  }
                  calc.given(
                      "mEd",
                      critical.moment(),
                      Unit.KNM_PER_M,
                      "factored, by Wood and Armer, with any tension in the plane");
                  return new Check.Comparison(
                      critical.moment(),
                      works ? rules.resistance(section, 0, calc).moment() : 0,
                      Unit.KNM_PER_M);
                })
            .curedBy(
                "Add "
                    + course.title()
                    + " bars at "
                    + plan.describe(critical.place())
                    + ", or thicken the slab."),
        () ->
            Probes.governing(
                    demand.probes().at(LimitState.ULTIMATE, critical.spot()),
                    course.way(),
                    course.sign())
                .name());
    if (works) {
      findings.add(
          Check.of(
                  "Ductility",
                  Check.Kind.DETAILING,
                  basis.clauses().at(Topic.DUCTILITY),
                  calc -> {
                    introduce(placed, own, mix, critical.place(), calc);
                    BendingRules.Resistance found = rules.resistance(section, 0, calc);
                    return new Check.Comparison(
                        found.x() / found.d(),
                        rules.depthLimit(section.grades(), 1, calc),
                        Unit.NONE);
                  })
              .curedBy("Thicken the slab, or use a stronger concrete."));
    }
  }

  private void amount(Mix mix, Critical critical) {
    Layout placed = layout;
    Course own = course;
    SlabRules rules = basis.clauses().slabs();
    SlabRules.Duty duty = moments.duty(course);
    double main = layout.over(course.crossing(), critical.cell()).area();
    findings.add(
        Check.of(
                "Least steel, " + course.face(),
                Check.Kind.DETAILING,
                rules.clause(),
                calc -> {
                  introduce(placed, own, mix, critical.place(), calc);
                  return new Check.Comparison(
                      placed.depths().leastSteel(own, duty, main, calc),
                      mix.area(),
                      Unit.CM2_PER_M);
                })
            .curedBy(
                "Add " + course.title() + " bars at " + plan.describe(critical.place()) + "."));
    if (mix.area() > 0 && basis.ribsOf(course).isEmpty()) {
      findings.add(
          Check.of(
                  "Greatest spacing",
                  Check.Kind.DETAILING,
                  rules.clause(),
                  calc -> {
                    introduce(placed, own, mix, critical.place(), calc);
                    return new Check.Comparison(
                        mix.spacing(), placed.depths().greatestSpacing(own, duty, calc), Unit.MM);
                  })
              .curedBy("Bring the " + course.title() + " bars closer."));
    }
  }
}
