package org.prumo.site.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.Figure;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Readings;
import org.prumo.design.api.Weights;
import org.prumo.model.api.Action;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.site.quake.Quakes;
import org.prumo.site.shape.Box;
import org.prumo.site.shape.Findings;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Setting;
import org.prumo.site.spi.StabilityRules;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Restraint;

/** Whether a structure stays on the ground: as a whole, and at each support. */
final class Equilibrium {
  /** A smaller pull on a support is rounding. */
  private static final double NO_PULL = 1e-5;

  /** A design action that tips or lifts, against a factor on the permanent load that holds. */
  private record Balance(String name, double action, double weight, double factor) {
    double ratio() {
      return action / Math.max(factor * weight, Double.MIN_NORMAL);
    }
  }

  private final Setting setting;
  private final StabilityRules rules;
  private final List<Vector> permanent;
  private final List<Restraint> bearings;

  Equilibrium(Setting setting, StabilityRules rules) {
    this.setting = setting;
    this.rules = rules;
    Map<String, Double> factors = new LinkedHashMap<>();
    setting.model().cases().values().stream()
        .filter(each -> each.action() == Action.PERMANENT)
        .forEach(each -> factors.put(each.id(), 1.0));
    this.permanent =
        Weights.onJoints(setting.frame(), setting.mesh().loading("permanent", factors));
    this.bearings =
        setting.frame().restraints().stream()
            .filter(each -> each.direction() == Direction.UZ)
            .toList();
  }

  /** Checks the whole as a rigid body on the outline of its supports, with nothing anchoring it. */
  void check(List<WindEffects.Push> winds, List<Quakes.Tipping> quakes) {
    Box footprint = Box.around(bearings.stream().map(each -> position(each.joint())));
    for (Heading axis : Heading.axes(setting.frame())) {
      List<Balance> balances = new ArrayList<>();
      for (Heading heading :
          Heading.senses(setting.frame()).stream().filter(each -> each.axis() == axis).toList()) {
        Vector edge =
            heading
                .along()
                .times(footprint.to(heading.along()))
                .plus(Vector.Z.times(setting.base()));
        double holding = -tipping(permanent, edge, heading);
        for (WindEffects.Push wind : winds) {
          balances.add(
              new Balance(
                  wind.blow().loads().name(),
                  wind.factor() * tipping(wind.forces(), edge, heading),
                  holding,
                  rules.stabilising()));
        }
        quakes.stream()
            .filter(quake -> quake.axis() == axis)
            .forEach(
                quake ->
                    balances.add(
                        new Balance(quake.caseId(), quake.moment(), holding, quake.stabilising())));
      }
      check("Overturning along " + axis.letter(), "M", Unit.KNM, balances);
    }
    double weight = -permanent.stream().mapToDouble(Vector::z).sum();
    check(
        "Uplift",
        "F",
        Unit.KN,
        winds.stream()
            .map(
                wind ->
                    new Balance(
                        wind.blow().loads().name(),
                        wind.factor() * wind.total().z(),
                        weight,
                        rules.stabilising()))
            .toList());
  }

  private void check(String name, String symbol, Unit unit, List<Balance> balances) {
    Clause clause = rules.equilibriumClause();
    balances.stream()
        .filter(each -> each.action() > NO_PULL)
        .max(Comparator.comparingDouble(Balance::ratio))
        .map(
            worst ->
                Check.of(
                        name,
                        Check.Kind.STRENGTH,
                        clause,
                        calc -> {
                          calc.given(
                              symbol + "dst",
                              worst.action(),
                              unit,
                              "of " + worst.name() + ", factored");
                          calc.given(symbol + "G", worst.weight(), unit, "of the permanent load");
                          calc.given("γG", worst.factor(), Unit.NONE, "its factor where it holds");
                          return new Check.Comparison(
                              worst.action(),
                              calc.step(
                                  symbol + "stb",
                                  "γG·" + symbol + "G",
                                  worst.factor() * worst.weight(),
                                  unit,
                                  clause),
                              unit);
                        })
                    .under(worst.name())
                    .curedBy(
                        "Its own weight does not hold it down. Widen or ballast it; or anchor it, and say anchored=\"true\" in the site."))
        .ifPresent(setting.findings()::check);
  }

  /** The moment of some forces that tips the structure over an edge, towards a heading. */
  private double tipping(List<Vector> forces, Vector edge, Heading heading) {
    return IntStream.range(0, forces.size())
        .mapToDouble(
            joint -> position(joint).minus(edge).cross(forces.get(joint)).dot(heading.across()))
        .sum();
  }

  /** Lists the plain supports that pull on the ground at the ultimate state. */
  void listPulls(DesignContext context) {
    Map<String, Double> pulls = new LinkedHashMap<>();
    List<List<String>> rows = new ArrayList<>();
    for (Restraint bearing : bearings) {
      Joint joint = setting.frame().joints().get(bearing.joint());
      if (setting.model().supports().stream()
          .anyMatch(support -> support.touches(joint.position()))) {
        Readings reaction =
            context.readings(
                LimitState.ULTIMATE,
                joint.position(),
                response -> new double[] {response.reaction(bearing.joint()).linear().z()});
        double pull = reaction.greatest(-1);
        if (pull > NO_PULL) {
          pulls.put(joint.name(), pull);
          rows.add(
              List.of(
                  joint.name(),
                  Quantity.figures(Unit.KN.express(pull)),
                  reaction.governing(-1).name()));
        }
      }
    }
    pulls.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .ifPresent(
            worst -> {
              Findings findings = setting.findings();
              findings.value("uplift", worst.getValue(), Unit.KN);
              findings.assume(
                  "The foundations hold down the supports that pull on them: "
                      + pulls.size()
                      + " do, "
                      + worst.getKey()
                      + " most, by "
                      + Unit.KN.format(worst.getValue())
                      + ".");
              findings.figure(
                  () ->
                      new Figure.Table(
                          "Supports that pull, " + findings.code(),
                          List.of("Support", "Pull kN", "Combination"),
                          rows));
            });
  }

  private Vector position(int joint) {
    return setting.frame().joints().get(joint).position();
  }
}
