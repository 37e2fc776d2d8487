package org.prumo.analysis.mesh;

import java.util.List;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Element;
import org.prumo.model.api.Member;
import org.prumo.solver.api.Side;

/** A member and the bars that it was cut into, in order. */
public record Run(Element element, Member member, Elasticity elasticity, List<Piece> pieces) {
  /** One bar of the frame, between two places on the member. */
  public record Piece(int bar, double from, double to, Member.Segment segment) {
    public double length() {
      return to - from;
    }
  }

  /** Places nearer than this are the same place. */
  static final double ROUNDING = 1e-9;

  /** The index of the piece that holds a place, on the given side of a joint. */
  public int pieceAt(double at, Side side) {
    double nudged = side == Side.BEFORE ? at - ROUNDING : at + ROUNDING;
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (nudged < pieces.get(middle).to()) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
