package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.prumo.concrete.mechanics.Failure;
import org.prumo.concrete.mechanics.Roots;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * Bending with axial force at the ultimate state, by strain compatibility, for any code's laws. Its
 * conventions are those of {@link BendingRules}.
 */
public record Flexure(Laws laws, Reduction reduction, Clause clause) {
  /** A neutral axis this many depths away stands for uniform strain. */
  private static final double FAR = 1000;

  private static final double ROUNDING = 1e-9;
  private static final int FOLD_STEPS = 10;

  /** A code's strength reduction factor. */
  @FunctionalInterface
  public interface Reduction {
    /** For codes that factor the materials instead. */
    Reduction NONE = (laws, strain, calc) -> 1;

    /** The factor for the strain in the deepest bars. */
    double factor(Laws laws, double strain, Calculation calc);
  }

  private double phi(Failure state, double depth) {
    return reduction.factor(laws, state.strain(depth), Calculation.QUIET);
  }

  /** What given bars resist. Its d is that of their centroid. */
  public BendingRules.Resistance resistance(RcSection section, double axial, Calculation calc) {
    Shape shape = section.shape();
    double deepest = deepest(section);
    DoubleUnaryOperator excess =
        x -> {
          Failure state = Failure.at(laws, shape, deepest, x);
          double sum = -state.force();
          for (Layer layer : section.layers()) {
            sum += layer.area() * state.stress(layer.depth());
          }
          return phi(state, deepest) * sum - axial;
        };
    double from = mayFold(axial) ? pastFolds(excess, deepest) : 0;
    double x = balance(excess, from, shape.h(), ROUNDING * Math.abs(axial));
    shape.show(calc);
    calc.given("NEd", axial, KN, "factored axial force, tension positive");
    if (Double.isNaN(x)) {
      calc.remark("The section cannot bear this axial force, whatever the moment.");
      return new BendingRules.Resistance(0, axial > 0 ? 0 : shape.h(), section.d(), false);
    }
    Failure state = Failure.at(laws, shape, deepest, x);
    double centroid = shape.centroid();
    double moment = state.momentAbout(centroid);
    for (Layer layer : section.layers()) {
      moment += layer.area() * state.stress(layer.depth()) * (layer.depth() - centroid);
    }
    moment *= phi(state, deepest);
    if (calc.isRecording()) {
      new FlexureWorking(this).showResistance(section, state, axial, moment, calc);
    }
    return new BendingRules.Resistance(moment, Math.max(0, x), section.d(), true);
  }

  /** The depth of the deepest bars that have any area, or else of the deepest place for bars. */
  public static double deepest(RcSection section) {
    double middle = section.shape().h() / 2;
    double bars = 0;
    double place = 0;
    for (Layer layer : section.layers()) {
      place = Math.max(place, layer.depth());
      if (layer.area() > 0) {
        bars = Math.max(bars, layer.depth());
      }
    }
    if (bars > middle) {
      return bars;
    }
    return place > middle ? place : section.shape().h();
  }

  /**
   * Under compression a reduction factor can fall faster than the concrete's force grows, so that
   * several neutral axes balance. The deepest is then the safe one.
   */
  private boolean mayFold(double axial) {
    return axial < 0 && !reduction.equals(Reduction.NONE);
  }

  /** A neutral axis that is too shallow, below which only the deepest balance is left. */
  private double pastFolds(DoubleUnaryOperator excess, double deepest) {
    double yielding =
        deepest * laws.crushingStrain() / (laws.crushingStrain() + laws.yieldStrain());
    for (int step = 0; step <= FOLD_STEPS; step++) {
      double x = yielding * (1 - 0.5 * step / FOLD_STEPS);
      if (excess.applyAsDouble(x) > 0) {
        return x;
      }
    }
    return 0;
  }

  /** The neutral axis at which the excess of tension is nil; not a number if there is none. */
  private static double balance(DoubleUnaryOperator excess, double from, double h, double slack) {
    if (excess.applyAsDouble(from) < 0) {
      double most = excess.applyAsDouble(-FAR * h);
      if (most <= 0) {
        return most >= -slack ? -FAR * h : Double.NaN;
      }
      return Roots.between(excess, -FAR * h, 0);
    }
    if (excess.applyAsDouble(h) <= 0) {
      return Roots.between(excess, from, h);
    }
    // With more steel on top, a tilted plane of strain can bear more than a uniform one.
    double strongest =
        excess.applyAsDouble(FAR * h) < 0
            ? FAR * h
            : h / Roots.lowest(share -> excess.applyAsDouble(h / share), 1 / FAR, 1);
    double least = excess.applyAsDouble(strongest);
    if (least >= 0) {
      return least <= slack ? strongest : Double.NaN;
    }
    return Roots.between(excess, h, strongest);
  }

  /** The steel for a moment and an axial force. */
  public BendingRules.Needed needed(
      Shape shape,
      Grades grades,
      double d,
      double d2,
      double moment,
      double axial,
      double depthLimit,
      Calculation calc) {
    if (mayFold(axial)) {
      BendingRules.Needed trial = steel(shape, d, d2, moment, axial, depthLimit, Calculation.QUIET);
      RcSection section =
          new RcSection(
              shape,
              grades,
              List.of(new Layer(d, trial.tension()), new Layer(d2, trial.compression())));
      if (Double.isFinite(trial.tension() + trial.compression())
          && resistance(section, axial, Calculation.QUIET).moment() < moment * (1 - 1e-7)) {
        calc.remark("Under this much compression the least reduction factor is used.");
        Reduction least = (same, strain, again) -> reduction.factor(same, 0, again);
        return new Flexure(laws, least, clause)
            .steel(shape, d, d2, moment, axial, depthLimit, calc);
      }
    }
    return steel(shape, d, d2, moment, axial, depthLimit, calc);
  }

  private BendingRules.Needed steel(
      Shape shape,
      double d,
      double d2,
      double moment,
      double axial,
      double depthLimit,
      Calculation calc) {
    shape.show(calc);
    calc.given("d", d, M, "effective depth");
    calc.given("MEd", moment, KNM, "factored moment");
    double aboutBars = moment - axial * (d - shape.centroid());
    if (axial == 0) {
      calc.step("Ms", "MEd", aboutBars, KNM, Clause.NONE);
    } else {
      calc.given("NEd", axial, KN, "factored axial force, tension positive");
      calc.given("yc", shape.centroid(), M, "depth of the concrete's centroid");
      calc.step("Ms", "MEd − NEd·(d − yc)", aboutBars, KNM, Clause.NONE);
    }
    if (moment == 0 && axial == 0) {
      return new BendingRules.Needed(0, 0, 0);
    }
    Demand demand = new Demand(shape, d, d2, aboutBars, axial);
    Failure state = Failure.at(laws, shape, d, neutralAxis(demand, depthLimit * d));
    double upper = upperForce(demand, state);
    double lower = lowerForce(demand, state);
    double slack = ROUNDING * (Math.abs(axial) + moment / d);
    boolean idle = Math.abs(upper) <= slack || (upper > 0 && state.x() > 0);
    double compression = idle ? 0 : area(upper, state.stress(d2));
    double tension = Math.abs(lower) <= slack ? 0 : area(lower, state.stress(d));
    BendingRules.Needed needed =
        new BendingRules.Needed(tension, compression, Math.max(0, state.x()));
    if (calc.isRecording()) {
      new FlexureWorking(this).showNeeded(demand, state, needed, calc);
    }
    return needed;
  }

  /** The forces to bear, with the moment taken about the tension bars. */
  record Demand(Shape shape, double d, double d2, double moment, double axial) {}

  private static double area(double force, double stress) {
    return force * stress > 0 ? force / stress : Double.POSITIVE_INFINITY;
  }

  /** The tension that equilibrium asks of the bars at d2. */
  private double upperForce(Demand demand, Failure state) {
    return (state.momentAbout(demand.d()) - demand.moment() / phi(state, demand.d()))
        / (demand.d() - demand.d2());
  }

  /** The tension that equilibrium asks of the bars at d. */
  private double lowerForce(Demand demand, Failure state) {
    return demand.axial() / phi(state, demand.d()) + state.force() - upperForce(demand, state);
  }

  /**
   * The neutral axis that leaves the upper bars idle, if the limit allows. Under so much
   * compression that no tension is left, it sinks until the lower bars are idle instead.
   */
  private double neutralAxis(Demand demand, double limit) {
    double far = FAR * demand.shape().h();
    if (demand.moment() <= 0) {
      return -far;
    }
    DoubleUnaryOperator upper =
        x -> upperForce(demand, Failure.at(laws, demand.shape(), demand.d(), x));
    DoubleUnaryOperator lower =
        x -> lowerForce(demand, Failure.at(laws, demand.shape(), demand.d(), x));
    double x = upper.applyAsDouble(limit) > 0 ? Roots.between(upper, 0, limit) : limit;
    if (demand.axial() >= 0 || lower.applyAsDouble(x) >= 0) {
      return x;
    }
    if (lower.applyAsDouble(demand.shape().h()) > 0) {
      return Roots.between(lower, x, demand.shape().h());
    }
    return lower.applyAsDouble(far) > 0 ? Roots.between(lower, demand.shape().h(), far) : far;
  }
}
