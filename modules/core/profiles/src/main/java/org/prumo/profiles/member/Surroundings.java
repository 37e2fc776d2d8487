package org.prumo.profiles.member;

import static java.lang.Math.abs;
import static java.lang.Math.pow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.prumo.analysis.api.Junction;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;

/**
 * Judges from a model's layout whether a point of a member is held. Something that merely meets it
 * does not hold it: a load path must lead on to a support, a floor, a diagonal or a column.
 */
final class Surroundings {
  /**
   * Cosines: of a member that has a useful share along a direction, that runs along it, and that
   * lies across it.
   */
  private static final double USEFUL = 0.3;

  private static final double ALONG = 0.95;
  private static final double ACROSS = 0.2;
  private static final double UPRIGHT = 0.9;

  /** A place on a member, with the members that may not count as holding it. */
  record Spot(Member member, double at, Set<String> own) {}

  private final Mesh mesh;
  private final Floors floors;
  private final Map<String, List<Junction>> junctions = new ConcurrentHashMap<>();

  Surroundings(Mesh mesh) {
    this.mesh = mesh;
    this.floors = new Floors(mesh.model());
  }

  static Axes axes(Member member, double at) {
    return member.segments().get(member.segmentAt(at)).axes();
  }

  static boolean isUpright(Member member, double at) {
    return abs(axes(member, at).x().z()) > UPRIGHT;
  }

  static boolean isEnd(Member member, double at) {
    return at <= Node.TOUCH || at >= member.length() - Node.TOUCH;
  }

  static boolean isHinged(Member member, double at) {
    Set<Direction> released = (at < member.length() / 2 ? member.start() : member.end()).released();
    return isEnd(member, at)
        && (member.tensionOnly()
            || released.contains(Direction.RY)
            || released.contains(Direction.RZ));
  }

  private static double along(Junction.Meeting meeting, Vector direction) {
    return abs(axes(meeting.member(), meeting.at()).x().dot(direction));
  }

  Floors floors() {
    return floors;
  }

  List<Junction> junctions(Member member) {
    return junctions.computeIfAbsent(member.id(), id -> mesh.junctions(member));
  }

  Optional<Junction> junctionAt(Member member, double at) {
    return junctions(member).stream()
        .filter(junction -> abs(junction.at() - at) <= Node.TOUCH)
        .findFirst();
  }

  /** The other members that meet at a spot. */
  List<Junction.Meeting> meetings(Spot spot) {
    return junctionAt(spot.member(), spot.at()).stream()
        .flatMap(junction -> junction.others().stream())
        .filter(meeting -> !spot.own().contains(meeting.member().id()))
        .toList();
  }

  boolean holds(Spot spot, Vector direction) {
    return isFixed(spot, direction) || !props(spot, direction).isEmpty();
  }

  /**
   * Whether a support, a floor or a column holds it, rather than a member that pushes along the
   * direction.
   */
  boolean isFixed(Spot spot, Vector direction) {
    boolean level = abs(direction.z()) < UPRIGHT / 2;
    boolean upright = isUpright(spot.member(), spot.at());
    if (junctionAt(spot.member(), spot.at())
        .filter(
            junction ->
                isSupported(junction, direction)
                    || (!upright && level && isSupported(junction, Vector.Z)))
        .isPresent()) {
      return true;
    }
    if (!upright) {
      return level
          && meetings(spot).stream()
              .anyMatch(meeting -> isColumn(meeting, new HashSet<>(spot.own())));
    }
    boolean outOfPlane = share(mesh.model().analysis().held(), direction) > 0.5;
    return floors.holds(spot.member().point(spot.at()))
        || (outOfPlane
            && meetings(spot).stream()
                .anyMatch(meeting -> !isUpright(meeting.member(), meeting.at())));
  }

  /** The members that hold a spot by pushing or pulling along a direction. */
  List<Junction.Meeting> props(Spot spot, Vector direction) {
    return meetings(spot).stream()
        .filter(
            meeting ->
                along(meeting, direction) >= USEFUL
                    && leadsOn(meeting, direction, spot, new HashSet<>(spot.own())))
        .toList();
  }

  private static double share(Set<Direction> held, Vector direction) {
    return held.stream()
        .filter(way -> !way.isRotation())
        .mapToDouble(way -> pow(direction.component(way.index()), 2))
        .sum();
  }

  private static boolean isSupported(Junction junction, Vector direction) {
    return junction.supports().stream()
        .anyMatch(support -> share(support.stiffness().keySet(), direction) >= 0.25);
  }

  private boolean leadsOn(Junction.Meeting from, Vector direction, Spot origin, Set<String> seen) {
    Member member = from.member();
    if (!seen.add(member.id())) {
      return false;
    }
    for (Junction junction : junctions(member)) {
      if (abs(junction.at() - from.at()) <= Node.TOUCH) {
        continue;
      }
      if (isSupported(junction, direction)
          || junction.linked()
          || (abs(direction.z()) < ACROSS && floors.holds(member.point(junction.at())))) {
        return true;
      }
      for (Junction.Meeting next : junction.others()) {
        if (!seen.contains(next.member().id())
            && takes(next, direction, origin, isHinged(member, junction.at()), seen)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A steel column does not hold another through a hinged strut, since both would buckle together.
   */
  private boolean takes(
      Junction.Meeting next, Vector direction, Spot origin, boolean hinged, Set<String> seen) {
    double along = along(next, direction);
    if (along >= ALONG) {
      return leadsOn(next, direction, origin, seen);
    }
    if (along > ACROSS) {
      return isEnd(next.member(), next.at());
    }
    boolean alike =
        hinged
            && isUpright(origin.member(), origin.at())
            && next.member().material() instanceof Material.Steel;
    return !alike && isColumn(next, new HashSet<>(origin.own()));
  }

  /** Whether it is upright and stands on a support, unlike the post of a truss. */
  private boolean isColumn(Junction.Meeting meeting, Set<String> seen) {
    return isUpright(meeting.member(), meeting.at())
        && !meeting.member().tensionOnly()
        && seen.add(meeting.member().id())
        && junctions(meeting.member()).stream()
            .anyMatch(
                junction ->
                    !junction.supports().isEmpty()
                        || junction.linked()
                        || junction.others().stream().anyMatch(next -> isColumn(next, seen)));
  }

  /**
   * Whether an end rests on a member that gets to the ground by other ways than through members
   * like this one. The edge beam that joins the tips of cantilevers does not.
   */
  boolean isCarried(Spot spot) {
    Vector axis = axes(spot.member(), spot.at()).x();
    Set<String> seen = new HashSet<>(spot.own());
    Deque<Junction.Meeting> open = new ArrayDeque<>(meetings(spot));
    while (!open.isEmpty()) {
      Junction.Meeting meeting = open.removeFirst();
      if (along(meeting, axis) < ALONG && seen.add(meeting.member().id())) {
        for (Junction junction : junctions(meeting.member())) {
          if (!junction.supports().isEmpty() || junction.linked()) {
            return true;
          }
          junction.others().stream()
              .filter(
                  next ->
                      isUpright(next.member(), next.at())
                          || (abs(junction.at() - meeting.at()) > Node.TOUCH
                              && isEnd(meeting.member(), junction.at())))
              .forEach(open::add);
        }
      }
    }
    return false;
  }
}
