package org.prumo.solver.statics;

import java.util.List;
import java.util.stream.IntStream;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Six;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.bar.Span;

/** How the joints move as a structure gives way. */
public final class Motion {
  /** Translations below this share of what the rotations could cause are rounding. */
  private static final double ONLY_TURNS = 1e-7;

  /** A node is named rather than another joint if it moves at least this share of the most. */
  private static final double NOTICEABLE = 0.01;

  private final Layout layout;
  private final double[] motions;
  private final int first;

  public Motion(Layout layout, double[] motions) {
    this.layout = layout;
    this.motions = motions;
    first =
        size(largest(0, false)) > ONLY_TURNS * layout.extent() * size(largest(3, false)) ? 0 : 3;
  }

  private double size(int freedom) {
    return freedom < 0 ? 0 : Math.abs(motions[freedom]);
  }

  private int largest(int from, boolean nodesOnly) {
    int largest = -1;
    for (int joint = 0; joint < motions.length / 6; joint++) {
      if (!nodesOnly || layout.frame().joints().get(joint).isNode()) {
        for (int freedom = 6 * joint + from; freedom < 6 * joint + from + 3; freedom++) {
          largest = largest < 0 || size(freedom) > size(largest) ? freedom : largest;
        }
      }
    }
    return largest;
  }

  /** Such as "B moves in uz". */
  public String describe() {
    int any = largest(first, false);
    int node = largest(first, true);
    int freedom = node >= 0 && size(node) >= NOTICEABLE * size(any) ? node : any;
    return layout.frame().joints().get(freedom / 6).name()
        + (first == 0 ? " moves in " : " turns in ")
        + Direction.ALL.get(freedom % 6).key();
  }

  /** A refusal that carries this motion. */
  public UnstableException refusal(String message) {
    double most = 0;
    for (int at = first; at < motions.length; at += 6) {
      most = Math.max(most, Span.vector(motions, at).length());
    }
    double scale = Math.signum(motions[largest(first, false)]) / most;
    List<Six> joints =
        IntStream.range(0, motions.length / 6)
            .mapToObj(j -> new Six(Span.vector(motions, 6 * j), Span.vector(motions, 6 * j + 3)))
            .map(six -> six.times(scale))
            .toList();
    return new UnstableException(message, Double.isFinite(scale) ? joints : List.of());
  }
}
