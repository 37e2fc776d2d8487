package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.M2;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PER_MILLE;

import org.prumo.concrete.mechanics.Failure;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** Shows how a section in bending was found to balance. */
final class FlexureWorking {
  private final Laws laws;
  private final Flexure.Reduction reduction;
  private final Clause clause;

  FlexureWorking(Flexure flexure) {
    laws = flexure.laws();
    reduction = flexure.reduction();
    clause = flexure.clause();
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
      calc.given("ψ", state.force() / (laws.stress() * area), NONE, "fullness of the diagram");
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

  void showResistance(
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
    if (reduction.factor(laws, state.strain(Flexure.deepest(section)), calc) != 1) {
      formula = "φ·(" + formula + ")";
    }
    if (axial != 0) {
      calc.given("yc", section.shape().centroid(), M, "depth of the concrete's centroid");
      formula += " − NEd·(yc − ac)";
    }
    calc.step("MRd", formula, moment, KNM, clause);
  }

  void showNeeded(
      Flexure.Demand demand, Failure state, BendingRules.Needed needed, Calculation calc) {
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
