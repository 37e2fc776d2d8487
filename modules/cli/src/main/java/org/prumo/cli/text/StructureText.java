package org.prumo.cli.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.prumo.design.api.Check;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.Figure;

/** The structure as a whole: its actions, its stability, and the combinations of each code. */
public record StructureText(Page page, Design design) {
  /** Its values side by side, its tables, and each code's checks. */
  public void write(boolean working) {
    page.heading("The structure as a whole");
    CheckText.values(
        page,
        "Value",
        design.codes().stream().map(code -> code.code().id()).toList(),
        design.codes().stream().map(code -> code.structure().values()).toList());
    for (CodeDesign code : design.codes()) {
      page.heading("The whole to " + code.code().id());
      for (Figure figure : code.structure().figures().get()) {
        if (figure instanceof Figure.Table table
            && (working || !table.headings().contains("Working"))) {
          page.line(table.title()).table(table.headings(), table.rows());
        }
      }
      CheckText.table(page, code.checks());
      if (working) {
        code.checks().forEach(check -> CheckText.working(page, check));
      }
    }
  }

  /** A row for each check on the whole, with a column for each code; nothing if there are none. */
  void summary() {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    int count = design.codes().size();
    for (int i = 0; i < count; i++) {
      for (Check check : design.codes().get(i).checks()) {
        if (check.comparison().isPresent()) {
          List<String> cells =
              rows.computeIfAbsent(
                  check.name(), name -> new ArrayList<>(Collections.nCopies(2 * count, "")));
          cells.set(2 * i, CheckText.verdict(check.status()));
          cells.set(2 * i + 1, CheckText.utilisation(check.utilisation(), check.status()));
        }
      }
    }
    if (!rows.isEmpty()) {
      page.table(
          Page.cells(
              design.codes().stream().flatMap(code -> Stream.of(code.code().id(), "Use")),
              "The whole"),
          rows.entrySet().stream()
              .map(row -> Page.cells(row.getValue().stream(), row.getKey()))
              .toList());
    }
  }

  public void combinations() {
    for (CodeDesign code : design.codes()) {
      page.heading("Combinations of " + code.code().id())
          .paragraph("Of two factors, a case takes whichever does more harm at each section.")
          .table(
              List.of("Name", "State", "Factors", "Clause"),
              code.combinations().stream()
                  .map(
                      rule ->
                          List.of(
                              rule.name(),
                              rule.state().key(),
                              rule.formula(),
                              rule.clause().toString()))
                  .toList());
    }
  }
}
