package org.prumo.results.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.prumo.design.api.Check;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.ElementDesign;
import org.prumo.shell.api.Snapshot;

/**
 * One check, as each code has it.
 *
 * @param ordinal among the checks of the same name
 * @param byCode a code that has no such check is left out
 */
public record CheckRow(String name, int ordinal, Map<String, Check> byCode) {

  /** The checks of the chosen element, or else those of the whole structure. */
  public static List<CheckRow> of(Snapshot now) {
    Map<String, List<Check>> checks = new LinkedHashMap<>();
    for (CodeDesign design : now.designs()) {
      checks.put(
          design.code().id(),
          now.element().isEmpty()
              ? design.checks()
              : now.element()
                  .map(design.elements()::get)
                  .map(ElementDesign::checks)
                  .orElse(List.of()));
    }
    return align(checks);
  }

  /** Checks of one name share a row. One that only a later code has follows its own forerunner. */
  static List<CheckRow> align(Map<String, List<Check>> checks) {
    List<CheckRow> rows = new ArrayList<>();
    checks.forEach(
        (code, own) -> {
          Map<String, Integer> seen = new HashMap<>();
          int next = 0;
          for (Check check : own) {
            CheckRow row =
                new CheckRow(
                    check.name(), seen.merge(check.name(), 1, Integer::sum), new LinkedHashMap<>());
            int index = row.indexIn(rows);
            if (index < 0) {
              index = next;
              rows.add(index, row);
            }
            rows.get(index).byCode().put(code, check);
            next = index + 1;
          }
        });
    return rows;
  }

  /** Where the same check stands among other rows, or -1. */
  int indexIn(List<CheckRow> rows) {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).name.equals(name) && rows.get(i).ordinal == ordinal)
        .findFirst()
        .orElse(-1);
  }

  public Optional<Check> under(String code) {
    return Optional.ofNullable(byCode.get(code));
  }
}
