package org.prumo.model.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Conversions are from the definitions of the units: 1 in = 25.4 mm, 1 lbf = 4.44822 N, g =
 * 9.80665.
 */
class NumeralsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30 cm | m | 0.3",
        "450 kgf/m2 | kN/m2 | 4.4129925",
        "0,8 tf/m | kN/m | 7.84532",
        "12 in2 | cm2 | 77.4192",
        "50ksi | MPa | 344.737865",
        "200 kip.ft | kN.m | 271.163590",
        "200 kip-ft | kN.m | 271.163590",
        "5 kNm | kN.m | 5",
        "5 KN·M | kN.m | 5",
        "−3 kN/m² | kN/m2 | -3",
        "30 N/mm^2 | MPa | 30",
        "1.2e-05 | 1/°C | 0.000012",
        "1e-5/K | 1/°C | 0.00001",
        "18 °F | °C | 10",
        "30 000 | MPa | 30000",
        "1,250.5 | kN | 1250.5",
        "1.250,5 | kN | 1250.5",
        "0,125 | m | 0.125",
        "1.250 | m | 1.25",
        ".5 | m | 0.5",
        "150 pcf | kN/m3 | 23.5631196",
        "500 kg | t | 0.5",
        "2 tf.m/rad | kN.m/rad | 19.6133"
      })
  void readsWhatPeopleType(String text, String unit, double expected) {
    Unit bare = Unit.named(unit);
    assertThat(bare.express(Numerals.UNSETTLED.read(text, bare)))
        .isCloseTo(expected, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,250 | ambiguous",
        "3 kN | wrong kind of unit",
        "200 kg/m | kgf or tf",
        "3 furlongs | not a known unit",
        "NaN | not a number",
        "1e999 | too large",
        "1.2.3 | not a number",
        "2 3 | not a known unit",
        "1/2 | not a known unit"
      })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> Numerals.UNSETTLED.read(text, Unit.KN_PER_M))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void otherNumbersSettleAComma() {
    assertThat(Numerals.of(List.of("0,3")).read("1,250", Unit.M)).isEqualTo(1.25);
    assertThatThrownBy(() -> Numerals.of(List.of("1.000.000")).read("1.500", Unit.KN))
        .hasMessageContaining("ambiguous");
    assertThat(Numerals.of(List.of("2,000.5")).read("1,250", Unit.M)).isEqualTo(1250);
    assertThatThrownBy(() -> Numerals.of(List.of("0.3")).read("1,250", Unit.M))
        .hasMessageContaining("ambiguous");
    assertThatThrownBy(() -> Numerals.of(List.of("0,3")).read("30.000", Unit.MPA))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void rowsTakeUnitsCellByCell() {
    assertThat(
            new ValueType.Rows(List.of(Unit.M, Unit.MM))
                .read("-10 cm 20; 0,5 1 in;", Numerals.UNSETTLED))
        .containsExactly(List.of(-0.1, 0.02), List.of(0.5, 0.0254));
  }
}
