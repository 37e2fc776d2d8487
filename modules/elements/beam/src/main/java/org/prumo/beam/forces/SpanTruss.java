package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Bearing;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.Forces;

/** A span as a truss with struts at one angle: what that asks of its links and its bars. */
public final class SpanTruss {
  /** The share of the crushing torque below which a torque adds steel, but no rules of layout. */
  private static final double SLIGHT_TORQUE = 0.02;

  /** How much heavier a load may be near a support, and still count as evenly spread. */
  private static final double UNEVEN = 1.5;

  private final Basis basis;
  private final SpanForces forces;
  private final Fit fit;
  private final Truss truss;
  private final double webDepth;
  private final double moment;
  private final boolean deep;
  private final Shape flipped;
  private final double fullShearFrom;
  private final double fullShearTo;
  private final Map<Face, List<Chord>> chords = new EnumMap<>(Face.class);

  public SpanTruss(Basis basis, SpanForces forces, Fit fit, Truss truss) {
    this.basis = basis;
    this.forces = forces;
    this.fit = fit;
    this.truss = truss;
    moment =
        Math.max(
            0,
            Math.max(
                forces.peak(Face.BOTTOM).moment(Face.BOTTOM),
                forces.peak(Face.TOP).moment(Face.TOP)));
    BeamSpan span = forces.span();
    deep = basis.isDeep(span);
    flipped = forces.shape().flipped();
    webDepth = deep ? Math.min(fit.d(), basis.deepArm(span, Calculation.QUIET) / 0.9) : fit.d();
    fullShearFrom = criticalSection(BeamSpan.Tip.START);
    fullShearTo = criticalSection(BeamSpan.Tip.END);
  }

  public SpanForces forces() {
    return forces;
  }

  public Fit fit() {
    return fit;
  }

  boolean isDeep() {
    return deep;
  }

  public Truss truss() {
    return truss;
  }

  /** The lever arm with which forces other than the moment are shared between the faces. */
  public double arm() {
    return 0.9 * fit.d();
  }

  /** The web at a sample, with the tension bars that are anchored there. */
  public Web web(Sample sample, double tensionSteel) {
    Shape shape = sample.moment(Face.TOP) > sample.moment(Face.BOTTOM) ? flipped : forces.shape();
    return new Web(shape, basis.grades(), webDepth, tensionSteel, axial(sample), moment);
  }

  public Tube tube(Web web) {
    return new Tube(web, fit.cornerBar(), fit.link());
  }

  /** The web as a sideways shear sees it. */
  public Web sideways(Sample sample, double tensionSteel) {
    Shape shape = forces.shape();
    return new Web(
        Shape.rectangle(shape.h(), shape.b()),
        basis.grades(),
        shape.b() - fit.cornerBar(),
        tensionSteel,
        axial(sample),
        sample.sideMoment().size());
  }

  /** The web with its whole depth, which a deep span's truss does not use. */
  Web whole(Sample sample) {
    return new Web(forces.shape(), basis.grades(), fit.d(), 0, axial(sample), moment);
  }

  private static double axial(Sample sample) {
    return Math.abs(sample.tension().size()) < 1e-7 ? 0 : sample.tension().size();
  }

  /**
   * Even load near a support that presses on the soffit goes straight to it, up to the first point
   * load.
   */
  private double criticalSection(BeamSpan.Tip tip) {
    Sample face = forces.atFace(tip);
    Effect bearing = tip == BeamSpan.Tip.START ? face.shearUp() : face.shearDown();
    boolean direct =
        forces.span().bearing(tip).filter(held -> held.kind() != Bearing.Kind.INDIRECT).isPresent();
    if (!direct || bearing.size() < face.shear().size() || deep) {
      return face.x();
    }
    double distance =
        Math.min(
            basis.clauses().shear().criticalDistance(fit.d()), forces.span().clearLength() / 4);
    List<Sample> samples = forces.samples();
    for (int i = 1; i < samples.size(); i++) {
      Sample before = samples.get(i - 1);
      Sample after = samples.get(i);
      if (after.x() - before.x() < 1e-6
          && Math.abs(after.shear().size() - before.shear().size()) > 1e-6 * bearing.size()) {
        distance = Math.min(distance, Math.abs(after.x() - face.x()) - 1e-5);
      }
    }
    return isEvenlyLoaded(tip, distance) ? face.x() + tip.inward() * distance : face.x();
  }

  /** Whether the load within a distance of a support is about as light as all along the next. */
  private boolean isEvenlyLoaded(BeamSpan.Tip tip, double distance) {
    double near = shearAt(tip, 0) - shearAt(tip, distance);
    for (double from = 1; from < 2; from += 0.25) {
      double beyond = 4 * (shearAt(tip, from * distance) - shearAt(tip, (from + 0.25) * distance));
      if (near > UNEVEN * beyond) {
        return false;
      }
    }
    return true;
  }

  private double shearAt(BeamSpan.Tip tip, double fromFace) {
    Sample sample = forces.at(forces.atFace(tip).x() + tip.inward() * fromFace);
    return (tip == BeamSpan.Tip.START ? sample.shearUp() : sample.shearDown()).size();
  }

  /** The shear that the links must carry at a sample. */
  public Effect shearForLinks(Sample sample) {
    double x = Math.max(fullShearFrom, Math.min(fullShearTo, sample.x()));
    if (x == sample.x()) {
      return sample.shear();
    }
    Sample critical = forces.at(x);
    boolean start = sample.x() < x;
    Effect own = start ? sample.shearUp() : sample.shearDown();
    Effect there = start ? critical.shearUp() : critical.shearDown();
    return (there.size() < own.size() ? there : own)
        .larger(start ? sample.shearDown() : sample.shearUp());
  }

  /** The torque to design for at a sample; zero where the code lets it be neglected. */
  public double torque(Sample sample) {
    double torque = sample.torque().size();
    if (torque < 1e-9) {
      return 0;
    }
    TorsionRules rules = basis.clauses().torsion();
    Tube tube = tube(web(sample, 0));
    if (forces.compatibility()) {
      torque = rules.compatibility(tube, torque, Calculation.QUIET);
    }
    return torque > 0 && torque > rules.negligible(tube, sample.shear().size(), Calculation.QUIET)
        ? torque
        : 0;
  }

  /** Whether a torque at a sample is large enough for the rules on the layout of torsion steel. */
  public boolean isTwisted(Sample sample) {
    double torque = torque(sample);
    return torque > 0
        && torque
            > SLIGHT_TORQUE
                * basis
                    .clauses()
                    .torsion()
                    .crushing(tube(web(sample, 0)), upright(), Calculation.QUIET);
  }

  /** The steel that torsion adds at a sample, with the least longitudinal steel if that applies. */
  public TorsionRules.Steel torsionSteel(Sample sample, Calculation calc) {
    double torque = torque(sample);
    if (torque == 0) {
      return new TorsionRules.Steel(0, 0);
    }
    TorsionRules rules = basis.clauses().torsion();
    Tube tube = tube(web(sample, 0));
    TorsionRules.Steel needed = rules.needed(tube, upright(), torque, calc);
    double least =
        isTwisted(sample) ? rules.least(tube, upright(), torque, calc).longitudinal() : 0;
    return new TorsionRules.Steel(needed.leg(), Math.max(needed.longitudinal(), least));
  }

  /** The same struts with upright links, as torsion and sideways shear see them. */
  public Truss upright() {
    return Truss.of(truss.cotTheta());
  }

  /** The share of the struts' strength that shear, torsion and sideways shear use together. */
  public double strutsUsed(Sample sample, Calculation calc) {
    ShearRules shear = basis.clauses().shear();
    Web web = web(sample, 0);
    double torque = torque(sample);
    double used =
        torque > 0
            ? basis
                .clauses()
                .torsion()
                .interaction(tube(web), upright(), sample.shear().size(), torque, calc)
            : sample.shear().size() / shear.crushing(web, truss, calc);
    double sideways = sample.sideShear().size();
    return sideways < 1e-9
        ? used
        : used + sideways / shear.crushing(sideways(sample, 0), upright(), Calculation.QUIET);
  }

  /** How far the moment diagram is shifted. */
  public double shift(Calculation calc) {
    Sample peak = forces.peak(sample -> sample.shear().size());
    return basis.clauses().shear().shift(whole(peak), truss, peak.shear().size(), calc);
  }

  /** What pulls on the bars of a face: one diagram for each of the samples' loadings. */
  public List<Chord> chords(Face face) {
    return chords.computeIfAbsent(face, this::pull);
  }

  private List<Chord> pull(Face face) {
    double b = forces.shape().b();
    double across =
        Math.max(b / 10, Math.min(b - 2 * fit.cornerBar(), 0.8 * (b - fit.cornerBar())));
    double shift = shift(Calculation.QUIET);
    double stress = basis.clauses().bending().laws(basis.grades(), Calculation.QUIET).steelStress();
    List<Chord> all = new ArrayList<>();
    for (int kind = 0; kind < forces.samples().get(0).bending(face).size(); kind++) {
      List<Bending> moments = new ArrayList<>();
      for (Sample sample : forces.samples()) {
        double twisting = torsionSteel(sample, Calculation.QUIET).longitudinal() * stress / 2;
        moments.add(
            sample
                .bending(face)
                .get(kind)
                .plus(arm() * (sample.sideMoment().size() / across + twisting)));
      }
      all.add(new Chord(forces, moments, shift, arm()));
    }
    return all;
  }

  /** The force that the bottom bars must anchor at an end support, less what hogging takes away. */
  public double endTie(BeamSpan.Tip tip, Calculation calc) {
    Sample face = forces.atFace(tip);
    Effect shear = tip == BeamSpan.Tip.START ? face.shearUp() : face.shearDown();
    Forces acting = shear.pattern().at(BeamSpan.station(tip, face.x()));
    Web web = new Web(forces.shape(), basis.grades(), fit.d(), 0, acting.n(), moment);
    double tie = basis.clauses().shear().endTie(web, truss, Math.max(0, shear.size()), calc);
    double hogging = basis.line().mayTurnAt(forces.span(), tip) ? 0 : Math.max(0, -acting.my());
    if (hogging < 1e-9) {
      return tie;
    }
    calc.given("Ft", tie, Unit.KN, "the tie at a simple support");
    calc.given("MEd", hogging, Unit.KNM, "factored hogging moment that acts with the shear");
    calc.given("z", arm(), Unit.M, "lever arm");
    return calc.step(
        "F", "max(0; Ft − MEd/z)", Math.max(0, tie - hogging / arm()), Unit.KN, Clause.NONE);
  }
}
