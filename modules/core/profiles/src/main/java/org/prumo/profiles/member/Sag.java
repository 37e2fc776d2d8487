package org.prumo.profiles.member;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Readings;
import org.prumo.design.api.Situation;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Member;
import org.prumo.model.api.Vector;
import org.prumo.profiles.api.Axis;
import org.prumo.profiles.api.Bracing;
import org.prumo.profiles.api.Piece;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Response;

/**
 * The greatest deflection of a span under the characteristic loads: from the line between its ends,
 * or for a cantilever from its root.
 *
 * @param axis the axis that it bends about
 * @param span twice the length for a cantilever
 * @param inertia that of the profile that it was analysed with
 */
record Sag(Axis axis, double at, double size, double span, double inertia, Situation situation) {
  private static final int PARTS = 20;

  /** Of each span that the member is part of, in each plane in which it is free. */
  static List<Sag> of(Member member, Restraints restraints, List<Bay> bays, DesignContext context) {
    Map<List<Object>, Sag> sags = new LinkedHashMap<>();
    for (Bay bay : bays) {
      Span strong = Span.around(bay.at(), restraints.bearings(), restraints.run());
      sags.computeIfAbsent(
          List.of(Axis.Y, strong), key -> of(member, bay, strong, Axis.Y, context));
      if (restraints.held() == Bracing.Held.NEITHER) {
        sags.computeIfAbsent(
            List.of(Axis.Z, bay.z()), key -> of(member, bay, bay.z(), Axis.Z, context));
      }
    }
    return List.copyOf(sags.values());
  }

  private static Sag of(Member member, Bay bay, Span span, Axis axis, DesignContext context) {
    Axes axes = Surroundings.axes(member, bay.at());
    Vector direction = axis == Axis.Y ? axes.z() : axes.y();
    Mesh mesh = context.mesh(LimitState.CHARACTERISTIC);
    Readings readings =
        context.readings(
            LimitState.CHARACTERISTIC,
            member.point(bay.at()),
            response -> read(bay.restraints().run(), span, direction, mesh, response));
    double[] worst = new double[PARTS + 1];
    double size = -1;
    double at = 0;
    for (int i = 0; i <= PARTS; i++) {
      for (int sign : new int[] {1, -1}) {
        double[] weights = new double[PARTS + 1];
        weights[i] = sign;
        double here = readings.greatest(weights);
        if (here > size) {
          size = here;
          worst = weights;
          at = max(0, min(member.length(), span.at((double) i / PARTS)));
        }
      }
    }
    return new Sag(
        axis,
        at,
        size,
        span.length() * (span.root().isPresent() ? 2 : 1),
        bay.profile().properties().about(axis).inertia(),
        readings.governing(worst));
  }

  private static double[] read(Run run, Span span, Vector direction, Mesh mesh, Response response) {
    Map<String, Diagram> diagrams = new HashMap<>();
    double[] moved = new double[PARTS + 1];
    for (int i = 0; i <= PARTS; i++) {
      Station place = span.station((double) i / PARTS);
      Run.Leg leg = run.leg(place);
      moved[i] =
          diagrams
              .computeIfAbsent(leg.member().id(), id -> mesh.diagram(leg.member(), response))
              .displacement(leg.own(place.at()))
              .dot(direction);
    }
    double start =
        span.root().filter(root -> root != span.from()).isPresent() ? moved[PARTS] : moved[0];
    double end = span.root().isPresent() ? start : moved[PARTS];
    Arrays.setAll(moved, i -> moved[i] - start - (end - start) * i / PARTS);
    return moved;
  }

  /** For another profile, the deflection goes with the inverse of the second moment. */
  Check.Comparison compare(Optional<Piece> trial, double ratio, Calculation calc) {
    calc.given("L", span, M, "the span, or twice a cantilever");
    calc.given("n", ratio, NONE, "");
    double scale =
        trial.map(piece -> inertia / piece.properties().about(axis).inertia()).orElse(1.0);
    return new Check.Comparison(
        calc.given("δ", size * scale, MM, axis.pick("along local z", "along local y")),
        calc.step("δmax", "L/n", span / ratio, MM, Clause.NONE),
        MM);
  }
}
