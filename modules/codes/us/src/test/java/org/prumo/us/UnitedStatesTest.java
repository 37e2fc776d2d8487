package org.prumo.us;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Layer;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.BeamRules;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.LimitState;
import org.prumo.design.spi.CombinationRules;
import org.prumo.model.api.Action;
import org.prumo.model.api.Category;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Unit;

/** The clauses that no calculator reaches, against the standards' values in inches and pounds. */
class UnitedStatesTest {
  private static final Calculation QUIET = Calculation.QUIET;
  private static final Code US = Code.named("us");
  private static final Unit INCH = Unit.named("in");
  private static final Unit KSI = Unit.named("ksi");
  private static final Grades USUAL = Grades.of(KSI.of(4), KSI.of(60));

  private static <T> T rules(Class<T> contract) {
    return US.rules(contract).orElseThrow();
  }

  private static LoadCase load(String id, Action action, Category category) {
    return new LoadCase(
        id, action, Optional.ofNullable(category), false, Optional.empty(), 0, false, List.of());
  }

  private static List<String> formulas(LimitState state, LoadCase... variable) {
    List<LoadCase> cases =
        Stream.concat(Stream.of(load("D", Action.PERMANENT, null)), Stream.of(variable)).toList();
    return rules(CombinationRules.class).combine(cases).rules().stream()
        .filter(rule -> rule.state() == state)
        .map(CombinationRule::formula)
        .toList();
  }

  private final LoadCase live = load("L", Action.IMPOSED, Category.B);
  private final LoadCase snow = load("S", Action.SNOW, null);
  private final LoadCase wind = load("W", Action.WIND, null);

  @Test
  void theBasicCombinationsAreAllThere() {
    assertThat(formulas(LimitState.ULTIMATE, live, snow, wind))
        .containsExactly(
            "1.4|0.9 D",
            "1.2|0.9 D + 1.6|0 L + 0.5|0 S",
            "1.2|0.9 D + 1|0 L + 1.6|0 S",
            "1.2|0.9 D + 1.6|0 S + 0.5|0 W",
            "1.2|0.9 D + 1|0 L + 0.5|0 S + 1|0 W");
  }

  @Test
  void roofLoadAndSnowNeverActTogether() {
    assertThat(formulas(LimitState.ULTIMATE, load("Lr", Action.IMPOSED, Category.H), snow))
        .containsExactly("1.4|0.9 D", "1.2|0.9 D + 1.6|0 Lr", "1.2|0.9 D + 1.6|0 S");
  }

  @Test
  void temperatureAndAccidentsAreCombined() {
    assertThat(
            formulas(
                LimitState.ULTIMATE,
                live,
                load("T", Action.TEMPERATURE, null),
                load("A", Action.ACCIDENTAL, null)))
        .containsExactly(
            "1.4|0.9 D",
            "1.2|0.9 D + 1.6|0 L + 1|0 T",
            "1.2|0.9 D + 0.5|0 L + 1.2|0 T",
            "1.2|0.9 D + 0.5|0 L + 1 A");
  }

  @Test
  void everyServiceStateIsThere() {
    assertThat(formulas(LimitState.CHARACTERISTIC, live, wind))
        .containsExactly("1 D + 1|0 L", "1 D + 0.5|0 L + 0.6|0 W");
    assertThat(formulas(LimitState.QUASI_PERMANENT, live, wind)).containsExactly("1 D + 0.5|0 L");
    assertThat(formulas(LimitState.CHARACTERISTIC)).containsExactly("1 D");
    assertThat(formulas(LimitState.FREQUENT)).containsExactly("1 D");
  }

  @Test
  void theModulusIs57000RootsOfTheStrength() {
    assertThat(KSI.express(US.materials().of(USUAL.concrete()).modulus()))
        .isCloseTo(3605, within(1.0));
  }

  @Test
  void ductilityIsJudgedAtTheDeepestBars() {
    RcSection section =
        new RcSection(
            Shape.rectangle(0.3, 0.6),
            USUAL,
            List.of(new Layer(0.54, 0.001), new Layer(0.48, 0.001)));
    assertThat(rules(BendingRules.class).resistance(section, 0, QUIET).d()).isEqualTo(0.54);
  }

  @ParameterizedTest
  @CsvSource({"'', 1, 1.5, 2.5", "C1, 0.625, 1.5, 2.5", "F2 XC1, 0.75, 2, 4.5", "S1 C2, 1, 2, 5"})
  void coverAndStrengthFollowTheExposure(String words, double bar, double cover, double strength) {
    DurabilityRules rules = rules(DurabilityRules.class);
    assertThat(rules.cover(Exposure.of(words), USUAL, INCH.of(bar), false, QUIET))
        .isCloseTo(INCH.of(cover), within(1e-9));
    assertThat(KSI.express(rules.leastStrength(Exposure.of(words), QUIET)))
        .isCloseTo(strength, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0.25", "0.6, 0.125"})
  void linksCloseUpUnderHighShear(double shear, double spacing) {
    Web web = new Web(Shape.rectangle(0.4, 0.55), USUAL, 0.5, 0.001, 0);
    assertThat(rules(ShearRules.class).spacingAlong(web, Truss.of(1), shear, QUIET))
        .isEqualTo(spacing);
    assertThat(rules(ShearRules.class).spacingAcross(web, Truss.of(1), shear, QUIET))
        .isEqualTo(2 * spacing);
  }

  @Test
  void tooFewLinksLeaveTheConcreteItsSizeEffect() {
    ShearRules rules = rules(ShearRules.class);
    Web web = new Web(Shape.rectangle(0.4, 1.1), USUAL, 1, 0.002, 0);
    assertThat(rules.resistance(web, Truss.of(1), 1e-9, QUIET))
        .isCloseTo(rules.withoutLinks(web, QUIET), within(1e-6));
    assertThat(rules.withoutLinks(web, QUIET))
        .isLessThan(rules.concreteShare(web, Truss.of(1), 0, QUIET) / 2);
  }

  @ParameterizedTest
  @CsvSource({"false, 0.8", "true, 0.6"})
  void aFlangeCountsForSomeThicknesses(boolean ell, double overhang) {
    assertThat(rules(BeamRules.class).flangeOverhang(2, 0.1, 9, 6, ell, QUIET))
        .isCloseTo(overhang, within(1e-9));
  }
}
