package org.prumo.column.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prumo.column.frame.Lift;
import org.prumo.column.model.Cage;
import org.prumo.design.api.Check;
import org.prumo.design.api.Status;

/** One lift with its cage, checked. */
public record Audited(
    Demand demand,
    Fitted fitted,
    Cage.Ties ties,
    Splice splice,
    double lap,
    BendingAudit bending,
    BendingAudit.Governing governing,
    List<Finding> findings) {

  /** Checks a cage, which laps with the lift under it; empty if it does not fit the section. */
  public static Optional<Audited> of(Demand demand, Cage cage, Optional<Audited> under) {
    return demand
        .basis()
        .fit(cage.bars(), cage.ties().diameter(), cage.ties().crossTies())
        .map(fitted -> of(demand, fitted, cage, under));
  }

  private static Audited of(Demand demand, Fitted fitted, Cage cage, Optional<Audited> under) {
    ShearAudit shear = new ShearAudit(demand, fitted);
    List<Finding> sheared = shear.findings(cage.ties().spacing());
    ShearAudit.Needs needs = shear.needs();
    BendingAudit bending = new BendingAudit(demand, fitted, needs.pull());
    BendingAudit.Governing governing = bending.governing();
    Splice splice = Splice.of(demand, fitted, governing.point().utilisation(), under);
    double lap = cage.lap().orElseGet(splice::rounded);
    List<Finding> findings = new ArrayList<>(List.of(bending.finding(governing)));
    findings.addAll(new StabilityAudit(demand, fitted).findings(bending.bows()));
    findings.addAll(sheared);
    cracking(demand).ifPresent(findings::add);
    findings.addAll(new CageAudit(demand, fitted).findings(cage.ties(), splice, lap, needs));
    return new Audited(
        demand,
        fitted,
        cage.ties(),
        splice,
        Double.isNaN(lap) ? 0 : lap,
        bending,
        governing,
        List.copyOf(findings));
  }

  private static Optional<Finding> cracking(Demand demand) {
    double cracks = 0.7 * demand.basis().elastic().tensile() * demand.basis().body().area();
    return demand.forces().lastingTension() <= cracks / 2
        ? Optional.empty()
        : Optional.of(
            Finding.of(
                Check.unchecked(
                        "Crack width",
                        demand.lift().name()
                            + " is a tie under lasting loads, and the cracks of a tie are not checked.")
                    .at(demand.lift().foot())));
  }

  public Lift lift() {
    return demand.lift();
  }

  /** The check of axial force and bending. */
  public Check strength() {
    return findings.get(0).check();
  }

  /** Under axial force and bending, as they grow in proportion. */
  public double utilisation() {
    return governing.point().utilisation();
  }

  public Status status() {
    return Status.worst(findings.stream().map(finding -> finding.check().status()));
  }

  /** Its cage, with its lap settled. */
  public Cage cage() {
    return new Cage(fitted.bars(), ties, lap > 0 ? Optional.of(lap) : Optional.empty());
  }
}
