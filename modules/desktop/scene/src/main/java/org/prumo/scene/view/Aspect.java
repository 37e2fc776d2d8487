package org.prumo.scene.view;

import java.util.Set;
import org.openide.util.NbBundle.Messages;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Model;
import org.prumo.model.api.Vector;
import org.prumo.scene.geometry.Camera;

/** The standard directions of view. */
@Messages({"oblique=3D", "plan=Plan", "front=Front", "side=Side"})
enum Aspect {
  OBLIQUE(Bundle.oblique(), 32, 24),
  PLAN(Bundle.plan(), 0, 90),
  FRONT(Bundle.front(), 0, 0),
  SIDE(Bundle.side(), 90, 0);

  private final String title;
  private final double yaw;
  private final double pitch;

  Aspect(String title, double yaw, double pitch) {
    this.title = title;
    this.yaw = yaw;
    this.pitch = pitch;
  }

  /** A plane model is seen square on. */
  static Aspect suiting(Model model) {
    Set<Direction> held = model.analysis().held();
    return held.contains(Direction.UY) ? FRONT : held.contains(Direction.UX) ? SIDE : OBLIQUE;
  }

  Camera camera() {
    return new Camera(Vector.ZERO, Math.toRadians(yaw), Math.toRadians(pitch), 1);
  }

  @Override
  public String toString() {
    return title;
  }
}
