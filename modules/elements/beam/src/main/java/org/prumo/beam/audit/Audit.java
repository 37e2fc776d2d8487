package org.prumo.beam.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Chord;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.Fit;
import org.prumo.beam.forces.Sample;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Part;
import org.prumo.beam.model.Face;
import org.prumo.beam.model.Reinforcement;
import org.prumo.beam.steel.Cage;
import org.prumo.beam.steel.CloseLinks;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Truss;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Figure;

/**
 * Some reinforcement, verified. It sees the bars and the forces alone, so typed bars and chosen
 * bars are treated alike.
 *
 * @param layersApart whether bars somewhere lie too far apart to be taken as one at their centroid
 */
public record Audit(
    Demand demand, Cage cage, List<Audited> spans, List<Finding> findings, boolean layersApart) {

  /** One span with the truss that suits its bars best. */
  public record Audited(
      SpanCage cage, SpanTruss truss, Sag sag, List<DeflectionAudit.Found> deflections) {}

  private static final Comparator<Finding> WORSE =
      Comparator.comparing((Finding finding) -> finding.plain().status())
          .thenComparingDouble(finding -> finding.plain().utilisation());

  private record Tried(SpanTruss truss, ShearAudit shear, Sheet sheet) {}

  public static Audit of(Demand demand, Reinforcement steel) {
    Basis basis = demand.basis();
    Cage cage = new Cage(basis, steel);
    List<SpanCage> cages = demand.spans().stream().map(cage::in).toList();
    List<Sag> sags = sags(demand, cages);
    List<Audited> spans = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    boolean layersApart = false;
    for (SpanCage own : cages) {
      BeamSpan span = own.forces().span();
      BendingAudit bending = new BendingAudit(basis, own);
      Tried best = bestTruss(basis, own, bending);
      Sheet sheet = best.sheet();
      bending.ductility(sheet, best.truss());
      if (basis.isDeep(span)) {
        new DeepAudit(basis, own, best.truss(), sheet).check();
      }
      new CloseLinksAudit(own, new CloseLinks(basis, own, best.truss()), sheet).check();
      new ServiceAudit(demand, own, sheet).check();
      List<DeflectionAudit.Found> deflections =
          new DeflectionAudit(basis, own, sags.get(span.index()), sheet).check();
      LayoutAudit layout = new LayoutAudit(basis, own, best.truss(), sheet);
      layout.check();
      layersApart |= !layout.centroid();
      findings.addAll(sheet.findings());
      spans.add(new Audited(own, best.truss(), sags.get(span.index()), deflections));
    }
    Sheet whole = new Sheet(basis, Optional.empty());
    new LineAudit(basis, cage, whole).check();
    new StrayAudit(demand, steel, whole).check();
    findings.addAll(whole.findings());
    return new Audit(demand, cage, List.copyOf(spans), List.copyOf(findings), layersApart);
  }

  private static List<Sag> sags(Demand demand, List<SpanCage> cages) {
    List<Sag> sags = new ArrayList<>();
    for (SpanCage cage : cages) {
      BeamSpan span = cage.forces().span();
      Optional<Sag> back =
          Optional.of(span)
              .filter(BeamSpan::isCantilever)
              .flatMap(cantilever -> demand.basis().line().beyond(span, span.nearer(span.middle())))
              .filter(behind -> !behind.isCantilever())
              .map(behind -> new Sag(demand, cages.get(behind.index()), Optional.empty()));
      sags.add(new Sag(demand, cage, back));
    }
    return sags;
  }

  /**
   * Any angle that the code allows is safe, so the bars are judged by the one that suits them best.
   */
  private static Tried bestTruss(Basis basis, SpanCage cage, BendingAudit bending) {
    List<Sample> places = ShearAudit.places(cage);
    Fit fit = cage.fit();
    List<Tried> all = new ArrayList<>();
    for (Truss angle : basis.trusses()) {
      SpanTruss truss = new SpanTruss(basis, cage.forces(), fit, angle);
      Tried tried =
          new Tried(
              truss,
              new ShearAudit(basis, cage, truss),
              new Sheet(basis, Optional.of(cage.forces().span())));
      tried.shear().links(tried.sheet(), places);
      all.add(tried);
    }
    all.sort(Comparator.comparingDouble(tried -> tried.sheet().score()));
    Tried best = all.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Tried tried : all) {
      if (tried.sheet().score() < least) {
        bending.check(tried.sheet(), tried.truss());
      }
      if (tried.sheet().score() < least) {
        tried.shear().rest(tried.sheet(), places);
        new WebAudit(basis, cage, tried.truss(), tried.sheet()).check();
      }
      if (tried.sheet().score() < least) {
        least = tried.sheet().score() - 1e-9;
        best = tried;
      }
    }
    return best;
  }

  public Basis basis() {
    return demand.basis();
  }

  public List<Finding> failures() {
    return findings.stream().filter(Finding::fails).toList();
  }

  /** By how much its failures fail, in all; zero if there are none. */
  public double shortfall() {
    return failures().stream()
        .mapToDouble(finding -> Math.min(finding.plain().utilisation() - 1, 2))
        .sum();
  }

  /** The worst finding of each name among those of the spans that an element is part of. */
  public List<Finding> findings(Part part) {
    Map<String, Finding> byName = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.span() < 0 || part.overlaps(basis().line().spans().get(finding.span()))) {
        byName.merge(
            finding.plain().name(),
            finding,
            (known, other) -> WORSE.compare(other, known) > 0 ? other : known);
      }
    }
    return List.copyOf(byName.values());
  }

  /** The moment that a face's bars resist along a span, as the check has it. */
  public List<Figure.Point> momentResistance(Audited span, Face face) {
    BendingAudit bending = new BendingAudit(basis(), span.cage());
    Chord chord = span.truss().chords(face).get(0);
    return bending.places(chord, face, true).stream()
        .map(
            x ->
                new Figure.Point(
                    x,
                    Math.max(
                        0, bending.resistance(x, face, chord.shifted(x), span.truss()).moment())))
        .toList();
  }

  /** The shear that the links resist along a span. */
  public List<Figure.Point> shearResistance(Audited span) {
    ShearAudit shear = new ShearAudit(basis(), span.cage(), span.truss());
    return span.cage().forces().samplesAnd(span.cage().linkBreaks()).stream()
        .map(sample -> new Figure.Point(sample.x(), shear.resistance(sample, Calculation.QUIET)))
        .toList();
  }
}
