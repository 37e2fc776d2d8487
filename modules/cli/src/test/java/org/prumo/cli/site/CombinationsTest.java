package org.prumo.cli.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.Design;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Progress;

/** The combinations of a plant, and the engineer's changes to them. */
class CombinationsTest {
  private static final ShearBuilding BUILDING = new ShearBuilding(2, 0.002);
  private static final String WINDY = "<site><ec><wind vb='27' terrain='II'/></ec></site>";

  private static CodeDesign design(String more) {
    return Design.of(ModelFile.parse(BUILDING.text(more)), List.of("ec"), Progress.NONE)
        .codes()
        .get(0);
  }

  /** Agostinho (2016), table 7.2; each row stands there with summer and with winter. */
  @Test
  void thePlantsTableComesOutOfTheGeneralRules() {
    String plant =
        """
        <cases>
          <case id='Plant' action='imposed' category='G' pattern='false'><nodeLoad node='0.1' fz='-30'/></case>
          <case id='Roof' action='imposed' category='H'><nodeLoad node='0.2' fz='-4'/></case>
        </cases>
        <site>
          <ec-pt><wind zone='A' terrain='II'/><earthquake zone='1.4 2.3' ground='D' importance='I'/></ec-pt>
          <temperature summer='35' winter='15' initial='20'/>
        </site>""";
    assertThat(Solved.of(BUILDING.text(plant), "ec-pt").plan().combinations().rules())
        .extracting(
            rule ->
                rule.formula()
                    .replaceAll(" \\+ [0-9.]+ (Imperfection|Torsion of Earthquake type . .)", ""))
        .contains(
            "1.35|1 G + 1.05|0 Q + 1.5|0 Plant + 0.9|0 Wind + 0.9|0 Temperature",
            "1.35|1 G + 1.5|0 Q + 1.05|0 Plant + 0.9|0 Wind + 0.9|0 Temperature",
            "1.35|1 G + 1.05|0 Q + 1.05|0 Plant + 1.5|0 Roof + 0.9|0 Wind + 0.9|0 Temperature",
            "1.35|1 G + 1.05|0 Q + 1.05|0 Plant + 1.5|0 Wind + 0.9|0 Temperature",
            "1.35|1 G + 1.05|0 Q + 1.05|0 Plant + 0.9|0 Wind + 1.5|0 Temperature",
            "1 G + 0.3|0 Q + 0.3|0 Plant + 1 Earthquake type 1 X + 0.3 Earthquake type 1 Y",
            "1 G + 0.3|0 Q + 0.3|0 Plant + 0.3 Earthquake type 1 X + 1 Earthquake type 1 Y",
            "1 G + 0.3|0 Q + 0.3|0 Plant + 1 Earthquake type 2 X + 0.3 Earthquake type 2 Y",
            "1 G + 0.3|0 Q + 0.3|0 Plant + 0.3 Earthquake type 2 X + 1 Earthquake type 2 Y",
            "1 G + 0.7|0 Q + 1|0 Plant + 0.6|0 Wind + 0.6|0 Temperature",
            "1 G + 0.7|0 Q + 0.7|0 Plant + 1|0 Wind + 0.6|0 Temperature",
            "1 G + 0.7|0 Q + 0.7|0 Plant + 0.6|0 Wind + 1|0 Temperature");
  }

  @Test
  void combinationsCanBeSwitchedOffAndAddedAndBothAreSaid() {
    CodeDesign design =
        design(
            WINDY
                + "<designCombinations><omit code='ec' name='6.10, Wind leading'/><omit code='us' name='Combination 1'/><add name='Storm'><term case='G' factor='0.1'/><term case='Wind' factor='9'/></add></designCombinations>");
    assertThat(design.combinations())
        .extracting(CombinationRule::name)
        .contains("Storm")
        .doesNotContain("6.10, Wind leading");
    assertThat(design.assumptions())
        .contains(
            "The engineer switched off the combination \"6.10, Wind leading\".",
            "The engineer added the combination \"Storm\": 0.1 G + 9 Wind.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "<omit name='6.10, Q leadin'/>; Did you mean 6.10, Q leading?",
        "<omit name='6.16b'/>; no quasi-permanent combination",
        "<add name='A'><term case='Wind' factor='1'/></add>; there is no ec case Wind",
        "<add name='6.16b'><term case='G' factor='1'/></add>; already has",
        "<add name='A'><term case='G' factor='1'/><term case='G' factor='1'/></add>; twice"
      })
  void aBadChangeIsRefusedWithItsCause(String change, String cause) {
    assertThatThrownBy(() -> design("<designCombinations>" + change + "</designCombinations>"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
