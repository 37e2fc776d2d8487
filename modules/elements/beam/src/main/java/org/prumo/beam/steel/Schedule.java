package org.prumo.beam.steel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Face;
import org.prumo.beam.model.FlangeBars;
import org.prumo.beam.model.Links;
import org.prumo.beam.model.Reinforcement;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.api.ScheduledBar;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.model.api.Node;
import org.prumo.model.api.Unit;

/** The bar list of some reinforcement. The drawing's marks and the quantities come from it. */
public final class Schedule {
  /** What a hook of 135° adds to a straight side, for each unit of its radius. */
  private static final double LINK_HOOK = 3 * Math.PI / 4 - 1;

  private final Basis basis;
  private final Cage cage;
  private final List<ScheduledBar> lines = new ArrayList<>();
  private final Map<Object, Integer> marks = new HashMap<>();

  /** The list of a part of a cage's steel, or of all of it. */
  public Schedule(Basis basis, Cage cage, Reinforcement steel) {
    this.basis = basis;
    this.cage = cage;
    steel.bars().forEach(this::add);
    steel.links().forEach(this::add);
    steel.flangeBars().forEach(this::add);
  }

  public List<ScheduledBar> lines() {
    return List.copyOf(lines);
  }

  public double mass() {
    return lines.stream().mapToDouble(ScheduledBar::mass).sum();
  }

  /** The mark of some bars, links or flange bars of the list. */
  public int mark(Object steel) {
    return Objects.requireNonNull(marks.get(steel));
  }

  /**
   * How many links a zone has. The last of a row is there too, unless the next zone begins with it.
   */
  public int count(Links zone) {
    boolean followed =
        cage.steel().links().stream()
            .anyMatch(next -> Math.abs(next.from() - zone.to()) < Node.TOUCH);
    return gaps(zone.to() - zone.from(), zone.spacing()) + (followed ? 0 : 1);
  }

  /** The number of spaces, none wider than a spacing, that fill a length. */
  public static int gaps(double length, double spacing) {
    return Math.max(1, (int) Math.ceil(length / spacing - 1e-3));
  }

  private void add(Bars bars) {
    Optional<Placed> placed =
        cage.placed().stream().filter(found -> found.bars().equals(bars)).findFirst();
    List<Double> sides = new ArrayList<>(List.of(bars.to() - bars.from()));
    double length = bars.length();
    double widest = 0;
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      double leg = tip == BeamSpan.Tip.START ? bars.startLeg() : bars.endLeg();
      if (leg > 0 && placed.isPresent()) {
        double mandrel =
            Math.max(placed.get().bond().leastMandrel(), placed.get().end(tip).grip().mandrel());
        sides.add(sides.size() == 1 ? 0 : 2, leg);
        length -= bars.diameter() + Bond.CORNER * (mandrel + bars.diameter()) / 2;
        widest = Math.max(widest, mandrel);
      }
    }
    ScheduledBar.Form form =
        List.of(ScheduledBar.Form.STRAIGHT, ScheduledBar.Form.ELL, ScheduledBar.Form.CHANNEL)
            .get(sides.size() - 1);
    int count = bars.count() * (bars.face() == Face.SIDE ? 2 : 1);
    marks.put(
        bars,
        enter(bars.face().key(), new BarRow(count, bars.diameter()), form, sides, widest, length));
  }

  /** An outer link, then an inner link for each two more legs, and a single leg for an odd one. */
  private void add(Links zone) {
    Shape shape = basis.line().span((zone.from() + zone.to()) / 2).shape();
    double size = zone.diameter();
    double width = shape.b() - 2 * cage.cover();
    double height = (shape.h() - 2 * cage.cover()) / Math.sin(basis.choices().linkAngle());
    AnchorageRules rules = basis.clauses().anchorage();
    double mandrel = rules.mandrel(basis.grades(), size, true);
    double radius = (mandrel + size) / 2;
    double hooks = 2 * (rules.tail(size, true) + LINK_HOOK * radius);
    double bends = 4 * size + 3 * Bond.CORNER * radius;
    int count = count(zone);
    marks.put(
        zone,
        enter(
            "links",
            new BarRow(count, size),
            ScheduledBar.Form.LINK,
            List.of(width, height),
            mandrel,
            2 * (width + height) - bends + hooks));
    if (zone.legs() > 3) {
      double inner = (width - size) / (zone.legs() - 1) + size;
      enter(
          "inner links",
          new BarRow(count * (zone.legs() / 2 - 1), size),
          ScheduledBar.Form.LINK,
          List.of(inner, height),
          mandrel,
          2 * (inner + height) - bends + hooks);
    }
    if (zone.legs() % 2 == 1) {
      enter(
          "inner legs",
          new BarRow(count, size),
          ScheduledBar.Form.TIE,
          List.of(height),
          mandrel,
          height - size + hooks);
    }
  }

  private void add(FlangeBars zone) {
    double length =
        basis.line().span((zone.from() + zone.to()) / 2).shape().bf() - 2 * cage.cover();
    int count = gaps(zone.to() - zone.from(), zone.spacing()) + 1;
    marks.put(
        zone,
        enter(
            "flange",
            new BarRow(count, zone.diameter()),
            ScheduledBar.Form.STRAIGHT,
            List.of(length),
            0,
            length));
  }

  /** Adds bars under the mark of their like, or under a new one. */
  private int enter(
      String use,
      BarRow bars,
      ScheduledBar.Form form,
      List<Double> sides,
      double mandrel,
      double length) {
    List<Double> rounded = sides.stream().map(Schedule::rounded).toList();
    for (ScheduledBar line : lines) {
      if (line.use().equals(use)
          && line.bars().diameter() == bars.diameter()
          && line.form() == form
          && line.sides().equals(rounded)
          && line.mandrel() == mandrel) {
        BarRow all = new BarRow(line.bars().count() + bars.count(), bars.diameter());
        lines.set(
            line.mark() - 1,
            new ScheduledBar(line.mark(), use, all, form, rounded, mandrel, line.cutLength()));
        return line.mark();
      }
    }
    lines.add(
        new ScheduledBar(lines.size() + 1, use, bars, form, rounded, mandrel, rounded(length)));
    return lines.size();
  }

  private static double rounded(double length) {
    return Unit.MM.of(Math.rint(Unit.MM.express(length)));
  }
}
