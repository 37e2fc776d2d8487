package org.prumo.design.spi;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openide.util.Lookup;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.api.Status;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Schema;

/** One calculation for {@code prumo calc}. Register it as a service. */
public interface Calculator {
  /**
   * What a calculation gives.
   *
   * @param values named figures, in the order to show them
   * @param checks those that decide its status; with none, it passes
   */
  record Outcome(Map<String, Quantity> values, List<Check> checks, List<String> notes) {
    public Status status() {
      return checks.isEmpty() ? Status.PASS : Status.worst(checks.stream().map(Check::status));
    }
  }

  /** The installed calculators, by name. */
  static Map<String, Calculator> installed() {
    Map<String, Calculator> all = new TreeMap<>();
    Lookup.getDefault()
        .lookupAll(Calculator.class)
        .forEach(calculator -> all.put(calculator.schema().tag(), calculator));
    return all;
  }

  /** Its name as the tag, what it does, and its keys. */
  Schema schema();

  /**
   * Turns the cells of another program's table into a table of this calculator's keys, row for row.
   * Any other table comes back as it is.
   */
  default List<List<String>> translate(List<List<String>> rows) {
    return rows;
  }

  /**
   * Calculates, recording the working. Bad input is an error from {@link Fields#error}; a rule that
   * the code lacks is an unchecked check.
   */
  Outcome run(Fields keys, Code code, Calculation calc);
}
