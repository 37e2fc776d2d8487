package org.prumo.design.api;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.model.api.Quantity;

/** One line of a calculation's working. */
public sealed interface Step {
  /** The line as plain text, without its clause. */
  String text();

  /** An input, with a few words on what it is. */
  record Given(String symbol, Quantity value, String meaning) implements Step {
    @Override
    public String text() {
      return symbol + " = " + value + (meaning.isEmpty() ? "" : "  (" + meaning + ")");
    }
  }

  /** A formula, the same with its values put in, and its result. */
  record Formula(String symbol, String formula, String substituted, Quantity result, Clause clause)
      implements Step {
    @Override
    public String text() {
      return Stream.of(symbol, formula, substituted, result.toString())
          .distinct()
          .collect(Collectors.joining(" = "));
    }
  }

  /** A sentence, such as which branch of a rule applies. */
  record Remark(String text) implements Step {}
}
