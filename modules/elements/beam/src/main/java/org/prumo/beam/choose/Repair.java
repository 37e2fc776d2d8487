package org.prumo.beam.choose;

import org.prumo.beam.audit.Finding;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;

/** The steel that one failed check asks to be added to the next layout. */
record Repair(Margins margins, SpanCage cage, SpanNeeds needs, Finding failure) {
  /** The utilisation beyond which a neutral axis, or a stress, is past helping with bars. */
  private static final double PAST_HELP = 2.5;

  /** Adds it, and says whether there was anything to add. */
  boolean make() {
    double utilisation = failure.plain().utilisation();
    double length = cage.forces().span().length();
    return switch (failure.remedy()) {
      case STRONGER -> multiply(utilisation, 0.08 * length);
      case LESS_STRESS -> multiply(Math.pow(utilisation, 0.8), 0.12 * length);
      case COMPRESSION -> compress(utilisation);
      case PRESENT -> {
        margins.provide(
            failure.face(),
            needs.near(failure.x()),
            1.001 * failure.plain().comparison().orElseThrow().demand());
        yield true;
      }
      case STIFFER -> stiffen(utilisation);
      case SECTION, NONE -> false;
    };
  }

  /** What a need must be multiplied by for the bars at a place to grow by a factor. */
  private double factor(Face face, double x, double growth, double most) {
    double slack = Math.max(1, cage.anchored(x, face) / Math.max(1e-9, needs.anchored(face, x)));
    return Math.max(1.03, Math.min(most, 1.005 * growth * slack));
  }

  private boolean multiply(double growth, double reach) {
    double x = failure.x();
    return margins.multiply(
        failure.face(), x - reach, x + reach, factor(failure.face(), x, growth, 1.3));
  }

  private boolean compress(double utilisation) {
    double x = failure.x();
    Face other = failure.face().opposite();
    double reach = Math.max(cage.forces().shape().h(), 0.1 * cage.forces().span().length());
    double counted = cage.resisting(x, failure.face(), false).compression().area();
    double area =
        counted + 1.15 * Math.max(0.02, 1 - 1 / utilisation) * cage.anchored(x, failure.face());
    margins.compress(
        other, x - reach, x + reach, Math.max(area, 1.1 * margins.floor(other, x, true)));
    return utilisation < PAST_HELP;
  }

  /** More tension bars first; then bars at the other face too, against creep and shrinkage. */
  private boolean stiffen(double utilisation) {
    SpanForces forces = cage.forces();
    Face face = failure.face();
    double peak = forces.peak(face).x();
    double reach = forces.span().isCantilever() ? forces.span().length() : 0;
    if (margins.factor(face, peak) > 1.3) {
      double half = 0.3 * forces.span().length();
      margins.compress(face.opposite(), peak - half, peak + half, 0.5 * cage.anchored(peak, face));
    }
    return utilisation < PAST_HELP
        && margins.multiply(
            face,
            forces.from() - reach,
            forces.to() + reach,
            factor(face, peak, utilisation * utilisation, 1.6));
  }
}
