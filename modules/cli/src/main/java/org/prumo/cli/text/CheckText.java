package org.prumo.cli.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prumo.design.api.Check;
import org.prumo.design.api.Status;
import org.prumo.design.api.Step;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/** Checks, values and working, as {@code design} and {@code calc} both print them. */
final class CheckText {
  private CheckText() {}

  /** What is not a pass stands out. */
  static String verdict(Status status) {
    return status == Status.PASS ? status.key() : status.name();
  }

  /** A failure is rounded up, so that it never reads as 1.00. */
  static String utilisation(double value, Status status) {
    return Page.fixed(status == Status.FAIL ? Math.max(value, 1.01) : value, 2);
  }

  static void table(Page page, List<Check> checks) {
    if (checks.isEmpty()) {
      return;
    }
    page.table(
        List.of("Check", "At m", "Demand", "Resistance", "Use", "Status", "Clause"),
        checks.stream()
            .map(
                check ->
                    List.of(
                        check.name(),
                        check.at().map(at -> Page.fixed(at, 2)).orElse(""),
                        check
                            .comparison()
                            .map(found -> found.unit().format(Math.abs(found.demand())))
                            .orElse(""),
                        check
                            .comparison()
                            .map(found -> found.unit().format(found.resistance()))
                            .orElse(""),
                        check.comparison().isEmpty()
                            ? ""
                            : utilisation(check.utilisation(), check.status()),
                        verdict(check.status()),
                        check.clause().toString()))
            .toList());
  }

  /** One sentence on a check that did not pass, with its reason or its cure. */
  static String trouble(Check check) {
    String verdict =
        check.status() == Status.FAIL
            ? " fails at " + utilisation(check.utilisation(), Status.FAIL) + "."
            : " is unchecked.";
    return check.name() + verdict + " " + check.note();
  }

  static void working(Page page, Check check) {
    page.line(
        check.name()
            + check.at().map(at -> ", at " + Unit.M.format(at)).orElse("")
            + ": "
            + verdict(check.status()));
    if (!check.combination().isEmpty()) {
      page.line("  Under " + check.combination());
    }
    working(page, check.working());
  }

  static void working(Page page, List<Step> steps) {
    for (Step step : steps) {
      String clause = step instanceof Step.Formula formula ? formula.clause().toString() : "";
      page.line("  " + step.text() + (clause.isEmpty() ? "" : "   [" + clause + "]"));
    }
    page.line("");
  }

  /** Named values, with a column for each code. */
  static void values(
      Page page, String title, List<String> codes, List<Map<String, Quantity>> columns) {
    List<List<String>> rows = new ArrayList<>();
    for (String name :
        columns.stream().flatMap(column -> column.keySet().stream()).distinct().toList()) {
      Unit unit =
          columns.stream()
              .flatMap(column -> Stream.ofNullable(column.get(name)))
              .findFirst()
              .orElseThrow()
              .unit();
      rows.add(
          Page.cells(
              columns.stream().map(column -> number(column.get(name), unit)), name, unit.label()));
    }
    if (!rows.isEmpty()) {
      page.table(Page.cells(codes.stream(), title, "Unit"), rows);
    }
  }

  static String number(@Nullable Quantity value, Unit unit) {
    return value == null ? "" : Quantity.figures(unit.express(value.value()));
  }

  /** Each code's sentences, once each; one that not all codes have is marked with those that do. */
  static List<String> merged(List<String> codes, List<List<String>> sentences) {
    Map<String, Set<String>> holders = new LinkedHashMap<>();
    for (int i = 0; i < codes.size(); i++) {
      String code = codes.get(i);
      sentences
          .get(i)
          .forEach(
              sentence ->
                  holders.computeIfAbsent(sentence, key -> new LinkedHashSet<>()).add(code));
    }
    return holders.entrySet().stream()
        .map(
            each ->
                (each.getValue().size() == codes.size()
                        ? ""
                        : String.join(", ", each.getValue()) + ": ")
                    + each.getKey())
        .toList();
  }
}
