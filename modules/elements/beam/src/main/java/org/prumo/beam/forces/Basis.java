package org.prumo.beam.forces;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prumo.beam.line.BeamLine;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.model.Beam;
import org.prumo.beam.model.Choices;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.Detailing;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.model.api.Unit;

/**
 * All that a line's design starts from, besides its forces.
 *
 * @param grades the weakest of its elements'
 * @param typedCover the largest that any of its elements gives
 * @param tieStress the design stress of bars in tension
 * @param upright whether its top faces up
 */
public record Basis(
    BeamLine line,
    Clauses clauses,
    Grades grades,
    Detailing office,
    Choices choices,
    Optional<Double> typedCover,
    double tieStress,
    boolean upright) {

  /** The struts' angles that are tried, as far as the code allows. */
  private static final List<Double> ANGLES =
      Stream.of(45, 39, 34, 30, 26).map(degrees -> Unit.DEGREE.of(degrees)).toList();

  public static Basis of(BeamLine line, Clauses clauses, Detailing office) {
    List<Beam> beams = line.chain().beams();
    Grades grades =
        new Grades(
            Collections.min(beams, Comparator.comparingDouble(beam -> beam.grades().fck()))
                .grades()
                .concrete(),
            Collections.min(beams, Comparator.comparingDouble(beam -> beam.grades().fyk()))
                .grades()
                .rebar());
    return new Basis(
        line,
        clauses,
        grades,
        office,
        Choices.agreed(beams),
        beams.stream().flatMap(beam -> beam.cover().stream()).max(Comparator.naturalOrder()),
        clauses.concrete().tieStress(grades, Calculation.QUIET),
        line.chain().isUpright());
  }

  public Exposure exposure() {
    return choices.exposure().orElse(office.exposure());
  }

  /** The least cover to links of one size, round bars of another. */
  public double leastCover(double link, double bar, Calculation calc) {
    DurabilityRules rules = clauses.durability();
    double toLinks = rules.cover(exposure(), grades, link, false, calc);
    return Math.max(toLinks, rules.cover(exposure(), grades, bar, false, calc) - link);
  }

  /** The cover to the links: as typed, or else the least, rounded up to a millimetre. */
  public double cover(double link, double bar) {
    return typedCover.orElseGet(
        () ->
            Unit.MM.of(
                Math.ceil(Unit.MM.express(leastCover(link, bar, Calculation.QUIET)) - 1e-6)));
  }

  /**
   * The trusses to choose from, the steepest first. A typed angle is kept within the code's range.
   */
  public List<Truss> trusses() {
    double flattest = clauses.shear().flattestStrut();
    DoubleStream cotangents =
        choices.theta().isPresent()
            ? DoubleStream.of(cotangent(choices.theta().get()))
            : DoubleStream.concat(
                ANGLES.stream().mapToDouble(Basis::cotangent), DoubleStream.of(flattest));
    return cotangents
        .map(cot -> cot > flattest - 1e-9 ? flattest : cot)
        .distinct()
        .mapToObj(cot -> new Truss(cot, choices.linkAngle()))
        .toList();
  }

  /** Exactly 1 at 45°, where a code may have another model. */
  private static double cotangent(double angle) {
    double cot = 1 / Math.tan(angle);
    return cot < 1 + 1e-9 ? 1 : cot;
  }

  /** Whether hogging moments are redistributed at an end of a span. */
  public boolean redistributes(BeamSpan span, BeamSpan.Tip tip) {
    if (choices.redistribution() == 0 || span.isCantilever() || span.bearing(tip).isEmpty()) {
      return false;
    }
    return line.beyond(span, tip)
        .map(
            next ->
                !next.isCantilever()
                    && Math.max(next.length() / span.length(), span.length() / next.length())
                        <= clauses.beam().mostSpanRatio() + 1e-9)
        .orElse(span.bearing(tip).get().fixed());
  }

  /** The greatest x/d where a face of a span is in tension, near a place. */
  public double depthLimit(BeamSpan span, Face face, double x, Calculation calc) {
    boolean reduced = face == Face.TOP && redistributes(span, span.nearer(x));
    double limit =
        clauses.bending().depthLimit(grades, reduced ? 1 - choices.redistribution() : 1, calc);
    return choices.plastic()
        ? Math.min(limit, clauses.bending().plasticDepthLimit(grades, calc).orElse(limit))
        : limit;
  }

  public boolean isDeep(BeamSpan span) {
    return (span.start().isPresent() || span.end().isPresent())
        && clauses.deep().isDeep(span.length(), span.clearLength(), span.shape().h(), span.kind());
  }

  public double deepArm(BeamSpan span, Calculation calc) {
    return clauses.deep().leverArm(span.length(), span.shape().h(), span.kind(), calc);
  }

  /** The force in a deep span's tie. */
  public double deepTie(BeamSpan span, Bending bending, Calculation calc) {
    calc.given("MEd", bending.moment(), Unit.KNM, "factored moment");
    calc.given("NEd", Math.max(0, bending.axial()), Unit.KN, "factored axial tension");
    double tie = bending.moment() / deepArm(span, calc) + Math.max(0, bending.axial()) / 2;
    return calc.step("F", "MEd/z + NEd/2", Math.max(0, tie), Unit.KN, Clause.NONE);
  }

  /** The final creep coefficient of a section that dries all round. */
  public double creep(Shape shape, Calculation calc) {
    return clauses
        .concrete()
        .creep(grades, 2 * shape.area() / shape.perimeter(), office.ageing(), calc);
  }
}
