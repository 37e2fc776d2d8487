package org.prumo.beam.choose;

import java.util.Optional;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Unit;

/** A width and a depth to start from, for the spans and the loads that a line has. */
public record FirstSize(double b, double h) {
  private static final double STEP = 0.05;
  private static final double DEEPEST = 3;

  /** The tension steel, as a share of the web, that is still easy to place. */
  private static final double EASY_STEEL = 0.011;

  /** About the greatest factor that a code puts on self-weight, times the weight of concrete. */
  private static final double FACTORED_WEIGHT = 1.4 * Unit.KN_PER_M3.of(25);

  /**
   * The shallowest rectangle, about two and a half times as deep as wide, that suits every span.
   */
  public static Optional<FirstSize> of(Demand demand) {
    for (int steps = 6; steps * STEP <= DEEPEST; steps++) {
      FirstSize size = new FirstSize(Math.max(4, Math.rint(steps / 2.5)) * STEP, steps * STEP);
      if (demand.spans().stream().allMatch(forces -> size.suits(demand.basis(), forces))) {
        return Optional.of(size);
      }
    }
    return Optional.empty();
  }

  /** Spans over depths at which deflection seldom governs. */
  private static double slenderness(SpanKind kind) {
    return switch (kind) {
      case SIMPLE -> 13;
      case END -> 15;
      case INNER -> 17;
      case CANTILEVER -> 6;
    };
  }

  private boolean suits(Basis basis, SpanForces forces) {
    double length = forces.span().length();
    double weight = FACTORED_WEIGHT * Math.max(0, b * h - forces.span().shape().area());
    boolean cantilever = forces.span().isCantilever();
    double moment =
        Math.max(
                forces.peak(Face.BOTTOM).moment(Face.BOTTOM),
                forces.peak(Face.TOP).moment(Face.TOP))
            + weight * length * length / (cantilever ? 2 : 8);
    double shear =
        forces.peak(sample -> sample.shear().size()).shear().size()
            + weight * length / (cantilever ? 1 : 2);
    Shape shape = Shape.rectangle(b, h);
    double d = Math.min(0.9 * h, h - 0.05);
    BendingRules bending = basis.clauses().bending();
    BendingRules.Needed needed =
        bending.needed(
            shape,
            basis.grades(),
            d,
            h - d,
            Math.max(0, moment),
            0,
            bending.depthLimit(basis.grades(), 1, Calculation.QUIET),
            Calculation.QUIET);
    double crushing =
        basis
            .clauses()
            .shear()
            .crushing(new Web(shape, basis.grades(), d, 0, 0), Truss.of(1), Calculation.QUIET);
    return h >= length / slenderness(forces.span().kind())
        && needed.compression() == 0
        && needed.tension() <= EASY_STEEL * b * d
        && shear <= 0.7 * crushing;
  }
}
