package org.prumo.slab.audit;

import java.util.function.Function;
import java.util.function.Supplier;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Readings;
import org.prumo.model.api.Unit;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Demand;
import org.prumo.slab.forces.Moments;
import org.prumo.slab.forces.Probes;
import org.prumo.slab.model.Course;
import org.prumo.slab.steel.Layout;
import org.prumo.slab.steel.Mix;

/** The cracks and stresses of one mix of bars, under loads that are not factored. */
final class ServiceAudit {
  /** How much more steel is tried where a check fails. */
  private static final double MORE = 1.12;

  /** A moment and a tension, each the greatest of its limit state. */
  private record Strain(double moment, double axial, Supplier<String> situation) {}

  private final Demand demand;
  private final Layout layout;
  private final Course course;
  private final Mix mix;
  private final Findings findings;
  private final Basis basis;
  private final ServiceRules rules;
  private final RcSection section;
  private final double creep;

  ServiceAudit(Demand demand, Layout layout, Course course, Mix mix, Findings findings) {
    this.demand = demand;
    this.layout = layout;
    this.course = course;
    this.mix = mix;
    this.findings = findings;
    basis = demand.basis();
    rules = basis.clauses().service();
    section = layout.depths().section(course, mix.area());
    creep =
        basis
            .clauses()
            .concrete()
            .creep(
                basis.grades(),
                section.shape().notionalSize(),
                basis.office().ageing(),
                Calculation.QUIET);
  }

  void check(BendingAudit.Critical critical) {
    if (layout.depths().trueDepth(course) <= section.shape().h() / 2) {
      return; // the check of room for the bars fails
    }
    Strain rare = strain(LimitState.CHARACTERISTIC, critical);
    boolean cracks = rules.cracks(section, rare.moment(), rare.axial(), Calculation.QUIET);
    rules.crackLimit(basis.exposure()).ifPresent(limit -> width(limit, critical, rare, cracks));
    if (cracks) {
      rules
          .stressLimits(basis.grades(), basis.exposure())
          .forEach(limit -> stress(limit, critical));
    }
  }

  private Strain strain(LimitState state, BendingAudit.Critical critical) {
    Moments moments = demand.moments();
    Probes probes = demand.probes();
    Readings readings = probes.at(state, critical.spot());
    double greatest = Probes.greatest(readings, course.way(), course.sign());
    if (basis.isTopping(course.way())) {
      greatest = Math.max(greatest, Probes.greatest(readings, course.way(), -course.sign()));
    }
    double share =
        moments.relief(course, critical.spot())
            * critical.moment()
            / moments.in(course, critical.cell());
    double axial =
        probes.isStretched()
            ? Probes.greatest(probes.membrane(state, critical.cell()), course.way(), 1)
            : 0;
    return new Strain(
        Math.max(0, share * greatest),
        axial > 1e-9 ? axial : 0,
        () -> Probes.governing(readings, course.way(), course.sign()).name());
  }

  private double creep(LimitState state) {
    return state == LimitState.QUASI_PERMANENT || state == LimitState.PERMANENT ? creep : 0;
  }

  private void width(
      ServiceRules.CrackLimit limit, BendingAudit.Critical critical, Strain rare, boolean cracks) {
    Strain strain = cracks ? strain(limit.state(), critical) : rare;
    double spacing =
        basis
            .ribsOf(course)
            .map(ribs -> mix.spacing() * ribs.width() / ribs.spacing())
            .orElse(mix.spacing());
    ServiceRules.Face face =
        new ServiceRules.Face(
            mix.bar(), section.shape().h() - section.d() - mix.bar() / 2, spacing);
    Cracked cracked =
        new Cracked(rules, section, face, strain.moment(), strain.axial(), creep(limit.state()));
    double rareMoment = rare.moment();
    double rareAxial = rare.axial();
    report(
        "Crack width, " + course.face(),
        basis.clauses().at(Topic.CRACK_WIDTH),
        critical,
        strain,
        calc -> {
          if (!cracked.rules().cracks(cracked.section(), rareMoment, rareAxial, calc)) {
            calc.remark("The section does not crack, even under the characteristic loads.");
            return new Check.Comparison(0, limit.width(), Unit.MM);
          }
          return new Check.Comparison(cracked.width(calc), limit.width(), Unit.MM);
        });
  }

  /** The numbers behind a check, which outlive the analysis. */
  private record Cracked(
      ServiceRules rules,
      RcSection section,
      ServiceRules.Face face,
      double moment,
      double axial,
      double creep) {
    double width(Calculation calc) {
      return rules.crack(section, face, moment, axial, creep, calc).width();
    }

    double stress(boolean inConcrete, Calculation calc) {
      ServiceRules.Stresses stresses = rules.stresses(section, moment, axial, creep, calc);
      return inConcrete ? stresses.concrete() : stresses.steel();
    }
  }

  private void stress(ServiceRules.StressLimit limit, BendingAudit.Critical critical) {
    Strain strain = strain(limit.state(), critical);
    Cracked cracked =
        new Cracked(
            rules,
            section,
            new ServiceRules.Face(mix.bar(), 0, mix.spacing()),
            strain.moment(),
            strain.axial(),
            creep(limit.state()));
    report(
        limit.name(),
        limit.clause(),
        critical,
        strain,
        calc ->
            new Check.Comparison(
                cracked.stress(limit.inConcrete(), calc), limit.stress(), Unit.MPA));
  }

  private void report(
      String name,
      Clause clause,
      BendingAudit.Critical critical,
      Strain strain,
      Function<Calculation, Check.Comparison> arithmetic) {
    Layout placed = layout;
    Course own = course;
    Mix bars = mix;
    Check check =
        Check.of(
                name,
                Check.Kind.SERVICE,
                clause,
                calc -> {
                  BendingAudit.introduce(placed, own, bars, critical.place(), calc);
                  return arithmetic.apply(calc);
                })
            .curedBy(
                "Add "
                    + course.title()
                    + " bars at "
                    + basis.plan().describe(critical.place())
                    + ", or thicken the slab.");
    findings.add(check, strain.situation());
    double perMoment = MORE * mix.area() / critical.moment();
    findings.remedy(check, course, cell -> perMoment * demand.moments().in(course, cell));
  }
}
