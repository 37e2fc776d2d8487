package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.PER_MILLE;

import java.util.function.DoubleUnaryOperator;
import org.prumo.concrete.mechanics.Failure;
import org.prumo.concrete.mechanics.Roots;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/**
 * Bending with axial force at the ultimate state, by strain compatibility, for any code's laws. Its
 * conventions are those of {@link BendingRules}.
 */
public record Flexure(Laws laws, Reduction reduction, Clause clause) {
  /** A neutral axis this many depths away stands for uniform strain. */
  private static final double FAR = 1000;

  private static final double ROUNDING = 1e-9;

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
    double x = balance(excess, shape.h(), ROUNDING * Math.abs(axial));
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
      showResistance(section, state, axial, moment, calc);
    }
    return new BendingRules.Resistance(moment, Math.max(0, x), section.d(), true);
  }

  /** The depth of the deepest bars that have any area. */
  public static double deepest(RcSection section) {
    double deepest = 0;
    for (Layer layer : section.layers()) {
      if (layer.area() > 0) {
        deepest = Math.max(deepest, layer.depth());
      }
    }
    return deepest > section.shape().h() / 2 ? deepest : section.shape().h();
  }

  /** The neutral axis at which the excess of tension is nil; not a number if there is none. */
  private static double balance(DoubleUnaryOperator excess, double h, double slack) {
    if (excess.applyAsDouble(0) < 0) {
      double most = excess.applyAsDouble(-FAR * h);
      if (most <= 0) {
        return most >= -slack ? -FAR * h : Double.NaN;
      }
      return Roots.between(excess, -FAR * h, 0);
    }
    if (excess.applyAsDouble(h) <= 0) {
      return Roots.between(excess, 0, h);
    }
    double least = excess.applyAsDouble(FAR * h);
    if (least >= 0) {
      return least <= slack ? FAR * h : Double.NaN;
    }
    return Roots.between(excess, h, FAR * h);
  }

  /** The steel for a moment and an axial force. */
  public BendingRules.Needed needed(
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
      showNeeded(demand, state, needed, calc);
    }
    return needed;
  }

  /** The forces to bear, with the moment taken about the tension bars. */
  private record Demand(Shape shape, double d, double d2, double moment, double axial) {}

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

  private void showConcrete(Shape shape, Failure state, String why, Calculation calc) {
    if (state.x() <= 0) {
      calc.step("Fc", "0", 0, KN, clause);
      calc.given("ac", 0, M, "no concrete is compressed");
      return;
    }
    calc.given("x", state.x(), M, why);
    calc.given("εc", -state.strain(0), PER_MILLE, "at the compressed face");
    double area = shape.areaAbove(laws.block() > 0 ? laws.block() * state.x() : state.x());
    calc.given("σcd", laws.stress(), MPA, "greatest stress in the concrete");
    if (laws.block() > 0) {
      calc.given("Acc", area, M2, "area of the stress block");
      calc.step("Fc", "σcd·Acc", state.force(), KN, clause);
    } else {
      calc.given("Acc", area, M2, "area above the neutral axis");
      calc.given("ψ", state.force() / (laws.stress() * area), Unit.NONE, "fullness of the diagram");
      calc.step("Fc", "ψ·σcd·Acc", state.force(), KN, clause);
    }
    calc.given("ac", state.momentAboutTop() / state.force(), M, "depth at which Fc acts");
  }

  private void showBars(String name, Failure state, double depth, Calculation calc) {
    if (state.x() > 0) {
      calc.given("εs" + name, state.strain(depth), PER_MILLE, "tension positive");
    }
    boolean net = state.stress(depth) != laws.barStress(state.strain(depth));
    calc.given(
        "σs" + name,
        state.stress(depth),
        MPA,
        net ? "net of the concrete displaced" : "from the bars' law");
  }

  private void showResistance(
      RcSection section, Failure state, double axial, double moment, Calculation calc) {
    calc.given("d", section.d(), M, "effective depth, to the centroid of the tension bars");
    showConcrete(section.shape(), state, "neutral axis, at which the forces balance", calc);
    StringBuilder sum = new StringBuilder();
    int count = 0;
    for (Layer layer : section.layers()) {
      if (layer.area() > 0) {
        String name = Integer.toString(++count);
        calc.given("As" + name, layer.area(), CM2, "bars in layer " + name);
        calc.given("d" + name, layer.depth(), M, "their depth");
        showBars(name, state, layer.depth(), calc);
        sum.append(count > 1 ? " + " : "").append("As#·σs#·(d# − ac)".replace("#", name));
      }
    }
    String formula = count == 0 ? "0" : sum.toString();
    if (reduction.factor(laws, state.strain(deepest(section)), calc) != 1) {
      formula = "φ·(" + formula + ")";
    }
    if (axial != 0) {
      calc.given("yc", section.shape().centroid(), M, "depth of the concrete's centroid");
      formula += " − NEd·(yc − ac)";
    }
    calc.step("MRd", formula, moment, KNM, clause);
  }

  private void showNeeded(
      Demand demand, Failure state, BendingRules.Needed needed, Calculation calc) {
    boolean doubly = needed.compression() > 0;
    showConcrete(
        demand.shape(),
        state,
        needed.tension() == 0
            ? "neutral axis, at which the bars at d are idle"
            : doubly ? "neutral axis, held at its limit" : "neutral axis, at which Fc resists Ms",
        calc);
    String phi = reduction.factor(laws, state.strain(demand.d()), calc) == 1 ? "" : "/φ";
    if (!doubly && needed.tension() == 0) {
      calc.remark("The concrete alone bears these forces.");
      return;
    }
    showBars("", state, demand.d(), calc);
    String axial = demand.axial() == 0 ? "" : " + NEd" + phi;
    if (doubly) {
      calc.given("d2", demand.d2(), M, "depth of the bars at the compressed face");
      showBars("2", state, demand.d2(), calc);
      calc.step(
          "As2", "(Fc·(d − ac) − Ms" + phi + ")/((d − d2)·σs2)", needed.compression(), CM2, clause);
      calc.step("As", "(Fc − As2·σs2" + axial + ")/σs", needed.tension(), CM2, clause);
    } else {
      calc.step("As", "(Ms" + phi + "/(d − ac)" + axial + ")/σs", needed.tension(), CM2, clause);
    }
  }
}
