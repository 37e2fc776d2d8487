package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.design.api.Status;
import org.prumo.model.api.Unit;

class FiguresTest {

  private static boolean overlap(Figure.Label one, Figure.Label other) {
    double width = 0.6 * one.height() * one.text().length();
    double otherWidth = 0.6 * other.height() * other.text().length();
    double left = one.at().x() - one.anchor() * width;
    double otherLeft = other.at().x() - other.anchor() * otherWidth;
    return left < otherLeft + otherWidth
        && otherLeft < left + width
        && Math.abs(one.at().y() - other.at().y()) < one.height();
  }

  private static boolean showsFailure(Figure figure) {
    return (figure instanceof Figure.Chart chart
            && chart.series().stream().anyMatch(series -> series.role() == Figure.Role.FAILURE))
        || (figure instanceof Figure.Drawing drawing
            && drawing.shapes().stream().anyMatch(shape -> shape.layer() == Figure.Layer.FAILURE));
  }

  @Property(tries = 25, seed = "7", shrinking = ShrinkingMode.OFF)
  void aBeamThatPassesIsDrawnWithNoFailureAndNoOverlappingText(@ForAll long seed) {
    ElementDesign design =
        RandomBeams.sketch(seed).design(Sketch.CODES.get(Math.floorMod(seed, Sketch.CODES.size())));
    for (Figure figure : design.figures().get()) {
      assertThat(showsFailure(figure)).as(figure.title()).isFalse();
      if (figure instanceof Figure.Drawing drawing) {
        List<Figure.Label> labels =
            drawing.shapes().stream()
                .filter(Figure.Label.class::isInstance)
                .map(Figure.Label.class::cast)
                .toList();
        for (int i = 0; i < labels.size(); i++) {
          Figure.Label label = labels.get(i);
          assertThat(labels.subList(0, i)).noneMatch(other -> overlap(label, other));
        }
      }
      if (figure instanceof Figure.Table table && table.title().equals("Bar list")) {
        List<String> total = table.rows().get(table.rows().size() - 1);
        assertThat(Double.parseDouble(total.get(total.size() - 1)))
            .isCloseTo(Unit.KG.express(design.takeoff().rebar()), within(0.051));
      }
    }
    design.checks().forEach(check -> assertThat(check.working()).as(check.name()).isNotEmpty());
  }

  @Test
  void failuresAreDrawnAndSayWhatWouldCureThem() {
    ElementDesign design =
        Sketch.onSupports(0.3, 0.5, 7)
            .beam(
                "V", "A B", "section='R'", "<bars face='bottom' count='2' diameter='16' from='1'/>")
            .load("V", 30, 10)
            .design("ec");
    assertThat(design.figures().get().stream().filter(FiguresTest::showsFailure))
        .extracting(Figure::title)
        .contains("Bending", "Shear", "Elevation", "Deflected shapes");
    assertThat(design.checks())
        .filteredOn(check -> check.status() == Status.FAIL)
        .isNotEmpty()
        .allSatisfy(check -> assertThat(check.note()).isNotBlank());
  }
}
