package org.prumo.site.panel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Line;
import org.prumo.model.api.Load;
import org.prumo.model.api.Member;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Zone;
import org.prumo.solver.api.Range;

/**
 * A part of a panel that spans one way, simply supported from each bearer to the next. What
 * overhangs the last bearer goes wholly to it.
 */
record Bay(String panel, Polygon outline, Vector span, List<Bearer> bearers) {
  /** A strip narrower than this may miss its bearers by the rounding of coordinates. */
  private static final double SLIVER = 0.03;

  private static final double NARROWEST = 1e-6;

  /** A segment of a member, and the place on the member at which it starts. */
  record Bearer(Member member, double start, Line line) {
    /** How far along it it crosses a place on an axis. */
    private double reach(Vector axis, double at) {
      return (at - line.from().dot(axis)) / line.direction().dot(axis);
    }

    private Vector point(Vector axis, double at) {
      return line.at(reach(axis, at));
    }
  }

  /** The line loads that stand for a force per area on a patch of the panel. */
  List<Load> bear(Polygon whole, Vector pressure) {
    Polygon patch = whole.inside(outline);
    if (patch.isEmpty()) {
      return List.of();
    }
    Vector side = outline.areaVector().unit().cross(span);
    DoubleSummaryStatistics extent =
        patch.corners().stream().mapToDouble(side::dot).summaryStatistics();
    double[] cuts =
        Stream.concat(
                patch.corners().stream(),
                bearers.stream().flatMap(each -> Stream.of(each.line().from(), each.line().to())))
            .mapToDouble(side::dot)
            .filter(at -> at >= extent.getMin() && at <= extent.getMax())
            .sorted()
            .toArray();
    List<Load> loads = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      if (cuts[i] - cuts[i - 1] > NARROWEST) {
        loads.addAll(strip(patch, side, new Range(cuts[i - 1], cuts[i]), pressure));
      }
    }
    return loads;
  }

  private List<Load> strip(Polygon patch, Vector side, Range strip, Vector pressure) {
    double middle = (strip.min() + strip.max()) / 2;
    double width = strip.max() - strip.min();
    List<Bearer> crossed = crossed(side, middle);
    if (crossed.isEmpty() && width > SLIVER) {
      Range chord = patch.chord(side, middle, span);
      Vector corner = patch.corners().get(0);
      Vector lost =
          corner
              .plus(side.times(middle - corner.dot(side)))
              .plus(span.times((chord.min() + chord.max()) / 2 - corner.dot(span)));
      throw new InputException(
          "panel "
              + panel
              + " has no member to span onto near "
              + lost
              + ". Check its span, and that the members lie in its plane.");
    }
    double gauss = width / (2 * Math.sqrt(3));
    double[] first = shares(patch, side, middle - gauss, crossed);
    double[] second = shares(patch, side, middle + gauss, crossed);
    List<Load> loads = new ArrayList<>();
    for (int i = 0; i < crossed.size(); i++) {
      Bearer bearer = crossed.get(i);
      double slope = bearer.line().direction().dot(side);
      double mean = (first[i] + second[i]) / 2 * Math.abs(slope);
      double rise = (second[i] - first[i]) / 2 * Math.sqrt(3) * slope;
      double from = bearer.start() + bearer.reach(side, slope > 0 ? strip.min() : strip.max());
      if (mean > NARROWEST * NARROWEST) {
        loads.add(
            new Load.OnLine(
                bearer.member(),
                from,
                from + width / Math.abs(slope),
                pressure.times(mean - rise),
                pressure.times(mean + rise),
                Load.Basis.GLOBAL));
      }
    }
    return loads;
  }

  /** The bearers under a line of the span, in order along it. */
  private List<Bearer> crossed(Vector side, double at) {
    List<Bearer> crossed = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (Bearer bearer :
        bearers.stream()
            .filter(each -> each.reach(side, at) > 0 && each.reach(side, at) < each.line().length())
            .filter(each -> outline.holds(each.point(side, at), Panel.IN_PLANE))
            .sorted(Comparator.comparingDouble(each -> each.point(side, at).dot(span)))
            .toList()) {
      double place = bearer.point(side, at).dot(span);
      if (place - last > NARROWEST) {
        crossed.add(bearer);
        last = place;
      }
    }
    return crossed;
  }

  /** The length of a line of the patch that each bearer carries, by the lever rule. */
  private double[] shares(Polygon patch, Vector side, double at, List<Bearer> crossed) {
    Range chord = patch.chord(side, at, span);
    Zone.Reach loaded = new Zone.Reach(chord.min(), chord.max());
    double[] places =
        crossed.stream().mapToDouble(each -> each.point(side, at).dot(span)).toArray();
    double[] shares = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      if (i == 0) {
        shares[i] += loaded.overlap(Double.NEGATIVE_INFINITY, places[i]);
      } else if (loaded.overlap(places[i - 1], places[i]) > 0) {
        double length = loaded.overlap(places[i - 1], places[i]);
        double centre = Math.max(chord.min(), places[i - 1]) + length / 2;
        double far = (centre - places[i - 1]) / (places[i] - places[i - 1]);
        shares[i - 1] += length * (1 - far);
        shares[i] += length * far;
      }
      if (i == places.length - 1) {
        shares[i] += loaded.overlap(places[i], Double.POSITIVE_INFINITY);
      }
    }
    return shares;
  }
}
