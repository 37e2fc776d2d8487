package org.prumo.cli.json;

import java.util.List;
import org.prumo.design.api.Figure;

/** The charts and tables of the structure as a whole. */
final class FigureJson {
  private FigureJson() {}

  static void figures(Json out, List<Figure> figures) {
    out.array("charts", only(figures, Figure.Chart.class), chart -> chart(out, chart));
    out.array(
        "tables",
        only(figures, Figure.Table.class),
        table ->
            out.text("title", table.title())
                .texts("headings", table.headings())
                .array("rows", table.rows(), row -> out.texts("cells", row)));
  }

  private static <T> List<T> only(List<Figure> figures, Class<T> kind) {
    return figures.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static void chart(Json out, Figure.Chart chart) {
    out.text("title", chart.title());
    out.object("x", () -> axis(out, chart.x())).object("y", () -> axis(out, chart.y()));
    out.array(
        "series",
        chart.series(),
        series ->
            out.text("name", series.name())
                .flag("joined", series.role() != Figure.Role.MARKS)
                .array(
                    "points",
                    series.points(),
                    point ->
                        out.number("x", chart.x().unit().express(point.x()))
                            .number("y", chart.y().unit().express(point.y()))));
  }

  private static void axis(Json out, Figure.Axis axis) {
    out.text("label", axis.label()).text("unit", axis.unit().symbol());
  }
}
