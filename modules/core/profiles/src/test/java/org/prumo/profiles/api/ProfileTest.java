package org.prumo.profiles.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Material;
import org.prumo.model.api.SteelGrade;
import org.prumo.profiles.catalogue.Catalogue;

class ProfileTest {
  private static Profile named(String name) {
    return Profile.find(name).orElseThrow();
  }

  /** In cm, from the makers' tables and the AISC Manual. */
  @ParameterizedTest
  @CsvSource({
    "IPE400, 84.46, 23130, 1318, 1156, 1307, 229.0, 51.08",
    "HEB200, 78.08, 5696, 2003, 569.6, 642.5, 305.8, 59.28",
    "HEM300, 303.1, 59200, 19400, 3482, 4078, 1913, 1408",
    "UPN200, 32.2, 1910, 148, 191, 228, 51.8, 11.9",
    "RHS200x100x8, 44.8, 2234, 739, 223, 282, 172, 1804",
    "CHS244.5x10, 73.7, 5073, 5073, 415, 550, 550, 10146",
    "W14x90, 171.0, 41582, 15068, 2343, 2573, 1239, 169.0",
    "HSS8x8x1/2, 87.1, 5203, 5203, 511.3, 614.5, 614.5, 8491"
  })
  void propertiesAreThoseOfTheTables(
      String name,
      double area,
      double iy,
      double iz,
      double wely,
      double wply,
      double wplz,
      double j) {
    Properties p = named(name).properties();
    assertThat(p.area() * 1e4).isCloseTo(area, withinPercentage(1));
    assertThat(p.y().inertia() * 1e8).isCloseTo(iy, withinPercentage(1));
    assertThat(p.z().inertia() * 1e8).isCloseTo(iz, withinPercentage(1));
    assertThat(p.y().elastic() * 1e6).isCloseTo(wely, withinPercentage(1));
    assertThat(p.y().plastic() * 1e6).isCloseTo(wply, withinPercentage(1));
    assertThat(p.z().plastic() * 1e6).isCloseTo(wplz, withinPercentage(1));
    assertThat(p.j() * 1e8).isCloseTo(j, withinPercentage(2));
  }

  @Test
  void anAngleHasItsPrincipalAxes() {
    Properties p = named("L120x80x8").properties();
    assertThat(p.y().inertia() * 1e8).isCloseTo(260.0, withinPercentage(0.5));
    assertThat(p.z().inertia() * 1e8).isCloseTo(46.6, withinPercentage(0.5));
    assertThat(p.legRadius() * 100).isCloseTo(2.28, withinPercentage(0.5));
    assertThat(named("L100x10").properties().wagner()).isLessThan(1e-6);
  }

  /** The AISC commentary gives 5.48 in for an L8x4. */
  @Test
  void anUnequalAngleHasItsMonosymmetry() {
    assertThat(named("L8x4x1/2").properties().wagner() / 0.0254)
        .isCloseTo(5.48, withinPercentage(4));
  }

  @Test
  void theShearCentreOfAChannelLiesBehindItsWeb() {
    assertThat(named("UPN200").properties().y0()).isCloseTo(-0.0394, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "HE 340 B|HEB340",
        "heb 340|HEB340",
        "HE-340-B|HEB340",
        "HE340M|HEM340",
        "w14x90|W14x90",
        "W 14 × 90|W14x90",
        "W 310 x 38,7|W12x26",
        "UNP 160|UPN160",
        "IPE-300|IPE300",
        "L 100x10|L100x100x10",
        "SHS 100x5|SHS100x100x5",
        "CHS 168,3x5|CHS168.3x5",
        "HSS8X8X.500|HSS8x8x1/2",
        "HSS 3 1/2x2 1/2x1/4|HSS3-1/2x2-1/2x1/4",
        "HSS6x6x0.3125|HSS6x6x5/16",
        "pipe 4 std|Pipe4STD"
      })
  void namesAreFoundAsPeopleTypeThem(String typed, String name) {
    assertThat(named(typed).name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "IPE",
        "IPE310",
        "I 100x50x60x5",
        "RHS100x200x5",
        "CHS50x30",
        "W14x",
        "L1/0x3",
        "I 0.5x0.25x0.016x0.006"
      })
  void impossibleNamesFindNothing(String typed) {
    assertThat(Profile.find(typed)).isEmpty();
  }

  @Test
  void aMissSuggestsTheNearest() {
    assertThat(new Catalogue().suggest("IPE 310")).startsWith("Did you mean IPE300?");
    assertThat(new Catalogue().suggest("W14x91")).startsWith("Did you mean W14x90?");
  }

  @Test
  void everyListedProfileHasItsOwnNameAndItsStrongAxisOnY() {
    for (String family : Profile.families()) {
      for (Profile profile : Profile.family(family)) {
        Properties p = profile.properties();
        assertThat(named(profile.name())).isEqualTo(profile);
        assertThat(p.y().inertia()).as(profile.name()).isGreaterThan(0.999 * p.z().inertia());
        assertThat(p.y().plastic() / p.y().elastic()).as(profile.name()).isBetween(1.05, 2.0);
      }
    }
  }

  @Test
  void aGradeIsWeakerInAThickProfile() {
    SteelGrade grade =
        SteelGrade.ALL.stream()
            .filter(each -> each.name().equals("S355"))
            .findFirst()
            .orElseThrow();
    Material.Steel steel =
        new Material.Steel("S", 355, Optional.of(490.0), Material.Given.NONE, Optional.of(grade));
    Function<String, Optional<Double>> fy =
        name ->
            Piece.of(named(name), steel, new Elasticity(210_000, 0.3, 0, 0), Piece.Details.PLAIN)
                .map(Piece::fy);
    assertThat(fy.apply("HEM400")).contains(355.0);
    assertThat(fy.apply("W14x257")).contains(335.0);
    assertThat(fy.apply("W14x730")).isEmpty();
  }
}
