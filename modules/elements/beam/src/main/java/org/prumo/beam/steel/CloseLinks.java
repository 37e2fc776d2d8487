package org.prumo.beam.steel;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Node;

/** The stretches of a span where laps, or bars that stop in tension, ask for closer links. */
public final class CloseLinks {
  /** Bars that end within this distance of each other stop together. */
  private static final double TOGETHER = 0.1;

  private final Basis basis;
  private final SpanCage cage;
  private final SpanForces forces;
  private final SpanTruss truss;
  private final List<Stretch> stretches = new ArrayList<>();

  /** The greatest spacing of links of some size; it may be infinite. */
  @FunctionalInterface
  public interface Limit {
    double spacing(double link, int legs, Calculation calc);
  }

  /** One stretch, for a lap or for a cut-off. */
  public record Stretch(Topic topic, double from, double to, Limit limit) {}

  public CloseLinks(Basis basis, SpanCage cage, SpanTruss truss) {
    this.basis = basis;
    this.cage = cage;
    this.truss = truss;
    forces = cage.forces();
    for (Placed bars : cage.placed()) {
      lap(bars);
      for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
        cutOff(bars, tip);
      }
    }
  }

  public List<Stretch> stretches() {
    return List.copyOf(stretches);
  }

  /** The greatest spacing at a place, with each stretch widened to the samples beyond its ends. */
  public double spacing(double x, double link, int legs) {
    List<Sample> samples = forces.samples();
    double spacing = Double.POSITIVE_INFINITY;
    for (Stretch stretch : stretches) {
      int after = Math.min(forces.before(stretch.to()) + 1, samples.size() - 1);
      if (x >= samples.get(forces.before(stretch.from())).x() && x <= samples.get(after).x()) {
        spacing = Math.min(spacing, stretch.limit().spacing(link, legs, Calculation.QUIET));
      }
    }
    return spacing;
  }

  private boolean isStretched(double x, Face face) {
    Sample sample = forces.at(x);
    return sample.moment(face) + Math.max(0, sample.tension().size()) * truss.arm() / 2
        > forces.negligibleMoment();
  }

  private void lap(Placed bars) {
    double lap = bars.end().overlap();
    double from = Math.max(forces.from(), bars.bars().to() - lap);
    double to = Math.min(forces.to(), bars.bars().to());
    if (to - from > Node.TOUCH && isStretched((from + to) / 2, bars.bars().face())) {
      stretches.add(
          new Stretch(
              Topic.LAP_LINKS,
              from,
              to,
              (link, legs, calc) ->
                  basis
                      .clauses()
                      .anchorage()
                      .spacingAlongLap(bars.bars().diameter(), link, lap, calc)));
    }
  }

  private void cutOff(Placed bars, BeamSpan.Tip tip) {
    double x = bars.at(tip);
    Face face = bars.bars().face();
    if (bars.end(tip).overlap() > 0
        || x <= forces.checkedTo(BeamSpan.Tip.START) + Node.TOUCH
        || x >= forces.checkedTo(BeamSpan.Tip.END) - Node.TOUCH
        || !isStretched(x, face)) {
      return;
    }
    double stopping =
        cage.placed().stream()
            .filter(other -> other.bars().face() == face && Math.abs(other.at(tip) - x) <= TOGETHER)
            .mapToDouble(other -> other.bars().area())
            .sum();
    double share = Math.min(1, stopping / cage.area(x, face));
    double inner = x + tip.inward() * 0.75 * truss.fit().d();
    Sample sample = forces.at(x);
    stretches.add(
        new Stretch(
            Topic.CUT_OFF,
            Math.min(x, inner),
            Math.max(x, inner),
            (link, legs, calc) ->
                basis
                    .clauses()
                    .shear()
                    .spacingAtCutOff(
                        truss.web(sample, 0),
                        truss.truss(),
                        truss.shearForLinks(sample).size(),
                        legs * BarRow.area(link),
                        2 * truss.torsionSteel(sample, Calculation.QUIET).leg(),
                        share,
                        calc)));
  }
}
