package org.prumo.site.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Role;
import org.prumo.model.api.Storey;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Outline;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Joint;

/**
 * A frame that stands on columns or walls, storey by storey. Its floors are the model's storeys, or
 * else the levels at which other members meet the columns.
 */
public final class Building {
  /** Places nearer than this in height are on one level. */
  public static final double LEVEL = 0.02;

  /** The least height of a storey that the model does not name. */
  private static final double LEAST_STOREY = 2;

  /** A shorter lift is a stub, whose slope is not a storey's drift. */
  private static final double STUB = 0.5;

  private final Frame frame;
  private final List<Columns.Piece> pieces;
  private final double base;
  private final List<Tier> tiers = new ArrayList<>();
  private final Outline outline;

  /** Nothing if the frame has no columns. */
  public static Optional<Building> of(Mesh mesh) {
    List<Columns.Piece> pieces = Columns.of(mesh);
    Frame frame = mesh.frame();
    boolean tall =
        !pieces.isEmpty()
            && Box.around(
                        pieces.stream()
                            .flatMap(piece -> Stream.of(piece.foot(), piece.head()))
                            .map(joint -> frame.joints().get(joint).position()))
                    .size(Vector.Z)
                > STUB;
    return tall ? Optional.of(new Building(mesh, pieces)) : Optional.empty();
  }

  private Building(Mesh mesh, List<Columns.Piece> pieces) {
    this.frame = mesh.frame();
    this.pieces = pieces;
    this.base = pieces.stream().mapToDouble(piece -> z(piece.foot())).min().orElseThrow();
    List<Storey> floors = floors(mesh.model().storeys());
    List<Lift> lifts = lifts(floors);
    double bottom = base;
    for (Storey floor : floors) {
      tiers.add(tier(floor, bottom, lifts));
      bottom = floor.z();
    }
    outline = measure(lifts, Columns.carryFlatSlabs(mesh, lifts));
  }

  private List<Storey> floors(List<Storey> storeys) {
    List<Storey> floors =
        storeys.stream()
            .filter(storey -> storey.z() > base + LEVEL && !heads(storey.z()).isEmpty())
            .sorted(Comparator.comparingDouble(Storey::z))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = floors.size() - 1; i > 0; i--) {
      if (floors.get(i).z() - floors.get(i - 1).z() <= LEVEL) {
        floors.remove(i);
      }
    }
    double named = floors.isEmpty() ? base : floors.get(floors.size() - 1).z();
    int first = floors.size();
    double above = Double.POSITIVE_INFINITY;
    for (double z : meetings().descendingSet()) {
      boolean highest = floors.size() == first;
      if (z > named + (highest ? STUB : LEAST_STOREY) && above - z >= LEAST_STOREY) {
        floors.add(first, new Storey("at " + Unit.M.format(z), z, false));
        above = z;
      }
    }
    return floors;
  }

  /** The heights at which a column ends or meets another member. */
  private NavigableSet<Double> meetings() {
    int[] bars = new int[frame.joints().size()];
    for (Bar bar : frame.bars()) {
      bars[bar.startJoint()]++;
      bars[bar.endJoint()]++;
    }
    Set<Integer> feet = pieces.stream().map(Columns.Piece::foot).collect(Collectors.toSet());
    return pieces.stream()
        .map(Columns.Piece::head)
        .filter(head -> bars[head] > 2 || !feet.contains(head))
        .map(this::z)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private List<Integer> heads(double level) {
    return pieces.stream()
        .map(Columns.Piece::head)
        .filter(head -> Math.abs(z(head) - level) <= LEVEL)
        .distinct()
        .toList();
  }

  private List<Lift> lifts(List<Storey> floors) {
    Map<Integer, Columns.Piece> under = new LinkedHashMap<>();
    pieces.forEach(piece -> under.putIfAbsent(piece.head(), piece));
    Set<Integer> feet = pieces.stream().map(Columns.Piece::foot).collect(Collectors.toSet());
    IntPredicate onFloor =
        joint -> floors.stream().anyMatch(floor -> Math.abs(z(joint) - floor.z()) <= LEVEL);
    List<Lift> lifts = new ArrayList<>();
    for (Columns.Piece top : under.values()) {
      if (onFloor.test(top.head()) || !feet.contains(top.head())) {
        int foot = top.foot();
        while (under.containsKey(foot) && !onFloor.test(foot)) {
          foot = Objects.requireNonNull(under.get(foot)).foot();
        }
        lifts.add(new Lift(foot, top.head(), top.bar(), z(top.head()) - z(foot)));
      }
    }
    return lifts;
  }

  private Tier tier(Storey floor, double bottom, List<Lift> lifts) {
    List<Lift> within =
        lifts.stream()
            .filter(
                lift ->
                    z(lift.foot()) < floor.z() - LEVEL / 2 && z(lift.head()) > bottom + LEVEL / 2)
            .toList();
    List<Lift> tall = within.stream().filter(lift -> lift.height() > STUB).toList();
    Box plan =
        Box.around(
            frame.joints().stream()
                .map(Joint::position)
                .filter(point -> Math.abs(point.z() - floor.z()) <= LEVEL));
    return new Tier(
        floor.id(),
        bottom,
        floor.z(),
        floor.rigid(),
        heads(floor.z()),
        plan,
        tall.isEmpty() ? within : tall);
  }

  private Outline measure(List<Lift> lifts, boolean flatSlabs) {
    List<Vector> feet = tiers.get(0).lifts().stream().map(lift -> position(lift.foot())).toList();
    long row =
        Heading.axes(frame).stream()
            .mapToLong(
                axis ->
                    feet.stream()
                        .map(foot -> Math.round(foot.dot(axis.along()) / STUB))
                        .distinct()
                        .count())
            .min()
            .orElse(1);
    Map<Integer, Double> sides = new HashMap<>();
    pieces.stream()
        .filter(piece -> piece.role() != Role.WALL)
        .forEach(piece -> sides.put(piece.bar(), Columns.side(piece)));
    double stockiness =
        lifts.stream()
            .mapToDouble(lift -> lift.height() / sides.getOrDefault(lift.bar(), 0.0))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new Outline(
        tiers.get(tiers.size() - 1).top() - base,
        tiers.size(),
        Math.max(1, feet.size()),
        (int) Math.max(1, row),
        stockiness,
        flatSlabs,
        Columns.framework(pieces));
  }

  private double z(int joint) {
    return position(joint).z();
  }

  public Vector position(int joint) {
    return frame.joints().get(joint).position();
  }

  public Frame frame() {
    return frame;
  }

  public List<Columns.Piece> pieces() {
    return pieces;
  }

  /** The level of the lowest foot of a column. */
  public double base() {
    return base;
  }

  /** The storeys, from the lowest up. */
  public List<Tier> tiers() {
    return tiers;
  }

  public Outline outline() {
    return outline;
  }

  /** The storey that a joint is in, counting its floor; −1 at or below the base. */
  public int tierOf(int joint) {
    int tier = -1;
    while (tier + 1 < tiers.size() && z(joint) > tiers.get(tier + 1).bottom() + LEVEL) {
      tier++;
    }
    return tier;
  }

  /** For each storey, the sum of something over all the joints in and above it. */
  public double[] above(IntToDoubleFunction ofJoint) {
    double[] sums = new double[tiers.size()];
    for (int joint = 0; joint < frame.joints().size(); joint++) {
      double value = ofJoint.applyAsDouble(joint);
      int tier = value == 0 ? -1 : tierOf(joint);
      if (tier >= 0) {
        sums[tier] += value;
      }
    }
    for (int tier = sums.length - 2; tier >= 0; tier--) {
      sums[tier] += sums[tier + 1];
    }
    return sums;
  }

  /** For each storey, the moment about its foot of some horizontal forces on the joints. */
  public double[] moments(IntToDoubleFunction force) {
    double[] shears = above(force);
    double[] moments = above(joint -> force.applyAsDouble(joint) * z(joint));
    Arrays.setAll(moments, tier -> moments[tier] - shears[tier] * tiers.get(tier).bottom());
    return moments;
  }
}
