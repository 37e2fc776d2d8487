package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM4;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.concrete.spi.ServiceRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * The stresses in a cracked, elastic section under a moment and an axial force.
 *
 * @param top the stress that concrete would have at the top; tension is positive
 * @param gradient its growth with depth
 */
public record CrackedStresses(RcSection section, double ratio, double top, double gradient) {
  /** The stiffness left to cracked concrete, which keeps one layer of bars from being a hinge. */
  private static final double TRACE = 1e-9;

  private static final int MOST_STEPS = 100;

  /** For a modular ratio, and forces in service about the concrete's centroid. */
  public static CrackedStresses of(
      RcSection section, double ratio, double moment, double axial, Calculation calc) {
    section.shape().show(calc);
    calc.given("M", moment, KNM, "moment in service, not factored");
    calc.given("n", ratio, NONE, "modular ratio");
    if (calc.isRecording()) {
      calc.given("As", section.tension().area(), CM2, "tension bars");
      calc.given("d", section.d(), M, "effective depth, to their centroid");
    }
    if (axial != 0) {
      CrackedStresses found = withAxial(section, ratio, moment, axial);
      calc.given("N", axial, KN, "axial force in service, tension positive");
      calc.given("x", found.x(), M, "compressed depth of the cracked section");
      calc.given("σc", found.concrete(), MPA, "greatest compression, from equilibrium");
      calc.given("σs", found.steel(), MPA, "in the tension bars, from equilibrium");
      return found;
    }
    Stage stage = Stage.cracked(section, ratio, ratio);
    double gradient = moment / stage.inertia();
    CrackedStresses found = new CrackedStresses(section, ratio, -gradient * stage.x(), gradient);
    if (calc.isRecording()) {
      calc.given("x", stage.x(), M, "neutral axis of the cracked section");
      calc.given("I2", stage.inertia(), CM4, "its second moment of area");
      calc.step("σc", "M·x/I2", found.concrete(), MPA, Clause.NONE);
      calc.step("σs", "n·M·(d − x)/I2", found.steel(), MPA, Clause.NONE);
    }
    return found;
  }

  /** Solves again and again with the concrete that the last solution left compressed. */
  private static CrackedStresses withAxial(
      RcSection section, double ratio, double moment, double axial) {
    Shape shape = section.shape();
    double aboutTop = moment + axial * shape.centroid();
    double from = 0;
    double to = shape.h();
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] sums = new double[3];
      for (int order = 0; order < 3; order++) {
        sums[order] =
            shape.momentAbove(to, order)
                - shape.momentAbove(from, order)
                + TRACE * shape.momentAbove(shape.h(), order);
      }
      for (Layer layer : section.layers()) {
        sums[0] += ratio * layer.area();
        sums[1] += ratio * layer.area() * layer.depth();
        sums[2] += ratio * layer.area() * layer.depth() * layer.depth();
      }
      double determinant = sums[0] * sums[2] - sums[1] * sums[1];
      double top = (axial * sums[2] - aboutTop * sums[1]) / determinant;
      double gradient = (aboutTop * sums[0] - axial * sums[1]) / determinant;
      double axis = Math.max(0, Math.min(shape.h(), -top / gradient));
      double nextFrom = gradient < 0 ? axis : 0;
      double nextTo = gradient < 0 ? shape.h() : axis;
      if (Math.abs((nextTo - nextFrom) - (to - from)) < 1e-9
          && (nextTo == nextFrom || Math.abs(nextFrom - from) < 1e-9)) {
        return new CrackedStresses(section, ratio, top, gradient);
      }
      from = nextFrom;
      to = nextTo;
    }
    return new CrackedStresses(section, ratio, Double.NaN, Double.NaN);
  }

  /** The stress that uncracked concrete would have at a depth; tension is positive. */
  public double at(double depth) {
    return top + gradient * depth;
  }

  /** The depth that is compressed from the top. */
  public double x() {
    if (top >= 0) {
      return 0;
    }
    return gradient > 0 ? Math.min(-top / gradient, section.shape().h()) : section.shape().h();
  }

  /** The greatest compression in the concrete, as a size. */
  public double concrete() {
    return Math.max(0, -Math.min(top, at(section.shape().h())));
  }

  /** The tension at the centroid of the bars below mid-depth; zero if they are compressed. */
  public double steel() {
    return Math.max(0, ratio * at(section.d()));
  }

  /** The greatest compression in the concrete, and the greatest tension in any layer. */
  public ServiceRules.Stresses greatest(Calculation calc) {
    double most = steel();
    for (Layer layer : section.layers()) {
      if (layer.area() > 0) {
        most = Math.max(most, ratio * at(layer.depth()));
      }
    }
    calc.given("σs,max", most, MPA, "in the most stretched layer");
    return new ServiceRules.Stresses(concrete(), most);
  }
}
