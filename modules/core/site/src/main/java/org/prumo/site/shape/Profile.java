package org.prumo.site.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/**
 * What an action along one axis does to each storey, from the lowest up.
 *
 * @param shears of design
 * @param moments of design, about each storey's foot
 * @param drifts over the storey's height, as they are held against the code's limit
 */
public record Profile(List<Double> shears, List<Double> moments, List<Double> drifts) {
  public static Profile of(double[] shears, double[] moments, double[] drifts) {
    return new Profile(sizes(shears), sizes(moments), sizes(drifts));
  }

  private static List<Double> sizes(double[] values) {
    return Arrays.stream(values).map(Math::abs).boxed().toList();
  }

  /** The greater of both at each storey. */
  public Profile with(Profile other) {
    return new Profile(
        greater(shears, other.shears),
        greater(moments, other.moments),
        greater(drifts, other.drifts));
  }

  private static List<Double> greater(List<Double> one, List<Double> other) {
    return IntStream.range(0, one.size())
        .mapToObj(i -> Math.max(one.get(i), other.get(i)))
        .toList();
  }

  /** Shows it as three charts and a table; the action is such as "wind along X". */
  public void show(String action, List<Tier> tiers, Findings findings) {
    List<Figure.Point> slope = new ArrayList<>();
    IntStream.range(0, tiers.size())
        .forEach(i -> slope.add(new Figure.Point(moments.get(i), tiers.get(i).bottom())));
    slope.add(new Figure.Point(0, tiers.get(tiers.size() - 1).top()));
    chart(
        "Storey shear, " + action,
        new Figure.Axis("Design shear", Unit.KN),
        steps(shears, tiers),
        findings);
    chart(
        "Overturning moment, " + action,
        new Figure.Axis("Design moment", Unit.KNM),
        slope,
        findings);
    chart(
        "Drift, " + action,
        new Figure.Axis("Drift over height", Unit.PER_MILLE),
        steps(drifts, tiers),
        findings);
    findings.figure(
        () ->
            new Figure.Table(
                "Storeys, " + action + ", " + findings.code(),
                List.of("Storey", "Level m", "Design shear kN", "Design moment kN·m", "Drift ‰"),
                IntStream.iterate(tiers.size() - 1, i -> i >= 0, i -> i - 1)
                    .mapToObj(
                        i ->
                            List.of(
                                tiers.get(i).name(),
                                Quantity.figures(tiers.get(i).top()),
                                Quantity.figures(Unit.KN.express(shears.get(i))),
                                Quantity.figures(Unit.KNM.express(moments.get(i))),
                                Quantity.figures(Unit.PER_MILLE.express(drifts.get(i)))))
                    .toList()));
  }

  private static List<Figure.Point> steps(List<Double> values, List<Tier> tiers) {
    List<Figure.Point> points = new ArrayList<>();
    for (int i = 0; i < tiers.size(); i++) {
      points.add(new Figure.Point(values.get(i), tiers.get(i).bottom()));
      points.add(new Figure.Point(values.get(i), tiers.get(i).top()));
    }
    points.add(new Figure.Point(0, tiers.get(tiers.size() - 1).top()));
    return points;
  }

  private static void chart(
      String title, Figure.Axis x, List<Figure.Point> points, Findings findings) {
    findings.figure(
        () ->
            new Figure.Chart(
                title,
                x,
                new Figure.Axis("Level", Unit.M),
                false,
                List.of(new Figure.Series(findings.code(), Figure.Role.DEMAND, points))));
  }
}
