package org.prumo.shell.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;

class BandsTest {
  /** A strip 8 m long, over which the value runs evenly from -15 to 25 kN. */
  private final Figure.Contour ramp =
      new Figure.Contour(
          "v",
          Unit.KN,
          List.of(
              new Figure.Facet(
                  List.of(
                      new Vector(0, 0, 0),
                      new Vector(8, 0, 0),
                      new Vector(8, 1, 0),
                      new Vector(0, 1, 0)),
                  List.of(-0.015, 0.025, 0.025, -0.015))));

  @Test
  void cutsAtRoundValuesWhereTheyFall() {
    Bands bands = Bands.of(List.of(ramp));
    assertThat(bands.all())
        .extracting(bands::meaning)
        .hasSize(8)
        .startsWith("20 to 25 kN")
        .endsWith("-15 to -10 kN");
    assertThat(bands.all()).extracting(bands::colour).doesNotHaveDuplicates();
    assertThat(bands.cut(ramp))
        .hasSize(8)
        .allSatisfy(
            piece -> {
              List<Double> xs = piece.corners().stream().map(Vector::x).toList();
              assertThat(Collections.min(xs)).isCloseTo(piece.band() + 3, within(1e-9));
              assertThat(Collections.max(xs)).isCloseTo(piece.band() + 4, within(1e-9));
            });
  }
}
