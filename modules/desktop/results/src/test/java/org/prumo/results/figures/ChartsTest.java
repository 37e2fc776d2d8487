package org.prumo.results.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Unit;
import org.prumo.shell.api.Palette;

class ChartsTest {
  @Test
  void pointsKeepTheirOrderInTheUnitsOfTheAxes() {
    List<Figure.Point> points = List.of(new Figure.Point(2, 0.045), new Figure.Point(1, -0.02));
    XYPlot plot =
        Charts.of(
                new Figure.Chart(
                    "M",
                    new Figure.Axis("x", Unit.M),
                    new Figure.Axis("M", Unit.KNM),
                    true,
                    List.of(
                        new Figure.Series("MEd", Figure.Role.DEMAND, points),
                        new Figure.Series("MEd", Figure.Role.DEMAND, points),
                        new Figure.Series("short", Figure.Role.FAILURE, points))))
            .getXYPlot();
    assertThat(plot.getDataset().getYValue(0, 0)).isCloseTo(45, within(1e-9));
    assertThat(plot.getRangeAxis().isInverted()).isTrue();
    assertThat(plot.getRangeAxis().getLabel()).isEqualTo("kN·m");
    assertThat(plot.getLegendItems().getItemCount()).isEqualTo(2);
    assertThat(plot.getRenderer().getSeriesPaint(2)).isEqualTo(Palette.FAIL);
  }
}
