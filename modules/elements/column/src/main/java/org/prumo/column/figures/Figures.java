package org.prumo.column.figures;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.prumo.column.audit.Audited;
import org.prumo.column.audit.Demand;
import org.prumo.column.frame.Lift;
import org.prumo.concrete.api.Thrust;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Figure;

/** All that is shown of a column or a wall. */
public final class Figures {
  private Figures() {}

  /** A member's elevation, then a section and charts for each run of lifts with one cage. */
  public static List<Figure> of(List<Audited> lifts, List<Run> runs, double foot) {
    Lift first = lifts.get(0).lift();
    String leg = first.element().members().size() > 1 ? ", " + first.member().id() : "";
    List<Figure> figures =
        new ArrayList<>(List.of(Drawings.elevation("Elevation" + leg, lifts, runs, foot)));
    int from = 0;
    for (int i = 1; i <= lifts.size(); i++) {
      if (i == lifts.size() || !isAlike(lifts.get(from), lifts.get(i))) {
        int lowest = lifts.get(from).lift().number();
        String suffix =
            leg
                + (i - from == 1
                    ? ", lift " + lowest
                    : ", lifts " + lowest + " to " + lifts.get(i - 1).lift().number());
        figures.add(Drawings.section("Section" + suffix, lifts.get(from)));
        figures.addAll(new Charts(suffix, lifts.subList(from, i)).all());
        from = i;
      }
    }
    return figures;
  }

  private static boolean isAlike(Audited one, Audited other) {
    return one.fitted().equals(other.fitted()) && one.ties().equals(other.ties());
  }

  /** One row for each lift. */
  public static Figure.Table table(List<Audited> lifts) {
    return new Figure.Table(
        "Lifts",
        List.of(
            "Lift",
            "Bars",
            "ρ (%)",
            "Ties",
            "Lap (mm)",
            "l0y (m)",
            "l0z (m)",
            "λy",
            "λz",
            "NEd (kN)",
            "MyEd (kN·m)",
            "MzEd (kN·m)",
            "Utilisation",
            "Exponent rule"),
        lifts.stream().map(Figures::row).toList());
  }

  private static List<String> row(Audited lift) {
    Demand demand = lift.demand();
    Thrust thrust = lift.governing().point().thrust();
    return List.of(
        lift.lift().member().id() + ":" + lift.lift().number(),
        lift.fitted().describe(),
        fixed(100 * lift.fitted().measured().steel() / demand.basis().body().area(), 2),
        lift.ties().toString(),
        fixed(MM.express(lift.lap()), 0),
        fixed(demand.aboutY().length(Calculation.QUIET), 2),
        fixed(demand.aboutZ().length(Calculation.QUIET), 2),
        fixed(demand.aboutY().slenderness(), 0),
        fixed(demand.aboutZ().slenderness(), 0),
        fixed(KN.express(thrust.n()), 0),
        fixed(KNM.express(thrust.my()), 1),
        fixed(KNM.express(thrust.mz()), 1),
        fixed(lift.strength().utilisation(), 2),
        fixed(lift.bending().exponentRule(thrust, Calculation.QUIET), 2));
  }

  private static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "–";
  }
}
