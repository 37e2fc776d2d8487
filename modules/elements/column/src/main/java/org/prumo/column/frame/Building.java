package org.prumo.column.frame;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.prumo.analysis.api.Mesh;
import org.prumo.column.model.Upright;
import org.prumo.column.model.Wall;
import org.prumo.concrete.api.Outline;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Element;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Role;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.FrameLoad;

/** A model's frame, as its columns and walls see it. It is made once for a code, and shared. */
public final class Building {
  private static final int STATIONS_UNDER_LOAD = 16;

  private final Model model;
  private final Joints joints;
  private final Holds holds;
  private final Map<String, Element> owners = new HashMap<>();
  private final Map<String, Member> members = new HashMap<>();
  private final Map<String, List<Integer>> bars = new HashMap<>();
  private final Map<String, Double> depths = new ConcurrentHashMap<>();
  private final Map<Integer, Set<Double>> pushes = new HashMap<>();

  public Building(Mesh mesh) {
    model = mesh.model();
    for (Element element : model.elements().values()) {
      for (Member member : element.members()) {
        owners.put(member.id(), element);
        members.put(member.id(), member);
        if (element instanceof Upright) {
          bars.put(member.id(), new ArrayList<>());
        }
      }
    }
    joints = new Joints(mesh.frame());
    for (int index = 0; index < mesh.frame().bars().size(); index++) {
      List<Integer> own = bars.get(joints.bar(index).name());
      if (own != null) {
        own.add(index);
      }
    }
    Floors floors =
        new Floors(
            joints,
            name -> Optional.ofNullable(owners.get(name)).map(Element::role).orElse(Role.OTHER));
    holds = new Holds(joints, floors, name -> depths.computeIfAbsent(name, this::depth));
    model
        .cases()
        .values()
        .forEach(loadCase -> mesh.loading(loadCase).loads().forEach(this::notePush));
  }

  private double depth(String name) {
    Member member = members.get(name);
    if (member != null) {
      return Outline.of(member.segments().get(0).section()).depth();
    }
    Element surface = model.elements().get(name);
    return surface == null
        ? 0
        : surface.solids().stream()
            .mapToDouble(solid -> Math.abs(solid.sweep().z()))
            .min()
            .orElse(0);
  }

  private void notePush(FrameLoad load) {
    if (load instanceof FrameLoad.Distributed line
        && (isSideways(line.start()) || isSideways(line.end()))) {
      notePush(line.bar(), line.from());
      notePush(line.bar(), line.to());
    } else if (load instanceof FrameLoad.Concentrated point) {
      notePush(point.bar(), point.at());
    }
  }

  private void notePush(int bar, double at) {
    if (bars.containsKey(joints.bar(bar).name())) {
      pushes.computeIfAbsent(bar, key -> new TreeSet<>()).add(at);
    }
  }

  private static boolean isSideways(Vector load) {
    return Math.hypot(load.y(), load.z()) > 1e-3 * Math.abs(load.x());
  }

  private List<Integer> barsOf(Member member) {
    return Objects.requireNonNull(bars.get(member.id()));
  }

  private static boolean rises(Member member) {
    return member.point(member.length()).z() >= member.point(0).z();
  }

  /** The column or wall that goes straight on from the top or the bottom of another. */
  private Optional<Member> neighbour(Member member, boolean above) {
    List<Integer> own = barsOf(member);
    boolean last = above == rises(member);
    int bar = own.get(last ? own.size() - 1 : 0);
    int joint = last ? joints.bar(bar).endJoint() : joints.bar(bar).startJoint();
    int onward = joints.onward(bar, joint);
    if (onward < 0
        || !Joints.isUpright(joints.bar(bar))
        || !bars.containsKey(joints.bar(onward).name())) {
      return Optional.empty();
    }
    Member other = Objects.requireNonNull(members.get(joints.bar(onward).name()));
    Vector meets = other.point(above == rises(other) ? 0 : other.length());
    return meets.distance(joints.position(joint)) <= 2 * Node.TOUCH
            && !other.id().equals(member.id())
        ? Optional.of(other)
        : Optional.empty();
  }

  /** The members that stand on each other in one line with this one, from the lowest up. */
  public List<Member> stack(Member member) {
    Deque<Member> stack = new ArrayDeque<>(List.of(member));
    for (Optional<Member> next = neighbour(member, false);
        next.isPresent();
        next = neighbour(next.get(), false)) {
      stack.addFirst(next.get());
    }
    for (Optional<Member> next = neighbour(member, true);
        next.isPresent();
        next = neighbour(next.get(), true)) {
      stack.addLast(next.get());
    }
    return List.copyOf(stack);
  }

  /** A member's lifts, from the lowest up. */
  public List<Lift> lifts(Member member) {
    List<Lift> lifts = new ArrayList<>();
    List<Lift.Piece> pieces = new ArrayList<>();
    List<Integer> own = barsOf(member);
    double at = 0;
    for (int i = 0; i < own.size(); i++) {
      int bar = own.get(i);
      double length = joints.length(bar);
      pieces.add(new Lift.Piece(bar, at, at + length));
      Member.Segment segment = member.segments().get(member.segmentAt(at + length / 2));
      at += length;
      if (i == own.size() - 1
          || joints.isJunction(bar, joints.bar(bar).endJoint())
          || !segment
              .section()
              .equals(
                  member
                      .segments()
                      .get(member.segmentAt(at + joints.length(own.get(i + 1)) / 2))
                      .section())) {
        lifts.add(lift(member, lifts.size() + 1, segment, List.copyOf(pieces)));
        pieces.clear();
      }
    }
    if (!rises(member)) {
      Collections.reverse(lifts);
    }
    return lifts;
  }

  private Lift lift(Member member, int number, Member.Segment segment, List<Lift.Piece> pieces) {
    Outline outline = Outline.of(segment.section());
    Axes axes = segment.axes();
    boolean wall = owners.get(member.id()) instanceof Wall;
    int head = pieces.get(rises(member) ? pieces.size() - 1 : 0).bar();
    int joint = rises(member) ? joints.bar(head).endJoint() : joints.bar(head).startJoint();
    double floor =
        Math.max(holds.floorDepth(head, joint, axes.y()), holds.floorDepth(head, joint, axes.z()));
    return new Lift(
        (Upright) Objects.requireNonNull(owners.get(member.id())),
        member,
        number,
        segment.section(),
        rises(member),
        pieces,
        loadedAt(pieces),
        holds.of(pieces, axes.z(), outline.depth(), wall),
        holds.of(pieces, axes.y(), outline.width(), wall),
        Math.min(floor, pieces.get(pieces.size() - 1).to() - pieces.get(0).from()),
        Arrays.stream(joints.barsAt(joint))
            .mapToObj(bar -> owners.get(joints.bar(bar).name()))
            .anyMatch(Building::isConcreteBeam));
  }

  private static boolean isConcreteBeam(@Nullable Element element) {
    return element != null
        && element.role() == Role.BEAM
        && element.materials().stream().allMatch(Material.Concrete.class::isInstance);
  }

  /** A joint inside a lift may carry a load or a bracket, so it counts as loaded. */
  private List<Double> loadedAt(List<Lift.Piece> pieces) {
    double from = pieces.get(0).from();
    double to = pieces.get(pieces.size() - 1).to();
    Set<Double> places = new TreeSet<>();
    for (Lift.Piece piece : pieces) {
      places.add(piece.from());
      Set<Double> loaded = pushes.getOrDefault(piece.bar(), Set.of());
      loaded.forEach(at -> places.add(piece.from() + at));
      if (loaded.size() > 1) {
        IntStream.range(1, STATIONS_UNDER_LOAD)
            .forEach(i -> places.add(from + (to - from) * i / STATIONS_UNDER_LOAD));
      }
    }
    return places.stream().filter(at -> at > from + 1e-6 && at < to - 1e-6).toList();
  }
}
