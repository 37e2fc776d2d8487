package org.prumo.column.figures;

import static org.prumo.model.api.Unit.MM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.prumo.column.audit.Audited;
import org.prumo.column.audit.Basis;
import org.prumo.column.steel.Layout;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.api.ScheduledBar;
import org.prumo.concrete.spi.ColumnDetailingRules;

/** The bar list of some lifts. */
public final class Schedule {
  /**
   * What a bend of 90°, and a hook of 135°, take from or add to the outer sizes, over its radius.
   */
  private static final double CORNER = 2 - Math.PI / 2;

  private static final double HOOK = 3 * Math.PI / 4 - 1;

  private final List<ScheduledBar> lines = new ArrayList<>();

  public Schedule(List<Audited> lifts, List<Run> runs) {
    for (Audited lift : lifts) {
      runs.stream().filter(run -> run.owner().lift().equals(lift.lift())).forEach(this::add);
      ties(lift);
    }
  }

  public List<ScheduledBar> lines() {
    return List.copyOf(lines);
  }

  public double mass() {
    return lines.stream().mapToDouble(ScheduledBar::mass).sum();
  }

  /**
   * The heights of a lift's ties above its foot: closer along the lap, and in and under the floor.
   */
  public static List<Double> levels(Audited lift) {
    ColumnDetailingRules.Body body = lift.demand().basis().body();
    double zone = body.wall() ? 4 * body.thickness() : body.breadth();
    double length = lift.lift().length();
    double foot =
        isSpliced(lift) ? length : Math.max(lift.lap(), zone + lift.lift().headDepth() / 2);
    double head = length - zone - lift.lift().headDepth() / 2;
    List<Double> levels = new ArrayList<>();
    double level = Math.min(lift.ties().endSpacing(), length) / 2;
    while (level < length) {
      levels.add(level);
      level +=
          level < foot || level + lift.ties().spacing() > head
              ? lift.ties().endSpacing()
              : lift.ties().spacing();
    }
    return levels;
  }

  /** Whether its bars may be longer than the stock, and so be lapped again on the way. */
  private static boolean isSpliced(Audited lift) {
    return lift.lift().length() + lift.lap() > lift.demand().basis().office().stockLength();
  }

  private void enter(
      Audited lift,
      String use,
      BarRow bars,
      ScheduledBar.Form form,
      List<Double> sides,
      double mandrel,
      double length) {
    lines.add(
        new ScheduledBar(
            lines.size() + 1, lift.lift().name() + ", " + use, bars, form, sides, mandrel, length));
  }

  private void add(Run run) {
    Audited lift = run.owner();
    double stock = lift.demand().basis().office().stockLength();
    for (BarRow row : lift.fitted().layout().rows()) {
      double length = run.to() - run.from();
      while (length + run.hook() > stock && lift.lap() < stock / 2) {
        double piece = Math.min(stock, length / 2 + lift.lap());
        enter(
            lift,
            "bars, lapped on the way",
            row,
            ScheduledBar.Form.STRAIGHT,
            List.of(piece),
            0,
            piece);
        length -= piece - lift.lap();
      }
      if (run.hook() == 0) {
        enter(
            lift,
            run.starters() ? "starters" : "bars",
            row,
            ScheduledBar.Form.STRAIGHT,
            List.of(length),
            0,
            length);
      } else {
        double mandrel =
            lift.demand()
                .clauses()
                .anchorage()
                .mandrel(lift.demand().basis().grades(), row.diameter(), false);
        double bend = row.diameter() + CORNER * (mandrel + row.diameter()) / 2;
        enter(
            lift,
            "bars",
            row,
            ScheduledBar.Form.ELL,
            List.of(length, run.hook()),
            mandrel,
            length + run.hook() - bend);
      }
    }
  }

  private void ties(Audited lift) {
    Layout layout = lift.fitted().layout();
    Basis basis = lift.demand().basis();
    double tie = lift.ties().diameter();
    double round = lift.fitted().bars().diameter() + 2 * tie;
    int count = levels(lift).size();
    double mandrel = basis.clauses().anchorage().mandrel(basis.grades(), tie, true);
    double radius = (mandrel + tie) / 2;
    double hooks = 2 * (basis.clauses().anchorage().tail(tie, true) + HOOK * radius);
    if (layout.hoops().isEmpty()) {
      double diameter = basis.body().breadth() - 2 * layout.cover();
      enter(
          lift,
          "hoops",
          new BarRow(count, tie),
          ScheduledBar.Form.HOOP,
          List.of(diameter),
          mandrel,
          Math.PI * (diameter - tie) + hooks + 2 * round);
    }
    Map<List<Double>, Integer> hoops = new LinkedHashMap<>();
    layout
        .hoops()
        .forEach(
            hoop ->
                hoops.merge(
                    List.of(whole(hoop.width() + round), whole(hoop.depth() + round)),
                    count,
                    Integer::sum));
    hoops.forEach(
        (sides, number) ->
            enter(
                lift,
                "ties",
                new BarRow(number, tie),
                ScheduledBar.Form.LINK,
                sides,
                mandrel,
                2 * (sides.get(0) + sides.get(1)) - 4 * tie - 3 * CORNER * radius + hooks));
    Map<Double, Integer> legs = new TreeMap<>();
    layout
        .crossTies()
        .forEach(cross -> legs.merge(whole(cross.span() + round), count, Integer::sum));
    legs.forEach(
        (span, number) ->
            enter(
                lift,
                "cross-ties",
                new BarRow(number, tie),
                ScheduledBar.Form.TIE,
                List.of(span),
                mandrel,
                span - tie + hooks));
    if (basis.body().wall()) {
      double length = basis.body().breadth() - 2 * layout.cover();
      double leg = basis.body().thickness() - 2 * layout.cover();
      int laps = (int) (length / basis.office().stockLength());
      enter(
          lift,
          laps > 0 ? "horizontal bars, with their laps" : "horizontal bars",
          new BarRow(2 * count, tie),
          ScheduledBar.Form.CHANNEL,
          List.of(leg, length, leg),
          mandrel,
          length + 2 * (leg - tie - CORNER * radius) + laps * lift.lap());
    }
  }

  private static double whole(double length) {
    return MM.of(Math.rint(MM.express(length)));
  }
}
