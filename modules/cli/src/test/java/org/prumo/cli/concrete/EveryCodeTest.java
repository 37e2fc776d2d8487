package org.prumo.cli.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Layer;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.concrete.spi.BeamRules;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;

/** What must hold under every code, for random sections. */
class EveryCodeTest {
  private static final String SEED = "1992";
  private static final Calculation QUIET = Calculation.QUIET;

  record Sample(Code code, Shape shape, Grades grades, double d) {
    <T> T rules(Class<T> contract) {
      return code.rules(contract).orElseThrow();
    }

    /** A force, as a share of what the web's concrete would bear. */
    double force(double share) {
      return share * shape.b() * d * grades.fck();
    }

    Web web(double axial) {
      return new Web(shape, grades, d, 0.01 * shape.b() * d, force(axial), force(0.1) * d);
    }

    RcSection with(double tension, double compression) {
      return new RcSection(
          shape, grades, List.of(new Layer(d, tension), new Layer(shape.h() - d, compression)));
    }

    @Override
    public String toString() {
      return code.id() + " " + shape + " " + grades.fck() + " " + grades.fyk();
    }
  }

  @Provide
  Arbitrary<Sample> samples() {
    return Combinators.combine(
            Arbitraries.of(Calculators.CODES),
            Arbitraries.doubles().between(0.15, 0.8),
            Arbitraries.doubles().between(0.4, 1.5),
            Arbitraries.of(1.0, 1.0, 2.5, 5.0),
            Arbitraries.of(true, false),
            Arbitraries.integers().between(20, 90),
            Arbitraries.of(400.0, 500.0, 600.0))
        .as(
            (id, b, h, spread, onTop, fck, fyk) ->
                new Sample(
                    Calculators.code(id),
                    new Shape(b, h, spread * b, 0.1, onTop),
                    Grades.of(fck, fyk),
                    h - 0.05))
        .filter(sample -> sample.rules(ConcreteRules.class).outOfRange(sample.grades()).isEmpty());
  }

  @Property(seed = SEED, tries = 3000)
  void theSteelNeededResistsTheMoment(
      @ForAll("samples") Sample sample,
      @ForAll @DoubleRange(min = 0.01, max = 0.45) double share,
      @ForAll @DoubleRange(min = -1.2, max = 0.4) double axialShare) {
    BendingRules rules = sample.rules(BendingRules.class);
    double moment = sample.force(share) * sample.d();
    double axial = sample.force(axialShare);
    double limit = rules.depthLimit(sample.grades(), 1, QUIET);
    BendingRules.Needed needed =
        rules.needed(
            sample.shape(),
            sample.grades(),
            sample.d(),
            sample.shape().h() - sample.d(),
            moment,
            axial,
            limit,
            QUIET);
    BendingRules.Resistance found =
        rules.resistance(sample.with(needed.tension(), needed.compression()), axial, QUIET);
    assertThat(found.bearsAxial()).isTrue();
    assertThat(found.moment()).isGreaterThan(moment * (1 - 1e-6));
    if (needed.tension() > 0 && needed.x() > 0 && axialShare > -0.1) {
      assertThat(found.moment()).isCloseTo(moment, withinPercentage(1e-3));
      assertThat(found.x()).isCloseTo(needed.x(), within(1e-6));
    }
  }

  @Property(seed = SEED, tries = 1000)
  void theLinksNeededResistTheShear(
      @ForAll("samples") Sample sample,
      @ForAll @DoubleRange(min = 0.05, max = 1) double share,
      @ForAll @DoubleRange(min = -0.1, max = 0.1) double axialShare,
      @ForAll @IntRange(min = 45, max = 90) int degrees) {
    ShearRules rules = sample.rules(ShearRules.class);
    Web web = sample.web(axialShare);
    double alpha = Math.toRadians(degrees);
    double shear = share * rules.crushing(web, rules.best(web, Double.MAX_VALUE, alpha), QUIET);
    Truss best = rules.best(web, shear, alpha);
    double needed = rules.linksNeeded(web, best, shear, QUIET);
    double least = rules.leastLinks(web, best, QUIET);
    double resistance = rules.resistance(web, best, Math.max(needed, least), QUIET);
    assertThat(rules.crushing(web, best, QUIET)).isGreaterThan(shear * (1 - 1e-9));
    assertThat(resistance)
        .isBetween(shear * (1 - 1e-9), needed > least ? shear * (1 + 1e-9) : Double.MAX_VALUE);
    for (int step = 0; step <= 10; step++) {
      Truss other = new Truss(1 + (rules.flattestStrut() - 1) * step / 10, alpha);
      if (rules.crushing(web, other, QUIET) >= shear) {
        assertThat(rules.linksNeeded(web, other, shear, QUIET))
            .isGreaterThanOrEqualTo(needed * (1 - 1e-6));
      }
    }
  }

  @Property(seed = SEED, tries = 500)
  void theBestTrussInTorsionCrushesOnlyIfAllDo(
      @ForAll("samples") Sample sample,
      @ForAll @DoubleRange(max = 0.15) double shearShare,
      @ForAll @DoubleRange(max = 0.05) double torqueShare) {
    TorsionRules rules = sample.rules(TorsionRules.class);
    Tube tube = new Tube(sample.web(0), 0.05, 0.04);
    double shear = sample.force(shearShare);
    double torque = sample.force(torqueShare) * sample.shape().b();
    assertThat(rules.interaction(tube, rules.best(tube, shear, torque), shear, torque, QUIET))
        .isLessThanOrEqualTo(
            Math.max(1, rules.interaction(tube, Truss.of(1), shear, torque, QUIET)) + 1e-9);
  }

  @Property(seed = SEED, tries = 300)
  void moreLoadNeverLowersAUtilisation(
      @ForAll("samples") Sample sample,
      @ForAll @IntRange(min = 1, max = 1500) int load,
      @ForAll @IntRange(min = 1, max = 100) int more) {
    String materials =
        " fck="
            + sample.grades().fck()
            + " fyk="
            + sample.grades().fyk()
            + " b="
            + sample.shape().b();
    String section = materials + " h=" + sample.shape().h() + " d=" + sample.d();
    Map.of(
            "rc-bending", section + " MEd=",
            "rc-shear", section + " VEd=",
            "rc-torsion", section + " VEd=50 TEd=",
            "rc-crack", section + " As=20 bar=20 cover=0.04 M=",
            "rc-deep-beam", materials + " span=4 h=3 support=0.3 q=")
        .forEach(
            (name, keys) ->
                assertThat(utilisation(name, sample, keys + (load + more)))
                    .as(name)
                    .isGreaterThanOrEqualTo(utilisation(name, sample, keys + load)));
  }

  private static double utilisation(String name, Sample sample, String keys) {
    return Calculators.run(name, sample.code().id(), keys).checks().stream()
        .mapToDouble(Check::utilisation)
        .max()
        .orElseThrow();
  }

  @Property(seed = SEED, tries = 200)
  void theWorkingOfTheOtherClausesAddsUp(@ForAll("samples") Sample sample, @ForAll boolean either) {
    Shape shape = sample.shape();
    Grades grades = sample.grades();
    RcSection section = sample.with(0.01 * shape.b() * sample.d(), 2e-4);
    AnchorageRules.Bar bar = new AnchorageRules.Bar(grades, 0.016, either, 0.05, 0.08);
    AnchorageRules.End end = either ? AnchorageRules.End.HOOKED : AnchorageRules.End.STRAIGHT;
    BeamRules beams = sample.rules(BeamRules.class);
    DetailingRules detailing = sample.rules(DetailingRules.class);
    List<Consumer<Calculation>> clauses =
        List.of(
            calc -> beams.flangeOverhang(1, 0.1, 6, 4.2, either, calc),
            calc -> beams.endFixity(0.2, 0.15, 0.4, calc),
            calc -> beams.unbracedLength(shape, calc),
            calc -> beams.hangerSteel(grades, 0.1, shape.h(), 0.1, calc),
            calc -> sample.rules(BendingRules.class).columnForce(shape, grades, calc),
            calc -> sample.rules(ShearRules.class).flange(grades, 0.1, 0.3, either, calc),
            calc ->
                sample
                    .rules(DeepBeamRules.class)
                    .leverArm(2, shape.h(), either ? SpanKind.END : SpanKind.INNER, calc),
            calc ->
                sample
                    .rules(DurabilityRules.class)
                    .cover(Exposure.of("XC3 II C1"), grades, 0.02, either, calc),
            calc -> sample.rules(ServiceRules.class).leastCrackSteel(shape, grades, calc),
            calc ->
                sample
                    .rules(DeflectionRules.class)
                    .spanToDepth(section, 8, SpanKind.END, 1e-3, either, calc),
            calc -> detailing.gapAcross(grades, 0.02, calc),
            calc -> detailing.gapBetweenLayers(grades, 0.02, calc),
            calc -> detailing.centroidOffset(shape.h(), calc),
            calc -> detailing.restraintSpacing(shape, grades, 0.016, 0.008, calc),
            calc -> detailing.skin(shape, grades, 0.04, calc),
            calc -> sample.rules(AnchorageRules.class).atEndSupport(bar, end, 0.6, calc),
            calc -> sample.rules(AnchorageRules.class).anchoringMandrel(bar, calc));
    for (Consumer<Calculation> clause : clauses) {
      Calculation calc = Calculation.recording();
      clause.accept(calc);
      Working.assertAddsUp(calc.steps());
    }
  }

  @Test
  void aWordThatNoCodeKnowsIsAFault() {
    assertThat(Exposure.of("xc3, II F1").fault()).isEmpty();
    assertThat(Exposure.of("XC3 V").fault())
        .hasValueSatisfying(fault -> assertThat(fault).startsWith("V is"));
  }
}
