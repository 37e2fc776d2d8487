package org.prumo.site.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Load;
import org.prumo.model.api.Model;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;

/** A panel of 6 by 4 m under 2 kN/m², on a frame with one inner joist and a diagonal brace. */
class PanelTest {
  private static Model model(String panel, String more) {
    return ModelFile.parse(
        """
        <prumo version='1'>
          <materials><elastic id='M' E='30000'/></materials>
          <sections><rectangle id='S' b='0.3' h='0.5'/></sections>
          <nodes>
            <node id='A'/><node id='B' x='6'/><node id='C' x='6' y='4'/><node id='D' y='4'/>
            <node id='E' x='2'/><node id='F' x='2' y='4'/><node id='H' x='6' y='4' z='1'/>
          </nodes>
          <elements>
            <bar id='AB' nodes='A B'/><bar id='BC' nodes='B C'/><bar id='CD' nodes='C D'/><bar id='DA' nodes='D A'/>
            <bar id='AC' nodes='A C' joined='false'/>%s
            <panel id='P' use='floor' %s/>
          </elements>
        </prumo>"""
            .formatted(more, panel)
            .replace("<bar ", "<bar section='S' material='M' "));
  }

  private static Map<String, Double> shares(List<Load> loads) {
    return loads.stream()
        .map(Load.OnLine.class::cast)
        .collect(
            Collectors.groupingBy(
                load -> load.member().id(),
                Collectors.summingDouble(
                    load ->
                        -Unit.KN.express(
                            (load.start().z() + load.end().z()) / 2 * (load.to() - load.from())))));
  }

  private static void require(Map<String, Double> found, Map<String, Double> expected) {
    assertThat(found).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (id, force) -> assertThat(found.get(id)).as(id).isCloseTo(force, within(1e-6)));
  }

  private static Map<String, Double> bear(String panel, String more) {
    Model model = model(panel, more);
    return shares(((Panel) model.elements().get("P")).bear(Unit.KN_PER_M2.of(-2), model));
  }

  @Test
  void oneWayGivesEachJoistHalfOfEachSpanAndTheBraceNothing() {
    require(
        bear("nodes='A B C D' span='along'", "<bar id='EF' nodes='E F'/>"),
        Map.of("DA", 8.0, "EF", 24.0, "BC", 16.0));
    require(
        bear("nodes='A B C D' span='across'", "<bar id='EF' nodes='E F'/>"),
        Map.of("AB", 24.0, "CD", 24.0));
  }

  @Test
  void twoWaysGiveTrianglesAndTrapezia() {
    require(
        bear("nodes='A B C D' span='both'", ""),
        Map.of("AB", 16.0, "CD", 16.0, "BC", 8.0, "DA", 8.0));
    require(
        bear("nodes='A B C D' span='both'", "<bar id='EF' nodes='E F'/>"),
        Map.of("DA", 6.0, "EF", 14.0, "BC", 8.0, "AB", 10.0, "CD", 10.0));
  }

  @Test
  void aSlantingEdgeCarriesItsHalf() {
    require(bear("nodes='A B C' span='across'", ""), Map.of("AB", 12.0, "AC", 12.0));
  }

  @Test
  void aPatchIsSharedByTheLeverRule() {
    Model model = model("nodes='A B C D' span='along'", "");
    Panel panel = (Panel) model.elements().get("P");
    Polygon patch = panel.outline().between(Vector.X, 1, 2).between(Vector.Y, 0, 3);
    require(
        shares(new Spanning(panel, model).bear(patch, Vector.Z.times(Unit.KN_PER_M2.of(-2)))),
        Map.of("DA", 4.5, "BC", 1.5));
  }

  @ParameterizedTest
  @CsvSource({
    "nodes='A C B D' span='along', no area",
    "nodes='A B H D' span='along', one plane",
    "nodes='A B C E D' span='along', not convex",
    "nodes='A B C D' span='along' block='hall', only cladding",
    "nodes='B C H' span='along', no member to span onto"
  })
  void aBadPanelIsRefusedWithItsCause(String panel, String cause) {
    assertThatThrownBy(() -> bear(panel, ""))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
