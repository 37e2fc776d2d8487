package org.prumo.site.shape;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.Weights;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Units;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Response;

/** The mass at each joint that stands above a level. */
public final class Masses {
  private final Frame frame;
  private final double base;
  private final double[] masses;

  /** The nodes' masses, and a share of each case's downward load. */
  public Masses(Mesh mesh, double base, ToDoubleFunction<LoadCase> share) {
    this.frame = mesh.frame();
    this.base = base;
    Map<String, Double> shares = new LinkedHashMap<>();
    for (LoadCase loadCase : mesh.model().cases().values()) {
      if (share.applyAsDouble(loadCase) > 0) {
        shares.put(loadCase.id(), share.applyAsDouble(loadCase));
      }
    }
    masses =
        Weights.onJoints(frame, mesh.loading("mass", shares)).stream()
            .mapToDouble(force -> Math.max(0, -force.z()) / Units.GRAVITY)
            .toArray();
    mesh.nodeJoints()
        .forEach(
            (node, joint) ->
                masses[joint] += Objects.requireNonNull(mesh.model().nodes().get(node)).mass());
    Arrays.setAll(masses, joint -> height(joint) > Building.LEVEL ? masses[joint] : 0);
  }

  /**
   * A case's typed share if it has one; else all of a permanent case, or a variable one's share.
   */
  public static ToDoubleFunction<LoadCase> shares(ToDoubleFunction<LoadCase> variable) {
    return loadCase -> {
      if (loadCase.massFactor() > 0) {
        return loadCase.massFactor();
      }
      return switch (loadCase.action()) {
        case PERMANENT -> 1;
        case IMPOSED, SNOW -> variable.applyAsDouble(loadCase);
        default -> 0;
      };
    };
  }

  private double height(int joint) {
    return frame.joints().get(joint).position().z() - base;
  }

  public double at(int joint) {
    return masses[joint];
  }

  public double[] all() {
    return masses.clone();
  }

  public double total() {
    return Arrays.stream(masses).sum();
  }

  /** Forces that add up to one, in proportion to each mass and a power of its height. */
  public double[] pattern(double exponent) {
    double[] forces = new double[masses.length];
    Arrays.setAll(
        forces,
        joint -> masses[joint] == 0 ? 0 : masses[joint] * Math.pow(height(joint), exponent));
    double sum = Arrays.stream(forces).sum();
    return Arrays.stream(forces).map(force -> sum == 0 ? 0 : force / sum).toArray();
  }

  /** The first period along an axis, by Rayleigh's quotient; zero if nothing moves. */
  public double period(Linear frameResponses, Heading axis) {
    double[] forces = pattern(1);
    Response response =
        frameResponses.to(Pushes.along("a test load", frame, axis.along(), joint -> forces[joint]));
    double kinetic = 0;
    double work = 0;
    for (int joint = 0; joint < masses.length; joint++) {
      Vector sway = response.displacement(joint).linear();
      kinetic += masses[joint] * (sway.x() * sway.x() + sway.y() * sway.y());
      work += forces[joint] * sway.dot(axis.along());
    }
    return work > 0 ? 2 * Math.PI * Math.sqrt(kinetic / work) : 0;
  }
}
