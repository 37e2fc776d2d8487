package org.prumo.nbr.nbr6118;

import static org.prumo.model.api.Unit.CM;
import static org.prumo.model.api.Unit.DAY;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.function.IntToDoubleFunction;
import org.prumo.concrete.api.Ageing;
import org.prumo.design.api.Calculation;

/**
 * The final creep coefficients and shrinkage strains of 8.2.11. Each has a row for loading at 5, 30
 * and 60 days; in a row, each humidity has a value for a notional size of 20 cm and one for 60 cm.
 */
final class CreepTable {
  private static final double[] DAYS = {5, 30, 60};
  private static final double[] HUMIDITIES = {0.4, 0.55, 0.75, 0.9};
  private static final double[] SIZES = {0.2, 0.6};

  private static final CreepTable CREEP =
      new CreepTable(
          new double[] {4.6, 3.8, 3.9, 3.3, 2.8, 2.4, 2.0, 1.9},
          new double[] {3.4, 3.0, 2.9, 2.6, 2.2, 2.0, 1.6, 1.5},
          new double[] {2.9, 2.7, 2.5, 2.3, 1.9, 1.8, 1.4, 1.4});
  private static final CreepTable CREEP_FROM_C50 =
      new CreepTable(
          new double[] {2.7, 2.4, 2.4, 2.1, 1.9, 1.8, 1.6, 1.5},
          new double[] {2.0, 1.8, 1.7, 1.6, 1.4, 1.3, 1.1, 1.1},
          new double[] {1.7, 1.6, 1.5, 1.4, 1.2, 1.2, 1.0, 1.0});
  private static final CreepTable CREEP_2003 =
      new CreepTable(
          new double[] {4.4, 3.9, 3.8, 3.3, 3.0, 2.6, 2.3, 2.1},
          new double[] {3.0, 2.9, 2.6, 2.5, 2.0, 2.0, 1.6, 1.6},
          new double[] {3.0, 2.6, 2.2, 2.2, 1.7, 1.8, 1.4, 1.4});
  private static final CreepTable SHRINKAGE =
      new CreepTable(
          new double[] {0.53, 0.47, 0.48, 0.43, 0.36, 0.32, 0.18, 0.15},
          new double[] {0.44, 0.45, 0.41, 0.41, 0.33, 0.31, 0.17, 0.15},
          new double[] {0.39, 0.43, 0.36, 0.40, 0.30, 0.31, 0.17, 0.15});
  private static final CreepTable SHRINKAGE_2003 =
      new CreepTable(
          new double[] {0.44, 0.39, 0.37, 0.33, 0.23, 0.21, 0.10, 0.09},
          new double[] {0.37, 0.38, 0.31, 0.31, 0.20, 0.20, 0.09, 0.09},
          new double[] {0.32, 0.36, 0.27, 0.30, 0.17, 0.19, 0.08, 0.09});

  private final double[][] rows;

  private CreepTable(double[]... rows) {
    this.rows = rows;
  }

  static CreepTable creep(Edition edition, double fck) {
    if (edition == Edition.OF_2003) {
      return CREEP_2003;
    }
    return fck < 50 ? CREEP : CREEP_FROM_C50;
  }

  /** In thousandths, as sizes. */
  static CreepTable shrinkage(Edition edition) {
    return edition == Edition.OF_2003 ? SHRINKAGE_2003 : SHRINKAGE;
  }

  /** Interpolated; not a number outside the table. */
  double at(double size, Ageing ageing, Calculation calc) {
    calc.given("RH", ageing.humidity(), PERCENT, "relative humidity");
    calc.given("h0", size, CM, "notional size");
    calc.given("t0", ageing.loadedAt(), DAY, "age at loading");
    double value =
        between(
            DAYS,
            DAY.express(ageing.loadedAt()),
            row ->
                between(
                    HUMIDITIES,
                    ageing.humidity(),
                    air -> between(SIZES, size, i -> rows[row][2 * air + i])));
    if (Double.isNaN(value)) {
      calc.remark(
          "The table covers 40 % to 90 % humidity, 20 to 60 cm, and loading at 5 to 60 days.");
    }
    return value;
  }

  private static double between(double[] knots, double place, IntToDoubleFunction value) {
    for (int i = 1; i < knots.length; i++) {
      double share = (place - knots[i - 1]) / (knots[i] - knots[i - 1]);
      if (share >= -1e-9 && share <= 1 + 1e-9) {
        return (1 - share) * value.applyAsDouble(i - 1) + share * value.applyAsDouble(i);
      }
    }
    return Double.NaN;
  }
}
