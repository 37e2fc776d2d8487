package org.prumo.column.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.column.audit.Audited;
import org.prumo.column.audit.Basis;
import org.prumo.column.audit.BendingAudit;
import org.prumo.column.audit.Demand;
import org.prumo.column.audit.Fitted;
import org.prumo.column.audit.ShearAudit;
import org.prumo.column.audit.Splice;
import org.prumo.column.audit.StabilityAudit;
import org.prumo.column.forces.Acting;
import org.prumo.column.model.Cage;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.api.Detailing;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.DesignContext;
import org.prumo.solver.api.Force;

/**
 * Chooses a lift's cage: the lightest that will do, counting its ties and how it meets the one
 * below.
 */
public final class Chooser {
  /** A lap's rough length, in diameters, for comparing weights. */
  private static final double LAP = 50;

  /** Keeping the cage below is worth this share of the steel. */
  private static final double SAMENESS = 0.1;

  /** So many cages that bear the moments are tried for shear before the section is blamed. */
  private static final int TRIES = 4;

  private final Demand demand;
  private final Basis basis;
  private final Stock stock;
  private final Optional<Audited> under;

  private record Priced(Fitted fitted, double volume) {}

  public Chooser(Demand demand, Optional<Audited> under, DesignContext context) {
    this.demand = demand;
    this.under = under;
    basis = demand.basis();
    stock = context.shared(basis, Stock.class, () -> new Stock(demand.basis()));
  }

  /** A cage that should pass, or else the best attempt; empty if no bars fit at all. */
  public Optional<Cage> choose() {
    List<Cage> attempts = new ArrayList<>();
    for (Fitted fitted : candidates()) {
      if (isHopeless(fitted)
          || new BendingAudit(demand, fitted, 0).isKnownToFail()
          || !new StabilityAudit(demand, fitted).stripsHold()) {
        continue;
      }
      Optional<Cage> cage = withTies(fitted);
      if (cage.isPresent()) {
        return cage;
      }
      if (new BendingAudit(demand, fitted, 0).governing().point().utilisation() <= 1
          && !tiesCanHold(fitted)) {
        attempts.add(utmost(fitted));
      }
      if (attempts.size() == TRIES) {
        break;
      }
    }
    Optional<Fitted> heaviest =
        stock.all().isEmpty() ? stock.last() : Optional.of(stock.all().get(stock.all().size() - 1));
    return attempts.stream().findFirst().or(() -> heaviest.map(this::utmost));
  }

  private List<Fitted> candidates() {
    double least = demand.leastSteel(Calculation.QUIET);
    return stock.all().stream()
        .filter(fitted -> fitted.spreadSteel() >= least)
        .map(fitted -> new Priced(fitted, volume(fitted)))
        .sorted(Comparator.comparingDouble(Priced::volume))
        .map(Priced::fitted)
        .toList();
  }

  private double volume(Fitted fitted) {
    double length = demand.lift().length();
    boolean carried = under.filter(lower -> Splice.carriesOn(lower.fitted(), fitted)).isPresent();
    double bars =
        fitted.measured().steel()
            * (length + (carried || under.isEmpty() ? 1 : 2) * LAP * fitted.bars().diameter());
    double legs =
        basis.outline().perimeter()
            + (double) fitted.layout().crossTies().size() * (basis.body().thickness() + 0.1);
    double ties =
        BarRow.area(fitted.tie())
            * legs
            * length
            / Math.min(fitted.tieSpacing(Calculation.QUIET), basis.office().widestLinks());
    boolean same = under.filter(lower -> lower.fitted().bars().equals(fitted.bars())).isPresent();
    return (bars + ties) * (same ? 1 - SAMENESS : 1);
  }

  /** By bounds that need no interaction surface: all the steel at yield, at half the depth. */
  private boolean isHopeless(Fitted fitted) {
    double steel = fitted.measured().steel() * basis.laws().laws().steelStress();
    if (demand.forces().compression()
        > steel + basis.body().area() * basis.laws().laws().stress()) {
      return true;
    }
    if (basis.form() == ColumnRules.Form.OTHER) {
      return false;
    }
    double depth = basis.outline().depth();
    for (Acting acting : demand.forces().bent()) {
      if (Math.abs(acting.get(0, Force.MY)) > (steel - acting.get(0, Force.N)) * depth / 2) {
        return true;
      }
    }
    return false;
  }

  private Optional<Cage> withTies(Fitted bars) {
    Optional<Cage> cage = attempt(bars, true);
    if (cage.isPresent() || new BendingAudit(demand, bars, 0).isKnownToFail()) {
      return cage;
    }
    List<Fitted> options =
        stock.tied(bars.bars()).stream()
            .filter(
                option ->
                    option.measured().gap()
                        >= basis.leastGap(bars.bars().diameter(), Calculation.QUIET))
            .toList();
    return Stream.of(true, false)
        .map(
            roomy ->
                options.stream()
                    .map(option -> attempt(option, roomy))
                    .flatMap(Optional::stream)
                    .findFirst())
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** A roomy cage has its ties a step wider than the office's closest, or more. */
  private Optional<Cage> attempt(Fitted fitted, boolean roomy) {
    Detailing office = basis.office();
    double closest = office.closestLinks() + (roomy ? office.spacingStep() : 0) - 1e-9;
    ShearAudit shear = new ShearAudit(demand, fitted);
    ShearAudit.Needs needs = shear.needs();
    double spacing = office.spacingUpTo(Math.min(widest(fitted), needs.spacing()));
    while (spacing >= closest && !shear.holds(spacing)) {
      spacing = office.spacingUpTo(spacing - office.spacingStep() / 2);
    }
    if (spacing < closest || fitted.webSteel() < demand.webSteel(needs, Calculation.QUIET)) {
      return Optional.empty();
    }
    double used = new BendingAudit(demand, fitted, needs.pull()).governing().point().utilisation();
    Splice splice = Splice.of(demand, fitted, used, under);
    double ends = endSpacing(fitted, splice, spacing);
    return used <= 1 && ends >= office.closestLinks() - 1e-9
        ? Optional.of(cage(fitted, spacing, ends))
        : Optional.empty();
  }

  private double widest(Fitted fitted) {
    double spacing = fitted.tieSpacing(Calculation.QUIET);
    ColumnDetailingRules rules = basis.clauses().cage();
    if (basis.body().wall()) {
      double least =
          rules.leastHorizontal(
              basis.body(), fitted.measured().steel() / basis.body().breadth(), Calculation.QUIET);
      return Math.min(
          spacing,
          Math.min(
              rules.horizontalSpacing(basis.body(), Calculation.QUIET),
              2 * BarRow.area(fitted.tie()) / least));
    }
    return spacing;
  }

  private double endSpacing(Fitted fitted, Splice splice, double spacing) {
    Detailing office = basis.office();
    double ends =
        office.spacingUpTo(
            Math.min(
                spacing, fitted.tieSpacing(Calculation.QUIET) * basis.clauses().cage().endShare()));
    Optional<ColumnDetailingRules.LapTies> needed = splice.ties();
    while (needed.isPresent()
        && ends > 0
        && (ends > needed.get().spacing() + 1e-9
            || splice.tiesIn(splice.rounded(), ends) < needed.get().area() - 1e-12)) {
      ends = office.spacingUpTo(ends - office.spacingStep() / 2);
    }
    return ends;
  }

  private double closest() {
    Detailing office = basis.office();
    return Math.ceil(office.closestLinks() / office.spacingStep() - 1e-9) * office.spacingStep();
  }

  private Fitted strongestTies(Fitted fitted) {
    List<Fitted> options = stock.tied(fitted.bars());
    return options.isEmpty() ? fitted : options.get(options.size() - 1);
  }

  private boolean tiesCanHold(Fitted fitted) {
    return new ShearAudit(demand, strongestTies(fitted)).holds(closest());
  }

  /** Bars that do not suffice, with ties that at least do not fail needlessly. */
  private Cage utmost(Fitted bars) {
    for (Fitted fitted : stock.tied(bars.bars())) {
      ShearAudit shear = new ShearAudit(demand, fitted);
      double spacing =
          basis.office().spacingUpTo(Math.min(widest(fitted), shear.needs().spacing()));
      double ends = endSpacing(fitted, Splice.of(demand, fitted, 1, under), spacing);
      if (ends >= closest() - 1e-9 && shear.holds(spacing)) {
        return cage(fitted, spacing, ends);
      }
    }
    return cage(strongestTies(bars), closest(), closest());
  }

  private static Cage cage(Fitted fitted, double spacing, double ends) {
    return new Cage(
        fitted.bars(),
        new Cage.Ties(fitted.tie(), spacing, ends, fitted.crossTies()),
        Optional.empty());
  }
}
