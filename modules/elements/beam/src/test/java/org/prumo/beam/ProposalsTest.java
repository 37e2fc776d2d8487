package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.prumo.beam.model.Beam;
import org.prumo.beam.model.Reinforcement;
import org.prumo.concrete.api.BarRow;
import org.prumo.design.api.ElementDesign;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;

class ProposalsTest {

  @Test
  void eachAlternativeIsAnotherLayoutThatPasses() {
    Model model =
        Sketch.onSupports(0.3, 0.6, 6, 5)
            .beam("V", "A B")
            .beam("W", "C B")
            .load("V", 30, 15)
            .load("W", 30, 15)
            .model();
    ElementDesign chosen = Sketch.design(model, "ec", "V");
    Set<Entry> layouts = new HashSet<>();
    for (String key : List.of("lock", "alternative-1", "alternative-2", "alternative-3")) {
      Model changed = Sketch.apply(model, chosen, key);
      assertThat(layouts.add(changed.source())).as(key).isTrue();
      assertThat(Sketch.designAll(changed, "ec").values())
          .allSatisfy(
              design -> {
                assertThat(design.summary()).endsWith("(as typed)");
                assertThat(Sketch.faults(design)).isEmpty();
              });
    }
  }

  @ParameterizedTest
  @MethodSource("org.prumo.beam.Sketch#codes")
  void theFirstSizeOfABeamThatFailsPasses(String code) {
    Model model =
        Sketch.onSupports(0.2, 0.3, 10.15)
            .grades(25, 400)
            .withSelfWeight()
            .beam("V", "A B")
            .load("V", 20, 50)
            .model();
    ElementDesign sized =
        Sketch.design(
            Sketch.apply(model, Sketch.design(model, code, "V"), "first-size"), code, "V");
    assertThat(Sketch.faults(sized)).isEmpty();
    assertThat(sized.takeoff().concrete() / 10.15).isBetween(0.3, 0.75);
  }

  @Test
  void theProposedCamberCuresADeflection() {
    String steel =
        "<bars face='bottom' count='4' diameter='16'/><bars face='top' count='2' diameter='10'/><links diameter='6' spacing='0.15'/>";
    Model model =
        Sketch.onSupports(0.3, 0.4, 6.5)
            .beam("V", "A B", "section='R'", steel)
            .load("V", 12, 2)
            .model();
    ElementDesign design = Sketch.design(model, "nbr", "V");
    assertThat(Sketch.faults(design)).containsExactly("Long-term deflection");
    assertThat(Sketch.faults(Sketch.design(Sketch.apply(model, design, "camber"), "nbr", "V")))
        .isEmpty();
  }

  @Test
  void theOfficesDetailingIsFollowed() {
    Model model =
        Sketch.onSupports(0.3, 0.6, 6, 6)
            .beam("V", "A C")
            .load("V", 30, 15)
            .settings(
                "<detailing bars='12.5 20' links='6.3' linkSpacingMax='20 cm' spacingStep='1 cm' stockLength='6'/>")
            .model();
    ElementDesign design = Sketch.design(model, "nbr", "V");
    Reinforcement steel = ((Beam) Sketch.apply(model, design, "lock").elements().get("V")).steel();
    assertThat(Sketch.faults(design)).isEmpty();
    assertThat(steel.bars())
        .allSatisfy(
            bars -> {
              assertThat(BarRow.size(bars.diameter())).isIn("Ø12.5", "Ø20");
              assertThat(bars.length()).isLessThanOrEqualTo(6 + 1e-9);
            });
    assertThat(steel.links())
        .isNotEmpty()
        .allSatisfy(zone -> assertThat(zone.describe()).matches("Ø6\\.3/(\\d|1\\d|20)0.*"));
  }
}
