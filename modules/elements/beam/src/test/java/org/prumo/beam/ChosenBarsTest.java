package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.ElementDesign;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Unit;

class ChosenBarsTest {

  @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
  void theAuditPassesWhatIsChosenForAnyBeamThatCanWork(@ForAll long seed) {
    Sketch sketch = RandomBeams.sketch(seed);
    for (CodeDesign code : Design.of(sketch.model(), Sketch.CODES, Progress.NONE).codes()) {
      for (ElementDesign design : code.elements().values()) {
        assertThat(Sketch.faults(design))
            .as("%s under %s of %s", design.element().id(), code.code().id(), sketch)
            .isEmpty();
        assertThat(Unit.KG.express(design.takeoff().rebar()) / design.takeoff().concrete())
            .isBetween(15.0, 250.0);
      }
    }
  }
}
