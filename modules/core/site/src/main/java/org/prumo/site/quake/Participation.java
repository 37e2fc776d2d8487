package org.prumo.site.quake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.prumo.design.api.ModalPeaks;
import org.prumo.model.api.Vector;
import org.prumo.site.shape.Pushes;
import org.prumo.site.shape.Setting;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;

/**
 * The modes that the ground excites along one direction. Where they move too little of the mass,
 * the rest of it follows as one more shape, which moves with the ground.
 */
final class Participation {
  /** The share of the mass that the codes ask the modes to move. */
  static final double ENOUGH = 0.9;

  /** A mode that moves a smaller share is left out. */
  private static final double NEGLIGIBLE = 2e-4;

  /**
   * One shape.
   *
   * @param gain its multiple for a unit of spectral acceleration
   * @param share of the mass that it moves
   * @param forces along the direction, on each joint, that hold the frame in it
   */
  @SuppressWarnings("ArrayRecordComponent") // private to this package, and never compared
  record Shape(Response response, double period, double gain, double share, double[] forces) {}

  private final List<Shape> shapes = new ArrayList<>();
  private final List<Response> responses;
  private final int modeCount;

  /** With {@code vertical}, the masses act along Z as well. */
  Participation(
      Setting setting,
      List<Modes.Mode> modes,
      double[] masses,
      boolean vertical,
      Vector direction) {
    Vector[] left = new Vector[masses.length];
    Arrays.fill(left, direction);
    for (Modes.Mode mode : modes) {
      if (counts(mode, modes, direction)) {
        shapes.add(shape(mode, masses, vertical, direction, left));
      }
    }
    modeCount = shapes.size();
    if (share() < ENOUGH) {
      Pushes rest = new Pushes(setting.frame());
      double[] forces = new double[masses.length];
      for (int joint = 0; joint < masses.length; joint++) {
        rest.add(joint, left[joint].times(masses[joint]));
        forces[joint] = masses[joint] * left[joint].dot(direction);
      }
      double last = modes.isEmpty() ? 0 : modes.get(modes.size() - 1).period();
      shapes.add(
          new Shape(
              setting.ultimate().to(rest.loading("the mass that no mode moves")),
              last,
              1,
              1 - share(),
              forces));
    }
    responses = shapes.stream().map(Shape::response).toList();
  }

  /** Modes of nearly one period add with their signs, so a faint one counts beside a strong one. */
  private static boolean counts(Modes.Mode mode, List<Modes.Mode> modes, Vector direction) {
    return mode.participation().dot(direction) > NEGLIGIBLE * NEGLIGIBLE * NEGLIGIBLE
        && modes.stream()
            .anyMatch(
                other ->
                    other.participation().dot(direction) >= NEGLIGIBLE
                        && Math.abs(other.period() / mode.period() - 1) < 0.1);
  }

  /** Also takes what the mode moves from what is left of a unit motion of the ground. */
  private static Shape shape(
      Modes.Mode mode, double[] masses, boolean vertical, Vector direction, Vector[] left) {
    Vector[] motions = new Vector[masses.length];
    double squared = Math.pow(2 * Math.PI / mode.period(), 2);
    double[] forces = new double[masses.length];
    double excited = 0;
    double modal = 0;
    for (int joint = 0; joint < masses.length; joint++) {
      Vector motion = mode.shape().displacement(joint).linear();
      motions[joint] = vertical ? motion : new Vector(motion.x(), motion.y(), 0);
      excited += masses[joint] * motion.dot(direction);
      modal += masses[joint] * motions[joint].dot(motions[joint]);
      forces[joint] = squared * masses[joint] * motion.dot(direction);
    }
    for (int joint = 0; joint < masses.length; joint++) {
      left[joint] = left[joint].minus(motions[joint].times(excited / modal));
    }
    return new Shape(
        mode.shape(),
        mode.period(),
        excited / modal / squared,
        mode.participation().dot(direction),
        forces);
  }

  /** The modes, without the shape of the mass that they leave. */
  List<Shape> modes() {
    return shapes.subList(0, modeCount);
  }

  List<Shape> shapes() {
    return shapes;
  }

  List<Response> responses() {
    return responses;
  }

  /** The share of the mass that the modes move. */
  double share() {
    return modes().stream().mapToDouble(Shape::share).sum();
  }

  /** The mass that is left takes the greatest acceleration below the last mode's period. */
  ModalPeaks peaks(DoubleUnaryOperator spectrum, double damping) {
    double[] periods = new double[shapes.size()];
    double[] amplitudes = new double[shapes.size()];
    for (int i = 0; i < periods.length; i++) {
      Shape shape = shapes.get(i);
      periods[i] = i < modeCount ? shape.period() : 1e-6;
      amplitudes[i] =
          shape.gain()
              * (i < modeCount
                  ? spectrum.applyAsDouble(shape.period())
                  : IntStream.rangeClosed(0, 200)
                      .mapToDouble(step -> spectrum.applyAsDouble(shape.period() * step / 200))
                      .max()
                      .orElseThrow());
    }
    return new ModalPeaks(periods, amplitudes, damping);
  }
}
