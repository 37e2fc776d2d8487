package org.prumo.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.design.api.Calculated;
import org.prumo.design.api.Status;
import org.prumo.model.api.Unit;

/** The tables of {@code calc}. */
public final class CalcText {
  private CalcText() {}

  /** Each code's working, then the values side by side. */
  public static void one(Page page, Calculated.Row row) {
    for (Calculated each : row.codes()) {
      page.heading(row.id() + " to " + each.code().id());
      CheckText.working(page, each.working());
      CheckText.table(page, each.outcome().checks());
    }
    CheckText.values(
        page,
        "Value",
        ids(row),
        row.codes().stream().map(each -> each.outcome().values()).toList());
    remarks(page, List.of(row), false);
    page.line(
        row.codes().stream()
            .map(each -> each.code().id() + ": " + CheckText.verdict(each.outcome().status()))
            .collect(Collectors.joining("    ")));
  }

  /** A line for each row and code. */
  public static void many(Page page, List<Calculated.Row> rows) {
    Map<String, Unit> columns = new LinkedHashMap<>();
    rows.forEach(
        row ->
            row.codes()
                .forEach(
                    each ->
                        each.outcome()
                            .values()
                            .forEach((name, value) -> columns.putIfAbsent(name, value.unit()))));
    List<List<String>> lines = new ArrayList<>();
    for (Calculated.Row row : rows) {
      for (Calculated each : row.codes()) {
        Stream<String> numbers =
            columns.entrySet().stream()
                .map(
                    column ->
                        CheckText.number(
                            each.outcome().values().get(column.getKey()), column.getValue()));
        lines.add(
            Page.cells(
                numbers, row.id(), each.code().id(), CheckText.verdict(each.outcome().status())));
      }
    }
    page.table(
        Page.cells(
            columns.entrySet().stream()
                .map(column -> (column.getKey() + " " + column.getValue().label()).strip()),
            "Row",
            "Code",
            "Status"),
        lines);
    remarks(page, rows, true);
  }

  private static List<String> ids(Calculated.Row row) {
    return row.codes().stream().map(each -> each.code().id()).toList();
  }

  private static void remarks(Page page, List<Calculated.Row> rows, boolean named) {
    Calculated.Row first = rows.get(0);
    page.list(
        "Overridden by the office",
        CheckText.merged(
            ids(first), first.codes().stream().map(each -> each.code().overrides()).toList()));
    page.list(
        "Notes",
        rows.stream()
            .flatMap(
                row ->
                    CheckText.merged(
                        ids(row), row.codes().stream().map(each -> each.outcome().notes()).toList())
                        .stream())
            .distinct()
            .toList());
    page.list(
        "Failed or not checked",
        rows.stream()
            .flatMap(
                row ->
                    CheckText.merged(
                            ids(row), row.codes().stream().map(CalcText::troubles).toList())
                        .stream()
                        .map(trouble -> (named ? row.id() + ": " : "") + trouble))
            .toList());
  }

  private static List<String> troubles(Calculated result) {
    return result.outcome().checks().stream()
        .filter(check -> check.status() != Status.PASS)
        .map(CheckText::trouble)
        .toList();
  }
}
