package org.prumo.column.steel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prumo.column.model.Cage;
import org.prumo.concrete.api.SectionBar;
import org.prumo.model.api.Section;

/** Places the bars and ties of a cage in a section. */
public final class Layouts {
  /** Between the pairs of a wall's boundary bars. */
  public static final double BOUNDARY_PITCH = 0.1;

  private static final double SAME = 1e-6;

  private Layouts() {}

  /** Empty if the bars are not of the section's kind, or have no room in it. */
  public static Optional<Layout> of(
      Section section, Cage.Bars bars, double tie, int crossTies, double cover) {
    double edge = cover + tie + bars.diameter() / 2;
    List<Limb> limbs = Limb.of(section).stream().map(limb -> limb.inset(edge)).toList();
    if ((section instanceof Section.Circle) != (bars instanceof Cage.Ring)
        || limbs.stream()
            .anyMatch(limb -> Math.min(limb.width(), limb.depth()) < bars.diameter())) {
      return Optional.empty();
    }
    if (bars instanceof Cage.Ring ring) {
      return Optional.of(ring(ring, limbs.get(0).right(), cover, edge));
    }
    return bars instanceof Cage.Curtains curtains
        ? curtains(curtains, limbs.get(0), crossTies, cover, edge)
        : Optional.of(grid((Cage.Grid) bars, limbs, crossTies, cover, edge));
  }

  private static Layout ring(Cage.Ring ring, double radius, double cover, double edge) {
    List<SectionBar> bars =
        IntStream.range(0, ring.count())
            .mapToDouble(i -> 2 * Math.PI * i / ring.count())
            .mapToObj(
                angle ->
                    new SectionBar(
                        radius * Math.cos(angle), radius * Math.sin(angle), ring.diameter()))
            .toList();
    return new Layout(
        bars, cover, edge, List.of(), List.of(), List.of(new Layout.Face(bars, Set.copyOf(bars))));
  }

  /**
   * The lines of the limbs' sides, and as many between them as keep the spacing of so many bars.
   */
  private static List<Double> lines(DoubleStream sides, int count) {
    double[] keys = sides.sorted().toArray();
    double spacing = (keys[keys.length - 1] - keys[0]) / (count - 1);
    List<Double> lines = new ArrayList<>(List.of(keys[0]));
    for (int i = 1; i < keys.length; i++) {
      int steps = (int) Math.ceil((keys[i] - keys[i - 1]) / spacing - SAME);
      for (int step = 1; step <= steps; step++) {
        lines.add(keys[i - 1] + (keys[i] - keys[i - 1]) * step / steps);
      }
    }
    return lines;
  }

  private static List<Double> between(List<Double> lines, double from, double to) {
    return lines.stream().filter(line -> line > from - SAME && line < to + SAME).toList();
  }

  private static Layout grid(
      Cage.Grid grid, List<Limb> limbs, int every, double cover, double edge) {
    List<Double> ys =
        lines(
            limbs.stream().flatMapToDouble(limb -> DoubleStream.of(limb.left(), limb.right())),
            grid.alongB());
    List<Double> zs =
        lines(
            limbs.stream().flatMapToDouble(limb -> DoubleStream.of(limb.bottom(), limb.top())),
            grid.alongH());
    List<List<SectionBar>> rows = new ArrayList<>();
    for (Limb limb : limbs) {
      List<Double> across = between(ys, limb.left(), limb.right());
      List<Double> up = between(zs, limb.bottom(), limb.top());
      for (double z : List.of(up.get(0), up.get(up.size() - 1))) {
        rows.add(across.stream().map(y -> new SectionBar(y, z, grid.diameter())).toList());
      }
      for (double y : List.of(across.get(0), across.get(across.size() - 1))) {
        rows.add(up.stream().map(z -> new SectionBar(y, z, grid.diameter())).toList());
      }
    }
    Set<SectionBar> held = new HashSet<>();
    rows.forEach(row -> held.addAll(List.of(row.get(0), row.get(row.size() - 1))));
    List<Layout.CrossTie> crossTies = new ArrayList<>();
    for (int i = 0; i < rows.size(); i += 2) {
      tie(rows.get(i), rows.get(i + 1), every, held, crossTies);
    }
    return layout(rows, held, limbs, crossTies, cover, edge);
  }

  /** Ties opposite bars together, every so many after the last that was held. */
  private static void tie(
      List<SectionBar> row,
      List<SectionBar> opposite,
      int every,
      Set<SectionBar> held,
      List<Layout.CrossTie> ties) {
    int loose = 0;
    for (int i = 0; i < row.size() && every > 0; i++) {
      loose = held.contains(row.get(i)) && held.contains(opposite.get(i)) ? 0 : loose + 1;
      if (loose == every) {
        ties.add(new Layout.CrossTie(row.get(i), opposite.get(i)));
        held.addAll(List.of(row.get(i), opposite.get(i)));
        loose = 0;
      }
    }
  }

  private static Layout layout(
      List<List<SectionBar>> rows,
      Set<SectionBar> held,
      List<Limb> hoops,
      List<Layout.CrossTie> ties,
      double cover,
      double edge) {
    return new Layout(
        rows.stream().flatMap(List::stream).distinct().toList(),
        cover,
        edge,
        hoops,
        List.copyOf(ties),
        rows.stream()
            .map(
                row ->
                    new Layout.Face(
                        row, row.stream().filter(held::contains).collect(Collectors.toSet())))
            .toList());
  }

  private static Optional<Layout> curtains(
      Cage.Curtains wall, Limb axes, int every, double cover, double edge) {
    double boundary = (wall.pairs() - 1) * BOUNDARY_PITCH;
    double web = axes.depth() - 2 * boundary;
    if (web < BOUNDARY_PITCH / 2) {
      return Optional.empty();
    }
    int steps = (int) Math.ceil(web / wall.webSpacing() - SAME);
    List<List<SectionBar>> rows = List.of(new ArrayList<>(), new ArrayList<>());
    for (int side = 0; side < 2; side++) {
      double y = side == 0 ? axes.left() : axes.right();
      double outer = y + Math.signum(y) * (wall.diameter() - wall.web()) / 2;
      for (int i = 0; i < wall.pairs(); i++) {
        rows.get(side).add(new SectionBar(y, axes.bottom() + i * BOUNDARY_PITCH, wall.diameter()));
      }
      for (int i = 1; i < steps; i++) {
        rows.get(side)
            .add(new SectionBar(outer, axes.bottom() + boundary + web * i / steps, wall.web()));
      }
      for (int i = wall.pairs() - 1; i >= 0; i--) {
        rows.get(side).add(new SectionBar(y, axes.top() - i * BOUNDARY_PITCH, wall.diameter()));
      }
    }
    Set<SectionBar> held = new HashSet<>();
    List<Layout.CrossTie> ties = new ArrayList<>();
    for (int i = 0; i < wall.pairs(); i++) {
      for (int at : List.of(i, rows.get(0).size() - 1 - i)) {
        held.addAll(List.of(rows.get(0).get(at), rows.get(1).get(at)));
        if (i > 0 && i < wall.pairs() - 1) {
          ties.add(new Layout.CrossTie(rows.get(0).get(at), rows.get(1).get(at)));
        }
      }
    }
    tie(rows.get(0), rows.get(1), every, held, ties);
    List<Limb> hoops =
        List.of(
            new Limb(axes.left(), axes.bottom(), axes.right(), axes.bottom() + boundary),
            new Limb(axes.left(), axes.top() - boundary, axes.right(), axes.top()));
    return Optional.of(layout(rows, held, hoops, ties, cover, edge));
  }
}
