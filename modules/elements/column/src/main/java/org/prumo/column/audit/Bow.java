package org.prumo.column.audit;

import org.prumo.concrete.api.Strut;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;

/**
 * The design moments of a lift about one axis, as sizes.
 *
 * @param curved the strut whose curvature gives the second-order moment
 */
record Bow(Buckling buckling, ColumnRules rules, Strut strut, Strut curved, boolean slender) {
  /** At a station. */
  double at(double compression, double moment, boolean imperfect, Calculation calc) {
    double size = Math.abs(moment);
    if (compression <= 0) {
      return size;
    }
    double first = imperfect ? rules.firstOrder(strut, compression, size, calc) : size;
    return slender && buckling.isUniform()
        ? Math.max(
            first,
            rules.secondOrder(curved, new Strut.Loads(compression, size, size), imperfect, calc))
        : first;
  }

  /** Between the ends, which have these moments. */
  double between(
      double compression, double start, double end, boolean imperfect, Calculation calc) {
    Strut.Loads loads = loads(compression, start, end);
    return slender && compression > 0
        ? rules.secondOrder(curved, loads, imperfect, calc)
        : at(compression, loads.uniformShare() * loads.greater(), imperfect, calc);
  }

  Strut.Loads loads(double compression, double start, double end) {
    Strut.Loads loads = Strut.Loads.of(compression, start, end);
    return buckling.isUniform()
        ? new Strut.Loads(compression, loads.greater(), loads.greater())
        : loads;
  }
}
