package org.prumo.column.audit;

import static org.prumo.model.api.Unit.CM;
import static org.prumo.model.api.Unit.CM2;
import static org.prumo.model.api.Unit.CM2_PER_M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.prumo.column.model.Cage;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;

/** The code's rules on sizes, cover, bars, ties and laps. */
final class CageAudit {
  private final Demand demand;
  private final Fitted fitted;
  private final Basis basis;
  private final ColumnDetailingRules rules;
  private final ColumnDetailingRules.Body body;
  private final Clause onBars;
  private final Clause onTies;
  private final List<Finding> findings = new ArrayList<>();

  CageAudit(Demand demand, Fitted fitted) {
    this.demand = demand;
    this.fitted = fitted;
    basis = demand.basis();
    rules = demand.clauses().cage();
    body = basis.body();
    ColumnRules column = demand.clauses().column();
    onBars =
        column.clause(
            body.wall() ? ColumnRules.Subject.WALL_BARS : ColumnRules.Subject.COLUMN_BARS);
    onTies =
        column.clause(
            body.wall() ? ColumnRules.Subject.WALL_TIES : ColumnRules.Subject.COLUMN_TIES);
  }

  List<Finding> findings(Cage.Ties ties, Splice splice, double lap, ShearAudit.Needs needs) {
    concrete();
    bars();
    ties(ties, needs);
    laps(ties, splice, lap);
    return findings;
  }

  /** A limit of zero or infinity is one that the code does not set. */
  private void check(
      String name, Clause clause, String cure, Function<Calculation, Check.Comparison> arithmetic) {
    Check check = Check.of(name, Check.Kind.DETAILING, clause, arithmetic);
    if (check
        .comparison()
        .map(found -> found.demand() != 0 && !Double.isInfinite(found.resistance()))
        .orElse(true)) {
      findings.add(Finding.of(check.at(demand.lift().foot()).curedBy(cure)));
    }
  }

  private Clause clause(Topic topic) {
    return demand.clauses().concrete().clause(topic);
  }

  private void concrete() {
    Clause size = demand.clauses().column().clause(ColumnRules.Subject.SIZE);
    check(
        "Least thickness",
        size,
        "Thicken it.",
        calc -> new Check.Comparison(rules.leastThickness(), body.thickness(), CM));
    check(
        "Least area",
        size,
        "Enlarge the section.",
        calc -> new Check.Comparison(rules.leastArea(), body.area(), CM2));
    check(
        "Concrete class",
        clause(Topic.CONCRETE_CLASS),
        "Use a stronger concrete for this exposure.",
        calc ->
            new Check.Comparison(
                demand.clauses().durability().leastStrength(basis.office().exposure(), calc),
                basis.grades().fck(),
                MPA));
    check(
        "Cover",
        clause(Topic.COVER),
        "Increase the cover.",
        calc ->
            new Check.Comparison(
                basis.leastCover(fitted.bars().diameter(), fitted.tie(), calc),
                fitted.layout().cover(),
                MM));
  }

  private void bars() {
    Fitted.Measured measured = fitted.measured();
    double bar = fitted.bars().diameter();
    check(
        "Least steel",
        onBars,
        "Add bars.",
        calc -> new Check.Comparison(demand.leastSteel(calc), fitted.spreadSteel(), CM2));
    check(
        "Most steel",
        onBars,
        "Enlarge the section.",
        calc ->
            new Check.Comparison(
                fitted.densest(), rules.mostSteel(body, false, calc) / body.area(), PERCENT));
    check(
        "Least bar",
        onBars,
        "Use thicker bars.",
        calc -> new Check.Comparison(rules.leastBar(body), fitted.thinnest(), MM));
    check(
        "Largest bar",
        onBars,
        "Use thinner bars.",
        calc -> new Check.Comparison(bar, rules.largestBar(body), MM));
    check(
        "Gap between bars",
        clause(Topic.BAR_SPACING),
        "Use fewer, thicker bars, or enlarge the section.",
        calc -> new Check.Comparison(basis.leastGap(bar, calc), measured.gap(), MM));
    check(
        "Bar spacing",
        onBars,
        "Use more bars.",
        calc -> new Check.Comparison(measured.spacing(), rules.barSpacing(body, calc), MM));
  }

  private void ties(Cage.Ties ties, ShearAudit.Needs needs) {
    double bar = fitted.bars().diameter();
    if (fitted.isTied()) {
      check(
          "Tie diameter",
          onTies,
          "Use thicker ties.",
          calc -> new Check.Comparison(rules.leastTie(bar), ties.diameter(), MM));
      check(
          "Tie spacing",
          onTies,
          "Set the ties closer.",
          calc -> new Check.Comparison(ties.spacing(), fitted.tieSpacing(calc), MM));
      check(
          "Tie spacing at the ends",
          onTies,
          "Give a closer endSpacing.",
          calc ->
              new Check.Comparison(
                  ties.endSpacing(),
                  fitted.tieSpacing(calc)
                      * calc.given("ke", rules.endShare(), NONE, "the share allowed at the ends"),
                  MM));
    }
    if (fitted.isTiedThroughout()) {
      check(
          "Reach of the ties",
          onTies,
          "Add cross-ties.",
          calc ->
              new Check.Comparison(
                  fitted.measured().reach(), rules.reach(fitted.thinnest(), ties.diameter()), MM));
      if (rules.mostLoose() < Integer.MAX_VALUE) {
        check(
            "Bars in a row without a tie",
            onTies,
            "Add cross-ties.",
            calc -> new Check.Comparison(fitted.measured().loose(), rules.mostLoose(), NONE));
      }
    }
    check(
        "Tie spacing for shear and torsion",
        clause(Topic.LINK_SPACING),
        "Set the ties closer, or use thicker ones.",
        calc -> {
          calc.remark(
              "Where the concrete alone does not do, the ties must meet a beam's least links and greatest spacing.");
          return new Check.Comparison(ties.spacing(), needs.spacing(), MM);
        });
    if (body.wall()) {
      check(
          "Vertical steel for shear",
          onBars,
          "Use thicker or closer web bars.",
          calc -> new Check.Comparison(demand.webSteel(needs, calc), fitted.webSteel(), CM2_PER_M));
      check(
          "Horizontal steel",
          onTies,
          "Use thicker or closer horizontal bars.",
          calc ->
              new Check.Comparison(
                  rules.leastHorizontal(body, fitted.measured().steel() / body.breadth(), calc),
                  2 * BarRow.area(ties.diameter()) / ties.spacing(),
                  CM2_PER_M));
      check(
          "Horizontal spacing",
          onTies,
          "Set the horizontal bars closer.",
          calc -> new Check.Comparison(ties.spacing(), rules.horizontalSpacing(body, calc), MM));
    }
  }

  private void laps(Cage.Ties ties, Splice splice, double lap) {
    if (Double.isNaN(splice.needed(Calculation.QUIET))) {
      findings.add(
          Finding.of(
              Check.unchecked(
                      "Lap",
                      "The code allows no lap in bars so thick, and couplers are not designed.")
                  .at(demand.lift().foot())));
      return;
    }
    check(
        "Lap",
        clause(Topic.LAPS),
        "Lengthen the lap.",
        calc -> new Check.Comparison(splice.needed(calc), lap, MM));
    check(
        "Steel at the lap",
        onBars,
        "Enlarge the section.",
        calc ->
            new Check.Comparison(
                fitted.densest() + splice.below().densest(),
                rules.mostSteel(body, true, calc) / body.area(),
                PERCENT));
    splice
        .ties()
        .ifPresent(
            needed -> {
              check(
                  "Ties at the lap",
                  clause(Topic.LAPS),
                  "Give a closer endSpacing, or thicker ties.",
                  calc ->
                      new Check.Comparison(
                          needed.area(), splice.tiesIn(lap, ties.endSpacing()), CM2));
              check(
                  "Tie spacing at the lap",
                  clause(Topic.LAPS),
                  "Give a closer endSpacing.",
                  calc -> new Check.Comparison(ties.endSpacing(), needed.spacing(), MM));
            });
  }
}
