package org.prumo.solver.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.RigidBody;

/** The equations of rigid bodies. A joint's freedoms are numbered from six times its own number. */
public final class Bodies {
  /** An equation that gives one freedom of a joint from those of its body's leading joint. */
  record Tie(int freedom, Row equation) {}

  private Bodies() {}

  /** The mean position of some joints. */
  public static Vector centre(List<Integer> joints, Frame frame) {
    Vector sum = Vector.ZERO;
    for (int joint : joints) {
      sum = sum.plus(frame.joints().get(joint).position());
    }
    return sum.times(1.0 / joints.size());
  }

  /** The joint nearest the middle leads, which keeps the levers short. */
  static List<Tie> ties(RigidBody body, Frame frame) {
    List<Tie> ties = new ArrayList<>();
    if (body.joints().isEmpty()) {
      return ties;
    }
    Vector centre = centre(body.joints(), frame);
    int leader =
        body.joints().stream()
            .min(Comparator.comparingDouble(j -> frame.joints().get(j).position().distance(centre)))
            .orElseThrow();
    Vector origin = frame.joints().get(leader).position();
    boolean link = body.kind() == RigidBody.Kind.LINK;
    int[] shared = link ? new int[] {3, 4, 5, 0, 1, 2} : new int[] {5, 0, 1};
    for (int joint : body.joints()) {
      Vector arm = frame.joints().get(joint).position().minus(origin);
      Vector lever = link ? arm : new Vector(arm.x(), arm.y(), 0);
      for (int c : shared) {
        Row.Sum sum = new Row.Sum().plus(6 * joint + c, 1).plus(6 * leader + c, -1);
        if (c < 3) {
          int next = (c + 1) % 3;
          int last = (c + 2) % 3;
          sum.plus(6 * leader + 3 + next, -lever.component(last));
          sum.plus(6 * leader + 3 + last, lever.component(next));
        }
        ties.add(new Tie(6 * joint + c, sum.row()));
      }
    }
    return ties;
  }
}
