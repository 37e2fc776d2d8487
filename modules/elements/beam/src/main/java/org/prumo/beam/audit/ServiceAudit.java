package org.prumo.beam.audit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.prumo.analysis.api.Station;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Bending;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.LineEnvelope;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.Placed;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.LimitState;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.Force;

/** One span's cracks and stresses under loads that are not factored. */
final class ServiceAudit {
  private final Demand demand;
  private final Basis basis;
  private final SpanCage cage;
  private final SpanForces forces;
  private final ServiceRules rules;
  private final Sheet sheet;
  private final double creep;

  ServiceAudit(Demand demand, SpanCage cage, Sheet sheet) {
    this.demand = demand;
    this.cage = cage;
    this.sheet = sheet;
    basis = demand.basis();
    forces = cage.forces();
    rules = basis.clauses().service();
    creep = basis.creep(forces.shape(), Calculation.QUIET);
  }

  void check() {
    for (Face face : Face.CHORDS) {
      List<Double> places = places(face);
      rules.crackLimit(basis.exposure()).ifPresent(limit -> cracks(limit, face, places));
      rules
          .stressLimits(basis.grades(), basis.exposure())
          .forEach(limit -> stresses(limit, face, places));
    }
    sideways();
  }

  /** Between two breaks of a face's bars, only the ends and the peaks of the moment can govern. */
  private List<Double> places(Face face) {
    double from = forces.checkedTo(BeamSpan.Tip.START);
    double to = forces.checkedTo(BeamSpan.Tip.END);
    NavigableSet<Double> places = new TreeSet<>(List.of(from, to));
    for (Placed bars : cage.placed()) {
      if (bars.bars().face() == face) {
        places.addAll(bars.breaks());
      }
    }
    List<Sample> samples = forces.samples();
    for (int i = 1; i < samples.size() - 1; i++) {
      double moment = samples.get(i).moment(face);
      if (moment >= samples.get(i - 1).moment(face) && moment >= samples.get(i + 1).moment(face)) {
        places.addAll(List.of(samples.get(i - 1).x(), samples.get(i).x(), samples.get(i + 1).x()));
      }
    }
    return List.copyOf(places.subSet(from, true, to, true));
  }

  private boolean stretches(Bending bending) {
    return bending.moment() + bending.axial() * 0.4 * forces.shape().h()
        > forces.negligibleMoment();
  }

  private double creep(LimitState state) {
    return state == LimitState.QUASI_PERMANENT || state == LimitState.PERMANENT ? creep : 0;
  }

  private RcSection section(double x, Face face, Bending bending, Calculation calc) {
    if (calc.isRecording()) {
      calc.remark(
          "The "
              + face.key()
              + " bars here are "
              + cage.describe(x, face)
              + ". The moment is not factored.");
      calc.given("M", bending.moment(), Unit.KNM, "moment in service");
      calc.given("d", cage.d(x, face), Unit.M, "true effective depth");
    }
    return cage.inService(x).under(face.sign());
  }

  private void cracks(ServiceRules.CrackLimit limit, Face face, List<Double> places) {
    Clause clause = basis.clauses().concrete().clause(Topic.CRACK_WIDTH);
    Map<BeamSpan.Tip, Worst> kinds = new EnumMap<>(BeamSpan.Tip.class);
    for (double x : places) {
      Bending bending = demand.inService(forces, limit.state(), face, x);
      if (!stretches(bending) || cage.area(x, face) == 0) {
        continue;
      }
      Bending rare = demand.inService(forces, LimitState.CHARACTERISTIC, face, x);
      BeamSpan.Tip half = face == Face.TOP ? forces.span().nearer(x) : BeamSpan.Tip.START;
      kinds
          .computeIfAbsent(
              half,
              tip ->
                  sheet
                      .service(
                          face == Face.TOP ? "Crack width, top" : "Crack width, bottom", clause)
                      .helpedBy(Finding.Remedy.LESS_STRESS, face)
                      .curedBy("Add bars at this face, or use more and thinner ones."))
          .offer(
              x,
              bending.pattern(),
              calc -> {
                RcSection section = section(x, face, bending, calc);
                if (!rules.cracks(section, rare.moment(), rare.axial(), calc)) {
                  calc.remark("The section does not crack, even under the characteristic loads.");
                  return new Check.Comparison(0, limit.width(), Unit.MM);
                }
                double width =
                    rules
                        .crack(
                            section,
                            cage.tensionFace(x, face),
                            bending.moment(),
                            bending.axial(),
                            creep(limit.state()),
                            calc)
                        .width();
                return new Check.Comparison(width, limit.width(), Unit.MM);
              });
    }
  }

  private void stresses(ServiceRules.StressLimit limit, Face face, List<Double> places) {
    Worst worst =
        sheet
            .service(limit.name(), limit.clause())
            .helpedBy(
                limit.inConcrete() ? Finding.Remedy.COMPRESSION : Finding.Remedy.LESS_STRESS, face)
            .curedBy(
                limit.inConcrete()
                    ? "Make the section larger, or add compression bars."
                    : "Add tension bars here.");
    for (double x : places) {
      Bending bending = demand.inService(forces, limit.state(), face, x);
      if (stretches(bending) && cage.area(x, face) > 0) {
        worst.offer(
            x,
            bending.pattern(),
            calc -> {
              ServiceRules.Stresses found =
                  rules.stresses(
                      section(x, face, bending, calc),
                      bending.moment(),
                      bending.axial(),
                      creep(limit.state()),
                      calc);
              return new Check.Comparison(
                  limit.inConcrete() ? found.concrete() : found.steel(), limit.stress(), Unit.MPA);
            });
      }
    }
  }

  /**
   * Service is checked about the strong axis. That is enough while sideways bending alone cannot
   * crack the web.
   */
  private void sideways() {
    Shape shape = forces.shape();
    double cracking =
        basis.clauses().concrete().elastic(basis.grades(), shape, Calculation.QUIET).tensile()
            * shape.h()
            * shape.b()
            * shape.b()
            / 6;
    for (int i = 0; i < forces.samples().size(); i++) {
      if (forces.samples().get(i).sideMoment().size() <= cracking) {
        continue;
      }
      Station station = forces.stations().get(i);
      LineEnvelope lasting = demand.envelope(LimitState.QUASI_PERMANENT);
      double moment =
          Math.max(
              lasting.greatest(Force.MZ, 1, station).forces().mz(),
              -lasting.greatest(Force.MZ, -1, station).forces().mz());
      if (moment > cracking) {
        sheet.unchecked(
            "Sideways bending in service",
            station.at(),
            "A lasting Mz of "
                + Unit.KNM.format(moment)
                + " cracks the web, and sideways cracks and deflection are not calculated."
                + " Turn the section so that it bends about y, or make it wider.");
        return;
      }
    }
  }
}
