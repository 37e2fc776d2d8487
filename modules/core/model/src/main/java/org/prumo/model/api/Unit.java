package org.prumo.model.api;

import java.util.Optional;

/**
 * A unit at the edge of the program. Inside, numbers are in MN, m, MPa, s, °C and radians. That
 * system is coherent and has strengths in the MPa that the standards' formulas expect, so no
 * formula holds a conversion factor. Its mass is the MN·s²/m, which is 1000 t.
 *
 * @param symbol as JSON gives it and as it can be typed, such as {@code cm2/m}
 * @param size one of this unit, in the inner system
 */
public record Unit(String symbol, Dimension dimension, double size) {
  public static final Unit NONE = new Unit("", Dimension.NONE, 1);
  public static final Unit PERCENT = named("%");
  public static final Unit PER_MILLE = named("‰");
  public static final Unit M = named("m");
  public static final Unit CM = named("cm");
  public static final Unit MM = named("mm");
  public static final Unit M2 = named("m2");
  public static final Unit CM2 = named("cm2");
  public static final Unit CM2_PER_M = named("cm2/m");
  public static final Unit M3 = named("m3");
  public static final Unit M4 = named("m4");
  public static final Unit CM4 = named("cm4");
  public static final Unit PER_M = named("1/m");
  public static final Unit KN = named("kN");
  public static final Unit KNM = named("kN.m");
  public static final Unit KNM_PER_M = named("kN.m/m");
  public static final Unit KNM2 = named("kN.m2");
  public static final Unit KN_PER_M = named("kN/m");
  public static final Unit KN_PER_M2 = named("kN/m2");
  public static final Unit KN_PER_M3 = named("kN/m3");
  public static final Unit KNM_PER_RAD = named("kN.m/rad");
  public static final Unit MPA = named("MPa");
  public static final Unit KG = named("kg");
  public static final Unit TONNE = named("t");
  public static final Unit KG_PER_M3 = named("kg/m3");
  public static final Unit SECOND = named("s");
  public static final Unit DAY = named("days");
  public static final Unit M_PER_S2 = named("m/s2");
  public static final Unit CELSIUS = named("°C");
  public static final Unit PER_CELSIUS = named("1/°C");
  public static final Unit DEGREE = named("deg");
  public static final Unit RADIAN = named("rad");

  /** The unit with this symbol, which must be one that {@link #parse} reads. */
  public static Unit named(String symbol) {
    return parse(symbol).orElseThrow(() -> new IllegalArgumentException("No unit " + symbol));
  }

  /** Reads a unit as people type it: {@code kN.m}, {@code kNm}, {@code kgf/m²}, {@code in^4}. */
  public static Optional<Unit> parse(String symbol) {
    return UnitSymbols.parse(symbol);
  }

  /** A number in this unit, brought into the inner system. */
  public double of(double number) {
    return number * size;
  }

  /** An inner value, as a number in this unit. */
  public double express(double value) {
    return value / size;
  }

  /** An inner value as text for a reader, with this unit. */
  public String format(double value) {
    return new Quantity(value, this).toString();
  }

  /** The symbol as it is printed, such as cm²/m. */
  public String label() {
    return symbol
        .replace('2', '²')
        .replace('3', '³')
        .replace('4', '⁴')
        .replace('.', '·')
        .replace("deg", "°");
  }
}
