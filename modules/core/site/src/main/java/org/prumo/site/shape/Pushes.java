package org.prumo.site.shape;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Node;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;

/** Forces on joints, as they are gathered into a loading. */
public final class Pushes {
  private final Frame frame;
  private final Map<Integer, Six> loads = new TreeMap<>();

  public Pushes(Frame frame) {
    this.frame = frame;
  }

  /** A force along a direction on every joint. */
  public static Loading along(
      String name, Frame frame, Vector direction, IntToDoubleFunction force) {
    Pushes pushes = new Pushes(frame);
    for (int joint = 0; joint < frame.joints().size(); joint++) {
      pushes.add(joint, direction.times(force.applyAsDouble(joint)));
    }
    return pushes.loading(name);
  }

  public void add(int joint, Vector force) {
    if (force.length() > 0) {
      loads.merge(joint, new Six(force, Vector.ZERO), Six::plus);
    }
  }

  /**
   * A moment about Z, as forces that grow with each joint's weight and its distance from their
   * centre. A lone joint takes it as it is.
   */
  public void twist(Map<Integer, Double> weights, double torque) {
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    if (torque == 0 || total <= 0 || frame.held().contains(Direction.RZ)) {
      return;
    }
    Vector centre = centre(weights);
    Map<Integer, Vector> arms = new TreeMap<>();
    double inertia = 0;
    for (Map.Entry<Integer, Double> each : weights.entrySet()) {
      Vector arm = Vector.Z.cross(position(each.getKey()).minus(centre));
      arms.put(each.getKey(), arm.times(each.getValue()));
      inertia += each.getValue() * arm.dot(arm);
    }
    if (inertia < total * Building.LEVEL * Building.LEVEL) {
      weights.forEach(
          (joint, weight) ->
              loads.merge(
                  joint, new Six(Vector.ZERO, Vector.Z.times(torque * weight / total)), Six::plus));
      return;
    }
    double scale = torque / inertia;
    arms.forEach((joint, arm) -> add(joint, arm.times(scale)));
  }

  /** A horizontal force through a point, shared between some joints by their weights. */
  public void spread(Map<Integer, Double> weights, Vector force, Vector through) {
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    weights.forEach((joint, weight) -> add(joint, force.times(weight / total)));
    Vector arm = through.minus(centre(weights));
    if (Math.abs(arm.cross(force).z()) > Node.TOUCH * force.length()) {
      twist(weights, arm.cross(force).z());
    }
  }

  private Vector centre(Map<Integer, Double> weights) {
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    return weights.entrySet().stream()
        .map(each -> position(each.getKey()).times(each.getValue() / total))
        .reduce(Vector.ZERO, Vector::plus);
  }

  private Vector position(int joint) {
    return frame.joints().get(joint).position();
  }

  public Loading loading(String name) {
    return new Loading(
        name,
        loads.entrySet().stream()
            .<FrameLoad>map(each -> new FrameLoad.OnJoint(each.getKey(), each.getValue()))
            .toList());
  }
}
