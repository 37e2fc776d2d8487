package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Face;
import org.prumo.model.api.Node;

/** Carries bars on into supports that have no width, as far as their force asks. */
record OpenEnds(Basis basis, Stock stock, List<SpanNeeds> needs) {

  List<Bars> anchored(List<Bars> all, Run run, Face face) {
    List<Bars> bars = new ArrayList<>(all);
    for (BeamSpan.Tip tip : BeamSpan.Tip.BOTH) {
      if (run.stop(tip).open()) {
        anchor(bars, run, face, tip);
      }
    }
    return bars;
  }

  private void anchor(List<Bars> bars, Run run, Face face, BeamSpan.Tip tip) {
    double last = run.stop(tip).concrete();
    double axis = run.stop(tip).face();
    boolean start = tip == BeamSpan.Tip.START;
    Predicate<Bars> reaches =
        group -> Math.abs((start ? group.from() : group.to()) - last) <= 2 * Node.TOUCH;
    BeamSpan span = basis.line().span(axis + tip.inward() * Node.TOUCH);
    double share =
        Math.min(
            1,
            1.05
                * needs.get(span.index()).anchored(face, axis)
                / bars.stream().filter(reaches).mapToDouble(Bars::area).sum());
    double needed =
        bars.stream()
            .filter(reaches)
            .mapToDouble(group -> cutter(group, run).embedment(tip, share))
            .max()
            .orElse(0);
    double embedded =
        Math.max(
            Cutter.STEP * Math.ceil(needed / Cutter.STEP - 1e-6),
            Math.abs(last - axis) - stock.cover());
    double at = Math.rint(1000 * (axis - tip.inward() * embedded)) / 1000;
    bars.replaceAll(
        group -> {
          if (!reaches.test(group)) {
            return group;
          }
          double leg = cutter(group, run).leg(tip, share, embedded);
          return start ? group.starting(at, leg) : group.ending(at, leg);
        });
  }

  private Cutter cutter(Bars bars, Run run) {
    double inset = stock.inset(bars.diameter()) + (bars.layer() - 1) * 0.065;
    return new Cutter(
        basis, run, bars.face(), bars.layer(), bars.diameter(), stock.cover(), stock.link(), inset);
  }
}
