package org.prumo.profiles.member;

import static java.lang.Math.abs;
import static java.lang.Math.signum;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.analysis.api.Junction;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Situation;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Member;
import org.prumo.model.api.Vector;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Bracing;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Profile;

/** The places where a run is held. */
final class Restraints {
  /** A jump in the shear of this share of the greatest shear is a reaction. */
  private static final double REACTION = 0.1;

  private static final double SAME_PLACE = 0.01;

  private final Run run;
  private final Surroundings around;
  private final Situation permanent;
  private final double greatestShear;
  private final Profile profile;
  private final NavigableSet<Double> alongZ = new TreeSet<>();
  private final NavigableSet<Double> alongY = new TreeSet<>();
  private final NavigableSet<Double> forks = new TreeSet<>();
  private final NavigableSet<Double> bearings = new TreeSet<>();
  private final Set<Double> builtIn = new HashSet<>();
  private final Bracing.Held held;

  Restraints(Member member, Profile profile, Bracing bracing, DesignContext context) {
    this.profile = profile;
    around =
        context.shared(
            Surroundings.class, Surroundings.class, () -> new Surroundings(context.mesh()));
    run = Run.of(member, around);
    permanent = context.fullyLoaded(LimitState.PERMANENT).get(0);
    NavigableSet<Double> places = new TreeSet<>(List.of(run.from(), run.to()));
    run.legs()
        .forEach(
            leg ->
                around
                    .junctions(leg.member())
                    .forEach(junction -> add(places, leg.place(junction.at()))));
    greatestShear =
        places.stream()
            .flatMap(at -> Stream.of(Station.before(at), Station.after(at)))
            .mapToDouble(station -> abs(run.forces(permanent, station).vz()))
            .max()
            .orElse(0);
    places.forEach(this::judge);
    for (Run.Leg leg : run.legs()) {
      if (Surroundings.isUpright(leg.member(), 0)) {
        around.floors().crossings(leg.member()).stream()
            .map(leg::place)
            .map(
                at ->
                    places.stream()
                        .filter(known -> abs(known - at) < Floors.DEPTH)
                        .findFirst()
                        .orElse(at))
            .forEach(this::holdFully);
      }
    }
    bracing.braces().forEach(at -> List.of(alongY, forks).forEach(set -> add(set, at)));
    for (NavigableSet<Double> set : List.of(alongZ, alongY, forks, bearings)) {
      if (set.isEmpty()) {
        set.addAll(List.of(run.from(), run.to()));
      }
    }
    boolean underFloor =
        abs(Surroundings.axes(member, 0).z().z()) > 0.9
            && IntStream.rangeClosed(0, 8)
                .allMatch(i -> around.floors().holds(member.point(member.length() * i / 8)));
    held =
        bracing.held() != Bracing.Held.AUTO
            ? bracing.held()
            : underFloor ? Bracing.Held.TOP : Bracing.Held.NEITHER;
  }

  private static void add(NavigableSet<Double> places, double at) {
    if (places.subSet(at - SAME_PLACE, at + SAME_PLACE).isEmpty()) {
      places.add(at);
    }
  }

  private void holdFully(double place) {
    List.of(alongZ, alongY, forks, bearings).forEach(set -> add(set, place));
  }

  private void judge(double place) {
    Run.Leg leg = run.leg(Station.after(place));
    double at = leg.own(place);
    Optional<Junction> junction = around.junctionAt(leg.member(), at);
    if (junction.isEmpty()) {
      return;
    }
    Surroundings.Spot spot = new Surroundings.Spot(leg.member(), at, run.ids());
    Axes axes = leg.axes(at);
    boolean end = place == run.from() || place == run.to();
    double reaction = reaction(place, axes);
    if (junction.get().supports().stream()
        .anyMatch(
            support ->
                Stream.of(Direction.RX, Direction.RY, Direction.RZ).allMatch(support::holds))) {
      builtIn.add(place);
    }
    if (end
        && (junction.get().linked()
            || Surroundings.isHinged(leg.member(), at)
            || reaction > 2 * REACTION
            || around.isCarried(spot))) {
      holdFully(place);
      return;
    }
    boolean strong = around.holds(spot, axes.z());
    if (strong || (reaction > REACTION && around.isCarried(spot))) {
      alongZ.add(place);
      if (reaction >= 0 || end) {
        bearings.add(place);
      }
    }
    boolean fixed = around.isFixed(spot, axes.y());
    List<Junction.Meeting> props = fixed ? List.of() : around.props(spot, axes.y());
    if (fixed || !props.isEmpty()) {
      alongY.add(place);
      if (fixed
          || end
          || profile.form().isClosed()
          || profile.form() == Form.ANGLE
          || props.stream().anyMatch(this::stopsTwist)) {
        forks.add(place);
      }
    }
  }

  /**
   * How hard permanent load presses the run down on what is at a place, as a share of its greatest
   * shear.
   */
  private double reaction(double place, Axes axes) {
    if (greatestShear < 1e-9 || abs(axes.z().z()) < 0.3) {
      return 0;
    }
    double after = place == run.to() ? 0 : run.forces(permanent, Station.after(place)).vz();
    double before = place == run.from() ? 0 : run.forces(permanent, Station.before(place)).vz();
    return (after - before) * signum(axes.z().z()) / greatestShear;
  }

  /** A member of half the depth or more reaches both flanges. A lighter one holds only one. */
  private boolean stopsTwist(Junction.Meeting meeting) {
    Member other = meeting.member();
    var heights =
        other.segments().get(other.segmentAt(meeting.at())).section().outline().stream()
            .mapToDouble(Vector::z)
            .summaryStatistics();
    return !other.tensionOnly()
        && heights.getMax() - heights.getMin() >= profile.plates().h() / 2 - 1e-9;
  }

  Run run() {
    return run;
  }

  Bracing.Held held() {
    return held;
  }

  /** The places that stop it buckling about an axis. */
  NavigableSet<Double> against(Axis axis) {
    return axis == Axis.Y ? alongZ : alongY;
  }

  /** The places that hold it sideways and against twist. */
  NavigableSet<Double> forks() {
    return forks;
  }

  /** The places from which its deflection along z is measured. */
  NavigableSet<Double> bearings() {
    return bearings;
  }

  /** The places within a span that hold one flange only. */
  List<Double> props(Span span) {
    return alongY.subSet(span.from(), true, span.to(), true).stream()
        .filter(at -> !forks.contains(at))
        .toList();
  }

  boolean isBuiltIn(double place) {
    return builtIn.contains(place);
  }
}
