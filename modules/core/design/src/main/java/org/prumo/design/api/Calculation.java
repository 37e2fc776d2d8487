package org.prumo.design.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/**
 * The recorder that a clause is written against, once. Quiet, it only hands each value back.
 * Recording, it keeps the working that the window and the reports print.
 */
public final class Calculation {
  /** Records nothing, and may be shared between threads. */
  public static final Calculation QUIET = new Calculation(false);

  private final boolean recording;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Quantity> known = new HashMap<>();

  private Calculation(boolean recording) {
    this.recording = recording;
  }

  public static Calculation recording() {
    return new Calculation(true);
  }

  /** Whether it is worth building a text to pass in. */
  public boolean isRecording() {
    return recording;
  }

  /**
   * Names an input, so that later formulas can show its value. One that is already known is not
   * repeated.
   */
  public double given(String symbol, double value, Unit unit, String meaning) {
    if (recording && learn(symbol, new Quantity(value, unit))) {
      steps.add(new Step.Given(symbol, new Quantity(value, unit), meaning));
    }
    return value;
  }

  /**
   * Records a result. Each symbol in the formula that is known by now is replaced by its value.
   *
   * @param formula written with · for products, such as "0.6·(1 − fck/250)"
   * @param value in the inner units
   * @param unit the unit to show it in
   */
  public double step(String symbol, String formula, double value, Unit unit, Clause clause) {
    if (recording) {
      Step.Formula step =
          new Step.Formula(symbol, formula, substitute(formula), new Quantity(value, unit), clause);
      if (learn(symbol, step.result()) || !steps.contains(step)) {
        steps.add(step);
      }
    }
    return value;
  }

  public void remark(String sentence) {
    if (recording) {
      steps.add(new Step.Remark(sentence));
    }
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  private boolean learn(String symbol, Quantity value) {
    return !value.equals(known.put(symbol, value));
  }

  private String substitute(String formula) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < formula.length()) {
      String symbol = symbolAt(formula, at);
      Quantity value = known.get(symbol);
      if (value == null) {
        text.append(formula.charAt(at++));
        continue;
      }
      boolean underRoot = at > 0 && formula.charAt(at - 1) == '√';
      at += symbol.length();
      boolean raised = at < formula.length() && "²³⁴^".indexOf(formula.charAt(at)) >= 0;
      boolean compound =
          value.unit().symbol().contains("/")
              || ((raised || underRoot) && !value.unit().symbol().isEmpty());
      text.append(
          (compound || value.value() < 0) && !symbol.equals(formula)
              ? "(" + value + ")"
              : value.toString());
    }
    return text.toString();
  }

  /** The longest known symbol that stands at a place as a whole word; empty if there is none. */
  private String symbolAt(String formula, int at) {
    if (at > 0 && continuesWord(formula, at - 1)) {
      return "";
    }
    return known.keySet().stream()
        .filter(
            symbol ->
                formula.startsWith(symbol, at) && !continuesWord(formula, at + symbol.length()))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  /** A comma with no space after it is part of a symbol, as in VRd,max. */
  private static boolean continuesWord(String formula, int at) {
    if (at >= formula.length()) {
      return false;
    }
    char next = formula.charAt(at);
    return Character.isLetterOrDigit(next)
        || next == '′'
        || (next == ',' && continuesWord(formula, at + 1));
  }
}
