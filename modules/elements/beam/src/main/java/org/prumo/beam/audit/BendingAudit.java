package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Bending;
import org.prumo.beam.forces.Chord;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Face;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Layer;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/** One span's bars against the shifted moments, with whatever else pulls on them. */
final class BendingAudit {
  /** Of places that are used alike, the one nearest the peak is named. */
  private static final double TIE_BREAK = 1e-11;

  private final Basis basis;
  private final SpanCage cage;
  private final SpanForces forces;
  private final Map<List<Double>, BendingRules.Resistance> known = new HashMap<>();

  BendingAudit(Basis basis, SpanCage cage) {
    this.basis = basis;
    this.cage = cage;
    forces = cage.forces();
  }

  /**
   * The places where a face's bars can be worst off, in order. Where their strength is level, those
   * are the ends of that stretch and the peaks.
   */
  List<Double> places(Chord chord, Face face, boolean everywhere) {
    double from = forces.checkedTo(BeamSpan.Tip.START);
    double to = forces.checkedTo(BeamSpan.Tip.END);
    NavigableSet<Double> places = new TreeSet<>(List.of(from, to));
    for (Sample sample : forces.samples()) {
      if (everywhere || cage.isGrowing(sample.x(), face)) {
        places.add(sample.x());
      }
    }
    places.addAll(cage.barBreaks());
    places.addAll(cage.linkBreaks());
    places.addAll(chord.shoulders());
    return List.copyOf(places.subSet(from, true, to, true));
  }

  void check(Sheet sheet, SpanTruss truss) {
    Worst sagging = helped(sheet.strength("Sagging", Topic.BENDING), Face.BOTTOM);
    Map<BeamSpan.Tip, Worst> hogging = new EnumMap<>(BeamSpan.Tip.class);
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      hogging.put(
          tip,
          helped(sheet.atSupport("Hogging", tip, Check.Kind.STRENGTH, Topic.BENDING), Face.TOP));
    }
    for (Face face : Face.CHORDS) {
      double peak = forces.peak(face).x();
      for (Chord chord : truss.chords(face)) {
        for (double x : places(chord, face, truss.chords(face).size() > 1)) {
          Bending demand = chord.shifted(x);
          if (chord.pull(demand) > forces.negligibleMoment()) {
            Worst worst =
                face == Face.TOP
                    ? Objects.requireNonNull(hogging.get(forces.span().nearer(x)))
                    : sagging;
            double found =
                compare(demand, resistance(x, face, demand, truss), truss, Calculation.QUIET)
                    .utilisation();
            worst.offer(
                x,
                demand.pattern(),
                found - TIE_BREAK * Math.abs(x - peak),
                calc -> working(x, face, demand, truss, calc));
          }
        }
      }
    }
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      if (!forces.span().isCantilever()
          && basis.line().endBearing(forces.span(), tip).isPresent()) {
        endTie(sheet, truss, tip);
      }
    }
  }

  private static Worst helped(Worst worst, Face face) {
    return worst
        .helpedBy(Finding.Remedy.STRONGER, face)
        .curedBy(
            face == Face.TOP
                ? "Add top bars here, or lengthen their anchorage or laps; if no more fit, make the beam deeper or wider."
                : "Add bottom bars here, or lengthen their anchorage or laps; if no more fit, make the beam deeper or wider.");
  }

  private RcSection section(double x, Face face, Bending demand, double arm) {
    return cage.resisting(x, face, demand.axial() * arm / 2 > demand.moment());
  }

  BendingRules.Resistance resistance(double x, Face face, Bending demand, SpanTruss truss) {
    RcSection section = section(x, face, demand, truss.arm());
    List<Double> key = new ArrayList<>(List.of((double) face.sign(), demand.axial()));
    for (Layer layer : section.layers()) {
      key.add(layer.depth());
      key.add(layer.area());
    }
    return known.computeIfAbsent(
        key,
        unknown ->
            basis.clauses().bending().resistance(section, demand.axial(), Calculation.QUIET));
  }

  /**
   * Under axial tension both moments are taken about the other face's force, so that the ratio is
   * that of the bars.
   */
  private static Check.Comparison compare(
      Bending demand, BendingRules.Resistance resistance, SpanTruss truss, Calculation calc) {
    double tie = Math.max(0, demand.axial()) * truss.arm() / 2;
    if (calc.isRecording() && tie > 1e-6) {
      calc.given("z", truss.arm(), Unit.M, "lever arm");
      calc.given("NEd", demand.axial(), Unit.KN, "factored axial force");
      calc.step("ΔM", "NEd·z/2", tie, Unit.KNM, Clause.NONE);
      calc.remark("ΔM is added to both moments, to take them about the force at the other face.");
    }
    return new Check.Comparison(
        demand.moment() + tie,
        resistance.bearsAxial() ? Math.max(0, resistance.moment() + tie) : 0,
        Unit.KNM);
  }

  private Check.Comparison working(
      double x, Face face, Bending demand, SpanTruss truss, Calculation calc) {
    if (calc.isRecording()) {
      Sample here = forces.at(x);
      calc.remark("The " + face.key() + " bars here are " + cage.describe(x, face) + ".");
      calc.given("As,prov", cage.area(x, face), Unit.CM2, "their area");
      calc.given("As,anch", cage.anchored(x, face), Unit.CM2, "as much of it as is anchored here");
      calc.given("d", cage.d(x, face), Unit.M, "their true effective depth");
      calc.given("M", here.moment(face), Unit.KNM, "factored moment here, before the shift");
      truss.shift(calc);
      if (here.sideMoment().size() > 1e-6 || truss.torque(here) > 0) {
        calc.given("Mz", here.sideMoment().size(), Unit.KNM, "greatest factored sideways moment");
        calc.given("TEd", truss.torque(here), Unit.KNM, "factored torque");
        calc.remark("MEd includes the lever arm times the forces that these put into the bars.");
      }
      calc.given("MEd", demand.moment(), Unit.KNM, "greatest factored moment within the shift");
    }
    RcSection section = section(x, face, demand, truss.arm());
    return compare(
        demand, basis.clauses().bending().resistance(section, demand.axial(), calc), truss, calc);
  }

  private void endTie(Sheet sheet, SpanTruss truss, BeamSpan.Tip tip) {
    Sample face = forces.atFace(tip);
    if (truss.endTie(tip, Calculation.QUIET) * truss.arm() <= forces.negligibleMoment()) {
      return;
    }
    sheet
        .atSupport("Anchorage", tip, Check.Kind.STRENGTH, Topic.ANCHORAGE)
        .helpedBy(Finding.Remedy.STRONGER, Face.BOTTOM)
        .curedBy(
            "Carry more or thinner bottom bars into the support, bend them up, or widen the support.")
        .offer(
            face.x(),
            (tip == BeamSpan.Tip.START ? face.shearUp() : face.shearDown()).pattern(),
            calc -> {
              double tie = truss.endTie(tip, calc);
              double area =
                  calc.given(
                      "As,anch",
                      cage.anchored(face.x(), Face.BOTTOM),
                      Unit.CM2,
                      "bottom bars, as far as they are anchored at the face");
              calc.given("fs", basis.tieStress(), Unit.MPA, "their design stress");
              return new Check.Comparison(
                  tie,
                  calc.step("FRd", "As,anch·fs", area * basis.tieStress(), Unit.KN, Clause.NONE),
                  Unit.KN);
            });
  }

  /** The neutral axis at the peaks of the moment, where the beam must be able to turn. */
  void ductility(Sheet sheet, SpanTruss truss) {
    ductility(
        sheet.detailing("Ductility", Topic.DUCTILITY),
        forces.peak(Face.BOTTOM),
        Face.BOTTOM,
        truss);
    Sample lifted = forces.peak(Face.TOP);
    if (lifted.x() > forces.checkedTo(BeamSpan.Tip.START)
        && lifted.x() < forces.checkedTo(BeamSpan.Tip.END)) {
      ductility(sheet.detailing("Ductility, top", Topic.DUCTILITY), lifted, Face.TOP, truss);
    }
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      if (forces.span().bearing(tip).isPresent()) {
        ductility(
            sheet.atSupport("Ductility", tip, Check.Kind.DETAILING, Topic.DUCTILITY),
            forces.atFace(tip),
            Face.TOP,
            truss);
      }
    }
  }

  private void ductility(Worst worst, Sample sample, Face face, SpanTruss truss) {
    Bending demand = sample.bending(face).get(0);
    double x = sample.x();
    if (demand.moment() <= forces.negligibleMoment() || cage.anchored(x, face) == 0) {
      return;
    }
    worst
        .helpedBy(Finding.Remedy.COMPRESSION, face)
        .curedBy("Add compression bars held by close links, or make the beam deeper or wider.")
        .offer(
            x,
            demand.pattern(),
            calc -> {
              BendingRules.Resistance found =
                  basis
                      .clauses()
                      .bending()
                      .resistance(section(x, face, demand, truss.arm()), demand.axial(), calc);
              return new Check.Comparison(
                  found.x() / found.d(), basis.depthLimit(forces.span(), face, x, calc), Unit.NONE);
            });
  }
}
