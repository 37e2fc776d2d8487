package org.prumo.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.prumo.steel.Models.design;
import static org.prumo.steel.Models.member;
import static org.prumo.steel.Models.support;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Status;
import org.prumo.model.api.Model;

class SizingTest {
  private static Model sized(Model model, String code) {
    return design(model, code)
        .elements()
        .values()
        .iterator()
        .next()
        .proposals()
        .get()
        .get(0)
        .change()
        .apply(model);
  }

  private static Model portal(String columns, String beam, String more) {
    String members =
        member("L", "A C", columns, "group='columns'")
            + member("R", "B D", columns, "group='columns'")
            + member("V", "C D", beam, "held='top' " + more);
    return Models.of(
        "A 0 0 0; B 8 0 0; C 0 0 4; D 8 0 4",
        support("A", "ux uz ry") + support("B", "ux uz ry"),
        members,
        "<case id='G' action='permanent' selfWeight='true'><lineLoad on='V' qz='-12'/><nodeLoad node='D' fz='-150'/></case><case id='W' action='wind'><nodeLoad node='C' fx='12'/></case>",
        "<analysis plane='xz'/>");
  }

  /** MEd = 1.35·20·6²/8 = 121.5 kNm; an IPE270 resists 113.7 and an IPE300 147.7. */
  @ParameterizedTest
  @ValueSource(strings = {"IPE100", "IPE600"})
  void aSimpleBeamGetsTheLightestThatHolds(String start) {
    Model model =
        Models.of(
            "A 0 0 0; B 6 0 0",
            support("A", "ux uy uz rx") + support("B", "uy uz rx"),
            member("V", "A B", start, "held='top'"),
            Models.permanent("<lineLoad on='V' qz='-20'/>"),
            "");
    assertThat(design(sized(model, "ec"), "ec").element("V").summary()).isEqualTo("IPE300");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ec", "nbr", "us"})
  void aFrameSettlesOnProfilesThatPass(String code) {
    Model heavy = portal("HEA500", "IPE600", "");
    Model sized = sized(heavy, code);
    CodeDesign design = design(sized, code);
    assertThat(design.status()).isEqualTo(Status.PASS);
    assertThat(design.element("L").summary())
        .isEqualTo(design.element("R").summary())
        .startsWith("HEA");
    assertThat(design.element("R").utilisation()).isGreaterThan(0.7);
    assertThat(design.takeoff().steel()).isLessThan(design(heavy, code).takeoff().steel() / 2);
  }

  @Test
  void aMemberKeepsToTheProfilesThatItIsGiven() {
    assertThat(
            design(sized(portal("HEA200", "IPE600", "family='none'"), "ec"), "ec")
                .element("V")
                .summary())
        .isEqualTo("IPE600");
    assertThat(
            design(
                    sized(
                        portal("HEA200", "IPE600", "family='IPE100; I 400x160x9.5x6.3; HEB400'"),
                        "ec"),
                    "ec")
                .element("V")
                .summary())
        .isEqualTo("I 400x160x9.5x6.3");
  }
}
