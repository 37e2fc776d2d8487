package org.prumo.model.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * A value with the unit in which it is shown.
 *
 * @param value in the inner system, whatever the unit
 */
public record Quantity(double value, Unit unit) {
  private static final MathContext FOUR_FIGURES = new MathContext(4);

  /** A pure number. */
  public static Quantity ratio(double value) {
    return new Quantity(value, Unit.NONE);
  }

  /** The number that goes with the unit. */
  public double number() {
    return unit.express(value);
  }

  /** A number to four figures, or to the unit above 9999, whatever the machine's locale. */
  public static String figures(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "undefined" : number > 0 ? "∞" : "-∞";
    }
    double size = Math.abs(number);
    if (size != 0 && (size < 1e-5 || size >= 1e9)) {
      return String.format(Locale.ROOT, "%.3e", number);
    }
    if (size >= 1e4) {
      return Long.toString(Math.round(number));
    }
    return BigDecimal.valueOf(number).round(FOUR_FIGURES).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    String label = unit.label();
    return figures(number()) + (label.isEmpty() || label.equals("°") ? "" : " ") + label;
  }
}
