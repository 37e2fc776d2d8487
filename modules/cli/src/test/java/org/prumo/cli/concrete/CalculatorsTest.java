package org.prumo.cli.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Status;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.InputException;

class CalculatorsTest {
  private static final String SECTION = "b=0.3 h=0.6 d=0.54 fck=30 fyk=500 ";

  @ParameterizedTest
  @CsvFileSource(resources = "/concrete/calculators.csv", delimiter = '|')
  void agreesWithIndependentArithmetic(
      String code, String name, String keys, String status, String values) {
    Calculator.Outcome outcome = Calculators.run(name, code, keys);
    assertThat(outcome.status().key()).isEqualTo(status);
    Calculators.pairs(values == null ? "" : values)
        .forEach(
            (value, text) -> {
              double expected = Double.parseDouble(text);
              assertThat(outcome.values()).containsKey(value);
              assertThat(outcome.values().get(value).number())
                  .as(value)
                  .isCloseTo(expected, within(0.002 * expected));
            });
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/concrete/calculators.csv", delimiter = '|')
  void recordsTheWorkingThatItUsed(String code, String name, String keys) {
    Calculation calc = Calculation.recording();
    Calculator.Outcome recorded = Calculators.run(name, Calculators.code(code), keys, calc);
    assertThat(recorded.values()).isEqualTo(Calculators.run(name, code, keys).values());
    Working.assertAddsUp(calc.steps());
    recorded.checks().forEach(check -> Working.assertAddsUp(check.working()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ec  | rc-bending | MEd=100 d=0.65                  | between h/2 and h
          ec  | rc-bending | MEd=100 d2=0.4                  | less than h/2
          ec  | rc-bending | MEd=100 bf=1                    | hf is missing
          ec  | rc-bending | MEd=100 bf=0.2 hf=0.1           | narrower than the web
          ec  | rc-bending | MEd=100 As2=4                   | give As too
          ec  | rc-bending | MEd=100 b=30                    | is the unit right
          ec  | rc-shear   | VEd=100 theta=20                | from 21.8° to 45°
          nbr | rc-shear   | VEd=100 theta=25                | from 30° to 45°
          nbr | rc-torsion | TEd=10 b=0.1                    | do not fit
          us  | rc-torsion | TEd=10 linkAxis=0.1             | cannot exceed
          us  | rc-crack   | M=9 As=9 bar=16 cover=0.03 exposure=XC9 | no installed code
          """)
  void refusesBadKeys(String code, String name, String keys, String cause) {
    assertThatThrownBy(() -> Calculators.run(name, code, SECTION + keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  /** Each change is tried from the first keys, and must move a figure under one code at least. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rc-bending | b=0.3 h=0.6 d=0.54 bf=0.5 hf=0.08 fck=30 fyk=500 MEd=700 As=30 | b=0.35 h=0.62 d=0.55 d2=0.04 bf=0.6 hf=0.1 fck=35 fyk=400 MEd=650 NEd=50 delta=0.9 plastic=true xd=0.3 As=32 As2=5
          rc-shear | b=0.3 h=0.6 d=0.54 fck=30 fyk=500 VEd=300 NEd=-100 | b=0.35 h=0.62 d=0.55 fck=35 fyk=400 VEd=320 NEd=90 MEd=80 As=12 theta=40 alpha=60 Asw=9
          rc-torsion | b=0.3 h=0.6 d=0.54 fck=30 fyk=500 TEd=30 VEd=40 | b=0.35 h=0.62 d=0.55 fck=35 fyk=400 TEd=35 VEd=60 NEd=90 As=12 theta=40 linkAxis=0.04 compatibility=true
          rc-creep | fck=30 h0=0.3 | fck=35 RH=70 h0=0.4 t0=14 cement=rapid
          rc-crack | b=0.3 h=0.6 d=0.54 bf=0.5 hf=0.08 As=9 bar=16 cover=0.04 fck=30 M=30 MMax=90 | b=0.35 h=0.62 d=0.55 d2=0.04 bf=0.6 hf=0.1 As=10 As2=3 bar=20 cover=0.03 spacing=0.3 fck=35 fyk=400 M=35 N=50 MMax=30 creep=2 exposure=IV
          rc-anchorage | bar=16 fck=30 fyk=500 cover=0.03 | bar=20 fck=35 fyk=400 bond=poor end=hooked cover=0.04 gap=0.03 ratio=0.7 lapped=25
          rc-deflection | span=5 q=20 b=0.3 h=0.6 d=0.54 bf=0.5 hf=0.08 As=9 As2=2 fck=30 | span=6 q=25 P=10 cantilever=true b=0.35 h=0.62 d=0.55 d2=0.04 bf=0.6 hf=0.1 As=10 As2=3 fck=35 fyk=400 Ec=20000 Es=190000 fct=2 homogenised=true RH=70 t0=14 check=true
          rc-deep-beam | span=4 b=0.2 h=2.5 q=300 support=0.4 fck=30 fyk=500 | span=4.5 b=0.25 h=2.6 q=320 qHung=50 support=0.5 fck=35 fyk=400
          """)
  void everyKeyCanChangeTheResult(String name, String keys, String changes) {
    Map<String, String> changed = Calculators.pairs(changes);
    assertThat(changed.keySet())
        .containsExactlyInAnyOrderElementsOf(
            Calculators.schema(name).attributes().stream().map(Attribute::name).toList());
    String base = name.equals("rc-crack") ? keys + " As2=2" : keys;
    List<Object> before = figures(name, base);
    changed.forEach(
        (key, value) ->
            assertThat(figures(name, base + " " + key + "=" + value)).as(key).isNotEqualTo(before));
  }

  private static List<Object> figures(String name, String keys) {
    return Stream.of("ec", "nbr", "us")
        .map(code -> Calculators.run(name, code, keys))
        .<Object>map(
            outcome ->
                List.of(
                    outcome.values(), outcome.checks().stream().map(Check::utilisation).toList()))
        .toList();
  }

  @Test
  void aStrengthThatIsNoGradeIsUsedWithANote() {
    Calculator.Outcome outcome = Calculators.run("rc-bending", "nbr", SECTION + "fyk=400 MEd=100");
    assertThat(outcome.status()).isEqualTo(Status.PASS);
    assertThat(outcome.notes())
        .anyMatch(note -> note.contains("400 MPa") && note.contains("as typed"));
  }

  @Test
  void aCodeWithOneStrutAngleSaysThatItKeptIt() {
    Calculator.Outcome outcome = Calculators.run("rc-shear", "us", SECTION + "VEd=300 theta=30");
    assertThat(outcome.values().get("theta").number()).isCloseTo(45, within(1e-9));
    assertThat(outcome.notes()).anyMatch(note -> note.contains("45°"));
  }
}
