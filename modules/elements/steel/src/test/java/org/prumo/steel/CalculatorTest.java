package org.prumo.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prumo.steel.Models.calc;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.design.api.Status;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Quantity;
import org.prumo.steel.calc.MemberCalculator;

class CalculatorTest {
  private static final List<String> CODES = List.of("ec", "ec-pt", "nbr", "us");

  private static double value(String code, String keys, String name) {
    return calc(code, keys).values().get(name).number();
  }

  /** Recomputed from the standards' formulas, with the plates as thin rectangles. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ec|section=I 1200x400x12x8; fy=355; LLT=6|NcRd|3603.5",
        "ec|section=I 1200x400x12x8; fy=355; LLT=6|McRd|2012.2",
        "ec|section=I 1200x400x12x8; fy=355; LLT=6|VRd|765.3",
        "nbr|section=I 1200x400x12x8; fy=355; LLT=6|McRd|1516.9",
        "us|section=I 1200x400x12x8; fy=355; LLT=6|McRd|1501.7",
        "nbr|section=I 1200x400x12x8; fy=355; LLT=6|VRd|363.6",
        "us|section=I 1200x400x12x8; fy=355; LLT=6|VRd|755.3",
        "nbr|section=I 500x250x16x6.3; fy=250; LLT=6; C1=1.1|MbRd|462.3",
        "nbr|section=I 500x250x16x6.3; fy=250; LLT=12|MbRd|205.0",
        "nbr|section=I 500x250x16x6.3; fy=250; Ly=5; Lz=5|NbRd|1672.7"
      })
  void slenderSectionsGiveTheRecomputedFigures(
      String code, String keys, String name, double expected) {
    assertThat(value(code, keys, name)).isCloseTo(expected, withinPercentage(0.3));
  }

  /** By table 5.2, its web of c/t = 42.83 changes class at 688, 1065 and 3841 kN. */
  @ParameterizedTest
  @CsvSource({"0, 1", "-680, 1", "-700, 2", "-1050, 2", "-1080, 3", "-3800, 3", "-3880, 4"})
  void theClassFallsAsCompressionGrows(double axial, int expected) {
    assertThat(value("ec", "section=IPE600; fy=355; Ly=0; Lz=0; MyEd=100; NEd=" + axial, "class"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IPE300",
        "HEA300",
        "UPN200",
        "L100x100x8",
        "L150x90x10",
        "RHS200x100x5",
        "SHS200x5",
        "CHS168.3x5",
        "RD30",
        "I 1200x300x12x8",
        "W21x48"
      })
  void moreLoadNeverLowersTheUtilisation(String section) {
    Random random = new Random(section.hashCode());
    for (String code : CODES) {
      String member = "section=" + section + "; fy=355; Ly=4; Lz=2";
      Map<String, Quantity> resists = calc(code, member).values();
      for (int trial = 0; trial < 8; trial++) {
        double[] k = random.doubles(6).map(share -> share < 0.3 ? 0 : share).toArray();
        double before = 0;
        for (double level = 0.05; level < 0.6; level += 0.05) {
          Calculator.Outcome outcome =
              calc(
                  code,
                  "%s; NEd=%s; MyEd=%s; MzEd=%s; VEd=%s; VyEd=%s; TEd=%s"
                      .formatted(
                          member,
                          (trial % 4 == 0 ? 1 : -1) * level * k[0] * resists.get("NbRd").number(),
                          level * k[1] * resists.get("MbRd").number(),
                          level * k[2] * resists.get("MczRd").number(),
                          1.5 * level * k[3] * resists.get("VRd").number(),
                          level * k[4] * resists.get("VyRd").number(),
                          level * k[5] * resists.get("TRd").number()));
          double use = outcome.values().get("utilisation").value();
          assertThat(outcome.checks()).noneMatch(check -> check.status() == Status.UNCHECKED);
          assertThat(use).as(code + Arrays.toString(k) + level).isGreaterThanOrEqualTo(before);
          before = use;
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fy=300",
        "E=190000",
        "Ly=9",
        "Lz=4",
        "Lt=12",
        "LLT=5",
        "C1=1.3",
        "NEd=-400",
        "MyEd=70",
        "MzEd=9",
        "VEd=900",
        "VyEd=2000",
        "TEd=6",
        "psiY=0",
        "psiZ=0",
        "load=point",
        "NSpan=-500",
        "MySpan=90",
        "MzSpan=20"
      })
  void everyKeyCanChangeTheResult(String key) {
    String keys = "section=HEA200; fy=355; Ly=5; Lz=3; LLT=4; NEd=-300; MyEd=50; MzEd=5";
    for (String code : CODES) {
      assertThat(value(code, keys + ";" + key, "utilisation"))
          .as(code)
          .isNotEqualTo(value(code, keys, "utilisation"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "section=IPE300; fy=235; MyEd=1",
        "section=IPE300; fy=235; NEd=-1; Ly=3",
        "section=CHS1000x3; fy=355; NEd=-1; Ly=1; Lz=1",
        "section=W14x730; grade=S355",
        "section=IPE300; fy=900"
      })
  void whatCannotBeCheckedIsNotPassed(String keys) {
    CODES.forEach(
        code -> assertThat(calc(code, keys).status()).as(code).isEqualTo(Status.UNCHECKED));
  }

  @Test
  void sapForcesAreMappedToOurAxes() {
    List<List<String>> rows =
        Stream.of(
                "TABLE:  Element Forces - Frames",
                "Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3,section",
                "Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m,",
                "7,0,ULS,Combination,-100,-30,2,0.1,4,0,IPE300",
                "7,3,ULS,Combination,-90,0,2,0.1,-2,45,IPE300")
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    List<List<String>> ours = new MemberCalculator().translate(rows);
    assertThat(ours.get(1))
        .containsExactly(
            "id",
            "NSpan [kN]",
            "MySpan [kN.m]",
            "MzSpan [kN.m]",
            "#Frame",
            "#Station",
            "#OutputCase",
            "#CaseType",
            "NEd [kN]",
            "VEd [kN]",
            "VyEd [kN]",
            "TEd [kN.m]",
            "MzEd [kN.m]",
            "MyEd [kN.m]",
            "section");
    assertThat(ours.get(3))
        .containsExactly(
            "7 ULS at 0",
            "-100",
            "45",
            "4",
            "7",
            "0",
            "ULS",
            "Combination",
            "-100",
            "30",
            "2",
            "0.1",
            "-4",
            "0",
            "IPE300");
  }
}
