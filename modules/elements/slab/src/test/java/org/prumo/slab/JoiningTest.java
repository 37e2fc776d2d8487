package org.prumo.slab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Patch;
import org.prumo.analysis.api.Plate.Measure;
import org.prumo.analysis.api.Result;
import org.prumo.design.api.Code;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Range;

/** How a slab meets what lies on it, and what it weighs. */
class JoiningTest {
  private static final String ELASTIC = Plans.ELASTIC.formatted(0);
  private static final String TWO_SPANS = Plans.nodes(0, 0, 0, 4, 0, 4, 3, 0, 3, 8, 0, 8, 3);
  private static final String THREE_LINES =
      "<support line='A D' fix='ux uy uz'/><support line='B C' fix='ux uy uz'/><support line='E F' fix='ux uy uz'/>";

  private static String slab(String id, String nodes, String children) {
    return "<slab id='%s' nodes='%s' thickness='0.1' material='M'>%s</slab>"
        .formatted(id, nodes, children);
  }

  private static Result twoSpans(String edge) {
    return Plans.analyse(
        Plans.model(
            ELASTIC,
            TWO_SPANS,
            THREE_LINES,
            slab("L", "A B C D", edge) + slab("K", "B E F C", ""),
            Plans.permanent("<areaLoad on='L' qz='-1'/><areaLoad on='K' qz='-1'/>"),
            ""));
  }

  @Test
  void neighboursAreContinuousUnlessHinged() {
    Range continuous = Plans.range(twoSpans(""), Measure.MX);
    assertThat(continuous.min()).isCloseTo(-2, withinPercentage(1));
    assertThat(continuous.max()).isCloseTo(9 * 16 / 128.0, withinPercentage(1));
    Range hinged = Plans.range(twoSpans("<edge nodes='B C' joint='hinged'/>"), Measure.MX);
    assertThat(hinged.max()).isCloseTo(2, withinPercentage(1));
    assertThat(hinged.min()).isCloseTo(0, within(0.02));
  }

  @Test
  void aFreeEdgeIsJoinedToNothing() {
    Result result =
        Plans.analyse(
            Plans.model(
                ELASTIC,
                Plans.rectangle(2, 3),
                Plans.sides("FSFC"),
                slab("L", "A B C D", "<edge nodes='A B C D' joint='free'/>"),
                Plans.permanent("<areaLoad on='L' qz='-1'/>"),
                ""));
    assertThat(Plans.range(result, Measure.MX).min()).isCloseTo(-2, withinPercentage(1));
  }

  @Test
  void aSheetStretchesAndExpands() {
    String supports =
        "<support line='A D' fix='ux uz'/><support node='A' fix='uy'/><support line='B C' fix='uz'/>";
    String loads = "<lineLoad on='L' qx='300' points='4 0; 4 3'/><temperature on='L' change='10'/>";
    Result result =
        Plans.analyse(
            Plans.model(
                ELASTIC,
                Plans.rectangle(4, 3),
                supports,
                slab("L", "A B C D", ""),
                Plans.permanent(loads),
                ""));
    assertThat(Plans.range(result, Measure.UX).max())
        .isCloseTo(4 * (300 / 3e6 + 1e-4), withinPercentage(0.1));
    assertThat(Plans.range(result, Measure.UY).max()).isCloseTo(3e-4, withinPercentage(0.1));
    assertThat(result.mesh().plates().get(0).membrane(result.response()))
        .startsWith(new double[] {0.3, 0, 0}, within(1e-4));
  }

  @Test
  void aFlatSlabHasAPatchForEachBay() {
    String nodes = Plans.nodes(0, 0, 0, 12, 0, 12, 5, 0, 5, 4, 0, 8, 0, 4, 5, 8, 5);
    String supports =
        "ABCDEFGH"
            .chars()
            .mapToObj(node -> "<support node='%c' fix='ux uy uz'/>".formatted(node))
            .collect(Collectors.joining());
    Model model =
        Plans.model(
            ELASTIC,
            nodes,
            supports,
            slab("L", "A B C D", ""),
            Plans.permanent("<areaLoad on='L' qz='-1'/>"),
            "");
    List<Patch> patches = new Mesh(model, Code.materials(model)).patches(model.cases().get("G"));
    assertThat(patches.stream().map(patch -> Math.round(patch.centre().x())))
        .containsExactlyInAnyOrder(2L, 6L, 10L);
  }

  @Test
  void concreteUnderBothASlabAndABeamIsWeighedOnce() {
    String beams =
        "<bar id='V' nodes='A D' section='S' material='M'/><bar id='W' nodes='B C' section='S' material='M'/>";
    Result result =
        Plans.analyse(
            Plans.model(
                Plans.CONCRETE,
                TWO_SPANS,
                THREE_LINES,
                slab("L", "A E F D", "") + beams,
                "<case id='G' action='permanent' selfWeight='true'/>",
                "<sections><rectangle id='S' b='0.2' h='0.5'/></sections>"));
    double volume = 2 * 3 * 0.2 * 0.5 + 0.1 * 3 * (8 - 0.1 - 0.2);
    assertThat(1000 * result.response().totalReaction().z()).isCloseTo(25 * volume, within(1e-6));
  }

  /** An L with an opening, a beam across it at any angle, and a column anywhere. */
  @Test
  void anyPlanBalancesItsLoad() {
    Random random = new Random(5);
    for (int trial = 0; trial < 25; trial++) {
      double degrees = 360 * random.nextDouble();
      double[] places = {
        0,
        0,
        9,
        0,
        9 - 2 * random.nextDouble(),
        4,
        4,
        4,
        4,
        8,
        0,
        8,
        1,
        5,
        2.5,
        5,
        2,
        6.5,
        -1,
        3 * random.nextDouble(),
        10,
        4 * random.nextDouble(),
        0.5 + 6 * random.nextDouble(),
        0.5 + 3 * random.nextDouble()
      };
      String supports =
          Plans.sides("SSFFSS")
              + "<support node='J' fix='ux uy uz'/><support node='K' fix='uz'/><support node='L' kz='1e5'/>";
      Model model =
          Plans.model(
              Plans.ELASTIC.formatted(0.2),
              Plans.nodes(degrees, places),
              supports,
              slab("L", "A B C D E F", "<opening nodes='G H I'/>")
                  + "<bar id='V' nodes='J K' section='S' material='M'/>",
              Plans.permanent("<areaLoad on='L' qz='-1'/>"),
              "<sections><rectangle id='S' b='0.2' h='0.5'/></sections>");
      Result result = Plans.analyse(model);
      assertThat(1000 * result.response().totalReaction().z())
          .isCloseTo((9 + places[4]) * 2 + 16 - 1.125, within(0.01));
      assertThat(result.diagram(result.mesh().members().get(0)).range(Force.MY).max()).isPositive();
      assertThat(result.response().warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "A C B D | | | cross each other",
        "A B | | | at least three corners",
        "A B C D | <opening nodes='B E F'/> | | must lie inside",
        "A B C D | <edge nodes='A C' joint='hinged'/> | | is not a side",
        "A B C D | <bars face='top' along='x' diameter='8' spacing='0.2' x1='5'/> | | covers none",
        "A B C D | | <pointLoad on='L' fz='-1' x='5' y='1'/> | beyond its outline",
        "A B C D | | <pointLoad on='L' fz='-1' at='1'/> | on a member",
        "A B C D | | <lineLoad on='L' qz='-1'/> | points is missing",
        "A B C D | | <areaLoad on='L' qz='-1' points='0 0; 5 0; 5 1'/> | beyond its outline",
        "A E F D | </slab><slab id='K' nodes='B E F C' thickness='0.1' material='M'> | | overlaps"
      })
  void refusesWhatItCannotUse(String outline, String children, String loads, String cause) {
    assertThatThrownBy(
            () ->
                Plans.analyse(
                    Plans.model(
                        ELASTIC,
                        TWO_SPANS,
                        THREE_LINES,
                        slab("L", outline, Objects.toString(children, "")),
                        Plans.permanent(Objects.toString(loads, "")),
                        "")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
