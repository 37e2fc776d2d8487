package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.model.Bars;
import org.prumo.beam.steel.Bond;

/** Parts bars that are longer than the stock, and laps them where they are needed least. */
record Splicer(Basis basis, List<Need> needs) {

  List<Bars> spliced(List<Bars> all, Function<Bars, Bond> bonds) {
    List<Bars> pieces = new ArrayList<>();
    List<Double> laps = new ArrayList<>();
    double stock = basis.office().stockLength();
    for (Bars bars : all) {
      Bars rest = bars;
      if (bars.length() > stock) {
        Bond bond = bonds.apply(bars);
        double lap =
            Cutter.STEP * Math.ceil(Math.max(bond.lap(), bond.cutOff().embedment(1)) / Cutter.STEP);
        while (rest.length() > stock && lap < stock / 3) {
          double start = lapStart(rest, lap, laps);
          laps.add(start + lap / 2);
          pieces.add(rest.ending(start + lap, 0));
          rest = rest.starting(start, 0);
        }
      }
      pieces.add(rest);
    }
    return pieces;
  }

  private double lapStart(Bars bars, double lap, List<Double> others) {
    double stock = basis.office().stockLength();
    double latest =
        Math.min(bars.from() + stock - bars.startLeg() - lap, bars.to() - 2 * lap - 0.5);
    double most = needs.stream().mapToDouble(Need::anchored).max().orElse(0) + 1e-6;
    double best = latest;
    double least = Double.POSITIVE_INFINITY;
    for (double start = Math.floor(latest / Cutter.STEP) * Cutter.STEP;
        start >= bars.from() + lap + 0.5;
        start -= 2 * Cutter.STEP) {
      double middle = start + lap / 2;
      double pieces = Math.ceil((bars.to() + bars.endLeg() - start - lap) / (stock - lap));
      double crowding =
          others.stream().filter(other -> Math.abs(other - middle) < 1.3 * lap).count();
      double price = needed(start, start + lap) / most + 0.3 * pieces + crowding;
      if (price < least - 0.01) {
        least = price;
        best = start;
      }
    }
    return Math.rint(1000 * best) / 1000;
  }

  /** The most that is needed between two places, or next to them. */
  private double needed(double from, double to) {
    double most = 0;
    for (int i = 0; i < needs.size(); i++) {
      if (needs.get(Math.min(i + 1, needs.size() - 1)).x() >= from
          && needs.get(Math.max(i - 1, 0)).x() <= to) {
        most = Math.max(most, needs.get(i).anchored());
      }
    }
    return most;
  }
}
