package org.prumo.cli.concrete;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prumo.design.api.Step;
import org.prumo.model.api.Unit;

/**
 * Redoes a step's arithmetic from its printed text, as a checking engineer would, so that no
 * formula can say one thing while the code does another.
 */
final class Working {
  private static final Pattern NUMBER =
      Pattern.compile(
          "([0-9.]+(?:e-?[0-9]+)?)(°| (?:kN·m|kN/m|kN|MPa|cm²/m|cm²|cm⁴|cm|mm|m²|m³|m|‰|%|days)(?![a-zA-Z]))?");
  private static final Pattern FUNCTION = Pattern.compile("√|max|min|cot|atan|tan|sin|cos|ln|exp");

  /** The rules for creep are written for millimetres and days. */
  private static final Pattern EMPIRICAL = Pattern.compile("h0|t0\\^|t0,adj|v/s");

  private final String text;
  private final boolean asShown;
  private int at;

  private Working(String text, boolean asShown) {
    this.text = text.replace("10⁻⁶", "1e-6").replace('−', '-');
    this.asShown = asShown;
  }

  /** Four figures are printed, so a difference of near-equal terms is held to their size. */
  static void assertAddsUp(List<Step> steps) {
    for (Step step : steps) {
      if (step instanceof Step.Formula formula && Double.isFinite(formula.result().value())) {
        boolean empirical = EMPIRICAL.matcher(formula.formula()).find();
        Working working = new Working(formula.substituted(), empirical);
        double redone = working.sum();
        assertThat(working.at)
            .as("unknown symbol in " + formula.text())
            .isEqualTo(working.text.length());
        double result =
            formula.symbol().equals("t0,adj")
                ? formula.result().number()
                : formula.result().value();
        assertThat(redone)
            .as(formula.text())
            .isCloseTo(result, within(0.01 * Math.abs(result) + 1e-7));
      }
    }
  }

  private boolean takes(String symbol) {
    int from = at;
    while (from < text.length() && text.charAt(from) == ' ') {
      from++;
    }
    boolean found = text.startsWith(symbol, from);
    if (found) {
      at = from + symbol.length();
    }
    return found;
  }

  private double sum() {
    double sum = product();
    while (true) {
      if (takes("+")) {
        sum += product();
      } else if (takes("-")) {
        sum -= product();
      } else {
        return sum;
      }
    }
  }

  private double product() {
    double product = power();
    while (true) {
      if (takes("·")) {
        product *= power();
      } else if (takes("/")) {
        product /= power();
      } else {
        return product;
      }
    }
  }

  private double power() {
    if (takes("-")) {
      return -power();
    }
    double base = atom();
    if (takes("^")) {
      return Math.pow(base, atom());
    }
    return Math.pow(base, takes("²") ? 2 : takes("³") ? 3 : 1);
  }

  private double atom() {
    takes("");
    if (takes("(")) {
      double inner = sum();
      takes(")");
      return inner;
    }
    if (takes("π")) {
      return Math.PI;
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (number.lookingAt()) {
      at = number.end();
      String unit = number.group(2) == null ? "" : number.group(2).strip();
      boolean bare = unit.isEmpty() || (asShown && !unit.equals("%"));
      return Double.parseDouble(number.group(1)) * (bare ? 1 : Unit.named(unit).size());
    }
    Matcher function = FUNCTION.matcher(text).region(at, text.length());
    assertThat(function.lookingAt()).as("unknown symbol at " + at + " in " + text).isTrue();
    at = function.end();
    return apply(function.group());
  }

  private double apply(String function) {
    if (function.equals("max") || function.equals("min")) {
      takes("(");
      double best = sum();
      while (takes(";")) {
        best = function.equals("max") ? Math.max(best, sum()) : Math.min(best, sum());
      }
      takes(")");
      return best;
    }
    double argument = atom();
    return switch (function) {
      case "√" -> Math.sqrt(argument);
      case "cot" -> 1 / Math.tan(argument);
      case "tan" -> Math.tan(argument);
      case "atan" -> Math.atan(argument);
      case "sin" -> Math.sin(argument);
      case "cos" -> Math.cos(argument);
      case "ln" -> Math.log(argument);
      default -> Math.exp(argument);
    };
  }
}
