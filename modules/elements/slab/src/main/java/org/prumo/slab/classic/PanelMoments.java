package org.prumo.slab.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.prumo.model.api.Vector;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Way;

/**
 * A panel's greatest sagging moments, and its hogging moments at the middle of each side of its
 * box: x1, x2, y1, y2.
 */
public record PanelMoments(double mx, double my, List<Double> edges) {
  /** Reconciled moments keep at least this share of the larger. */
  private static final double KEPT = 0.8;

  /** From moments as {@link Plate#moments} gives them. */
  public static PanelMoments of(Plan plan, int panel, double[] moments) {
    int[] spots = plan.spotsOf(panel);
    Box box = plan.boxOf(panel);
    double[] spans = new double[2];
    List<Double> edges = new ArrayList<>();
    for (Way way : Way.BOTH) {
      double[] values =
          IntStream.range(0, plan.spots())
              .mapToDouble(spot -> moments[3 * spot + way.index()])
              .toArray();
      double[] crests = plan.plate().crests(values);
      spans[way.index()] = Arrays.stream(spots).mapToDouble(spot -> crests[spot]).max().orElse(0);
      for (double at : new double[] {box.from(way), box.to(way)}) {
        Vector middle =
            way == Way.X
                ? new Vector(at, box.middle(Way.Y), 0)
                : new Vector(box.middle(Way.X), at, 0);
        edges.add(
            values[
                Arrays.stream(spots)
                    .boxed()
                    .min(Comparator.comparingDouble(spot -> plan.place(spot).distance(middle)))
                    .orElseThrow()]);
      }
    }
    return new PanelMoments(spans[0], spans[1], edges);
  }

  public PanelMoments times(double factor) {
    return new PanelMoments(
        mx * factor, my * factor, edges.stream().map(moment -> moment * factor).toList());
  }

  /**
   * With each support's moment the mean of its two sides, or 80 % of the larger, and each span's
   * raised by half of what its supports lose. A cantilever's moment is never lowered.
   *
   * @param beyond for each side, the moment of the panel across it
   */
  public PanelMoments reconciled(List<Optional<Beyond>> beyond) {
    List<Double> agreed = new ArrayList<>();
    double[] gains = new double[2];
    for (int side = 0; side < 4; side++) {
      double own = edges.get(side);
      double moment = beyond.get(side).map(other -> other.agree(own)).orElse(own);
      agreed.add(moment);
      gains[side / 2] += Math.max(0, moment - own) / 2;
    }
    return new PanelMoments(mx + gains[0], my + gains[1], agreed);
  }

  /**
   * The hogging moment that a neighbouring panel brings to a support.
   *
   * @param theirsStands whether that panel is a cantilever
   * @param oursStands whether this one is
   */
  public record Beyond(double moment, boolean theirsStands, boolean oursStands) {
    double agree(double own) {
      if (oursStands || theirsStands) {
        return oursStands ? own : moment;
      }
      return Math.min((own + moment) / 2, KEPT * Math.min(own, moment));
    }
  }

  /** The two spans and then the four sides. */
  public double[] all() {
    return DoubleStream.concat(
            DoubleStream.of(mx, my), edges.stream().mapToDouble(Double::doubleValue))
        .toArray();
  }
}
