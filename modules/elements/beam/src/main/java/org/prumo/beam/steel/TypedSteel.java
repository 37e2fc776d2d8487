package org.prumo.beam.steel;

import java.util.List;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamLine;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Part;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Face;
import org.prumo.beam.model.Reinforcement;

/** The steel that a line's elements hold in the file, measured along the line. */
public final class TypedSteel {
  private TypedSteel() {}

  /**
   * Ends that were left out become the element's, or the concrete's less the cover where the line
   * ends.
   */
  public static Reinforcement of(Basis basis) {
    BeamLine line = basis.line();
    Reinforcement all = Reinforcement.NONE;
    for (Part part : line.chain().parts()) {
      all = all.plus(part.beam().steel());
    }
    double cover = Cage.cover(basis, all);
    Run whole = line.runs(Face.TOP).get(0);
    Reinforcement placed = Reinforcement.NONE;
    for (Part part : line.chain().parts()) {
      Reinforcement own = part.beam().steel().measured(part::onLine);
      double first = part.start() == 0 ? whole.limit(BeamSpan.Tip.START, cover) : part.start();
      double last =
          part.end() == line.chain().length() ? whole.limit(BeamSpan.Tip.END, cover) : part.end();
      placed =
          placed
              .plus(within(new Reinforcement(own.bars(), List.of(), List.of()), first, last))
              .plus(
                  within(
                      new Reinforcement(List.of(), own.links(), own.flangeBars()),
                      part.start(),
                      part.end()));
    }
    return placed;
  }

  private static Reinforcement within(Reinforcement steel, double first, double last) {
    return steel.measured(x -> Double.isFinite(x) ? x : x < 0 ? first : last);
  }
}
