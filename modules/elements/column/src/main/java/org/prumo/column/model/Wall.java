package org.prumo.column.model;

import java.util.List;
import org.prumo.analysis.spi.Attached;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Member;
import org.prumo.model.api.Role;
import org.prumo.model.api.Vector;

/**
 * A wall, or a core of several. Each straight leg is a wide column on its own centre line, whose
 * local z runs along the leg.
 *
 * @param members the legs
 * @param arms at each level of each leg, the points that move with its centre line
 */
public record Wall(
    String id, List<Member> members, List<List<Vector>> arms, Grades grades, Upright.Given given)
    implements Upright, Attached {
  public static final String TAG = "wall";

  public Wall {
    members = List.copyOf(members);
    arms = List.copyOf(arms);
  }

  @Override
  public String type() {
    return TAG;
  }

  @Override
  public Role role() {
    return Role.WALL;
  }

  @Override
  public void attach(Attachments frame) {
    arms.forEach(frame::link);
  }
}
