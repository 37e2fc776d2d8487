package org.prumo.column;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prumo.column.audit.Audited;
import org.prumo.column.audit.Clauses;
import org.prumo.column.audit.Demand;
import org.prumo.column.choose.Chooser;
import org.prumo.column.figures.Run;
import org.prumo.column.frame.Building;
import org.prumo.column.frame.Lift;
import org.prumo.design.api.Check;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Member;
import org.prumo.model.api.Section;

/**
 * The lifts that stand on each other in one line, whether typed as one element or several. They are
 * designed together from the foot up, so that each laps with the one below.
 *
 * @param gaps by member, why some lifts could not be designed
 */
record Stack(List<Audited> lifts, List<Run> runs, Map<String, List<Check>> gaps) {

  static Stack of(Member member, Clauses clauses, DesignContext context) {
    Building building =
        context.shared(
            Building.class, Building.class, () -> new Building(context.mesh(LimitState.ULTIMATE)));
    List<Member> members = building.stack(member);
    return context.shared(
        members.stream().map(Member::id).toList(),
        Stack.class,
        () ->
            design(
                members.stream().flatMap(each -> building.lifts(each).stream()).toList(),
                clauses,
                context));
  }

  private static Stack design(List<Lift> lifts, Clauses clauses, DesignContext context) {
    List<Audited> audited = new ArrayList<>();
    Map<String, List<Check>> gaps = new HashMap<>();
    Optional<Audited> under = Optional.empty();
    for (Lift lift : lifts) {
      Optional<String> outside = outside(lift, clauses);
      under = outside.isPresent() ? Optional.empty() : design(lift, under, clauses, context);
      under.ifPresent(audited::add);
      if (under.isEmpty()) {
        String reason =
            outside.orElse(
                lift.element().typed(lift.member(), lift.number()).isPresent()
                    ? "The cage typed for "
                        + lift.name()
                        + " does not fit its section. A circle takes count, and the rest alongB and alongH."
                    : "No bars fit inside the cover of " + lift.name() + ". Enlarge the section.");
        gaps.computeIfAbsent(lift.member().id(), id -> new ArrayList<>())
            .add(Check.unchecked("Design", reason).at(lift.foot()));
      }
    }
    return new Stack(List.copyOf(audited), Run.of(audited), gaps);
  }

  private static Optional<String> outside(Lift lift, Clauses clauses) {
    Section section = lift.section();
    if (!(section instanceof Section.Rectangle
        || section instanceof Section.Circle
        || section instanceof Section.Tee)) {
      return Optional.of(
          "A column's section must be a rectangle, a circle, an L or a T; "
              + section.id()
              + " is not.");
    }
    return clauses.concrete().outOfRange(lift.element().grades());
  }

  private static Optional<Audited> design(
      Lift lift, Optional<Audited> under, Clauses clauses, DesignContext context) {
    Demand demand = Demand.of(lift, clauses, context);
    return lift.element()
        .typed(lift.member(), lift.number())
        .or(() -> new Chooser(demand, under, context).choose())
        .flatMap(cage -> Audited.of(demand, cage, under));
  }

  List<Audited> lifts(Member member) {
    return lifts.stream().filter(lift -> lift.lift().member().id().equals(member.id())).toList();
  }

  List<Check> gaps(Member member) {
    return gaps.getOrDefault(member.id(), List.of());
  }

  /** The height of a member's foot above the stack's. */
  double foot(Member member) {
    return lifts.stream()
        .takeWhile(lift -> !lift.lift().member().id().equals(member.id()))
        .mapToDouble(lift -> lift.lift().length())
        .sum();
  }
}
