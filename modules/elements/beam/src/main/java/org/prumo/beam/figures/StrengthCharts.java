package org.prumo.beam.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.forces.Chord;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.Force;

/** The factored envelopes of a line, under what its bars and links resist. */
record StrengthCharts(Audit audit) {
  static final Figure.Axis ALONG = new Figure.Axis("Along the beam", Unit.M);

  Figure.Chart moments() {
    List<Figure.Series> series =
        new ArrayList<>(envelope("MEd, factored", Force.MY, Figure.Role.OTHER));
    for (Audit.Audited span : audit.spans()) {
      for (Face face : Face.CHORDS) {
        List<Figure.Point> resistance = audit.momentResistance(span, face);
        Chord chord = span.truss().chords(face).get(0);
        List<Figure.Point> demand =
            resistance.stream()
                .map(
                    point ->
                        new Figure.Point(point.x(), Math.max(0, chord.shifted(point.x()).moment())))
                .toList();
        double slack = span.cage().forces().negligibleMoment();
        compare(
            series,
            "MEd, factored and shifted",
            demand,
            "MRd of the bars, at their true d",
            resistance,
            face.sign(),
            slack);
      }
    }
    return new Figure.Chart(
        "Bending",
        ALONG,
        new Figure.Axis("Moment, all ultimate combinations", Unit.KNM),
        true,
        series);
  }

  Figure.Chart shears() {
    List<Figure.Series> series =
        new ArrayList<>(envelope("VEd, factored", Force.VZ, Figure.Role.OTHER));
    for (Audit.Audited span : audit.spans()) {
      List<Figure.Point> resistance = audit.shearResistance(span);
      List<Figure.Point> demand =
          span.cage().forces().samplesAnd(span.cage().linkBreaks()).stream()
              .map(
                  sample -> new Figure.Point(sample.x(), span.truss().shearForLinks(sample).size()))
              .toList();
      compare(series, "Size of VEd for the links", demand, "VRd of the links", resistance, 1, 0);
    }
    return new Figure.Chart(
        "Shear",
        ALONG,
        new Figure.Axis("Shear, all ultimate combinations", Unit.KN),
        false,
        series);
  }

  Figure.Chart steel() {
    List<Figure.Series> series = new ArrayList<>();
    for (Audit.Audited span : audit.spans()) {
      SpanCage cage = span.cage();
      List<Double> places =
          cage.forces().samplesAnd(cage.barBreaks()).stream().map(Sample::x).toList();
      for (Face face : Face.CHORDS) {
        series.add(
            new Figure.Series(
                "Provided",
                Figure.Role.OTHER,
                places.stream()
                    .map(x -> new Figure.Point(x, face.sign() * cage.area(x, face)))
                    .toList()));
        series.add(
            new Figure.Series(
                "Anchored",
                Figure.Role.RESISTANCE,
                places.stream()
                    .map(x -> new Figure.Point(x, face.sign() * cage.anchored(x, face)))
                    .toList()));
      }
    }
    return new Figure.Chart(
        "Steel", ALONG, new Figure.Axis("Bars; bottom is positive", Unit.CM2), true, series);
  }

  /** A chart for each of the other forces that the line has. */
  List<Figure.Chart> others() {
    List<Figure.Chart> charts = new ArrayList<>();
    for (Force force : List.of(Force.N, Force.T, Force.MZ, Force.VY)) {
      List<Figure.Series> series =
          envelope(force.key() + ", factored, as analysed", force, Figure.Role.DEMAND);
      if (series.stream()
          .flatMap(line -> line.points().stream())
          .anyMatch(point -> Math.abs(point.y()) > 1e-5)) {
        charts.add(
            new Figure.Chart(
                "Envelope of " + force.key(),
                ALONG,
                new Figure.Axis(force.key() + ", all ultimate combinations", force.unit()),
                false,
                series));
      }
    }
    return charts;
  }

  private List<Figure.Series> envelope(String name, Force force, Figure.Role role) {
    Demand demand = audit.demand();
    return Stream.of(1, -1)
        .map(
            sign ->
                new Figure.Series(
                    name,
                    role,
                    demand.stations().stream()
                        .map(
                            station ->
                                new Figure.Point(
                                    station.at(),
                                    demand
                                        .ultimate()
                                        .greatest(force, sign, station)
                                        .forces()
                                        .get(force)))
                        .toList()))
        .toList();
  }

  /**
   * Adds a demand and a resistance at the same places, and the stretches where the first is the
   * greater.
   */
  private static void compare(
      List<Figure.Series> series,
      String demandName,
      List<Figure.Point> demand,
      String resistanceName,
      List<Figure.Point> resistance,
      int sign,
      double slack) {
    series.add(new Figure.Series(demandName, Figure.Role.DEMAND, signed(demand, sign)));
    series.add(new Figure.Series(resistanceName, Figure.Role.RESISTANCE, signed(resistance, sign)));
    int first = -1;
    for (int i = 0; i <= demand.size(); i++) {
      boolean fails =
          i < demand.size()
              && demand.get(i).y() > Math.max(slack, resistance.get(i).y() * (1 + 1e-9));
      if (fails && first < 0) {
        first = i;
      } else if (!fails && first >= 0) {
        List<Figure.Point> gap = new ArrayList<>(demand.subList(first, i));
        gap.add(0, resistance.get(first));
        gap.add(resistance.get(i - 1));
        series.add(new Figure.Series("Not resisted", Figure.Role.FAILURE, signed(gap, sign)));
        first = -1;
      }
    }
  }

  private static List<Figure.Point> signed(List<Figure.Point> points, int sign) {
    return points.stream().map(point -> new Figure.Point(point.x(), sign * point.y())).toList();
  }
}
