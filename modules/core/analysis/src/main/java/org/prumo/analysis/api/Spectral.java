package org.prumo.analysis.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.prumo.model.api.Load;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;

/** A spectrum's peaks, with the modes behind them, so that any linear quantity has its own peak. */
record Spectral(Response peaks, List<Modes.Mode> modes, List<Double> amplitudes, double damping)
    implements Response {
  static Spectral of(Modes modes, double[] masses, Load.Spectrum spectrum) {
    List<Double> amplitudes = new ArrayList<>();
    for (Modes.Mode mode : modes.all()) {
      double driven = 0;
      double inertia = 0;
      for (int joint = 0; joint < masses.length; joint++) {
        Vector motion = mode.shape().displacement(joint).linear();
        driven += masses[joint] * motion.dot(spectrum.direction());
        inertia += masses[joint] * motion.dot(motion);
      }
      double omega = 2 * Math.PI / mode.period();
      amplitudes.add(driven / inertia * spectrum.acceleration(mode.period()) / (omega * omega));
    }
    return new Spectral(
        modes.spectrum(spectrum.direction(), spectrum.damping(), spectrum::acceleration),
        modes.all(),
        amplitudes,
        spectrum.damping());
  }

  /** The complete quadratic combination of each of some quantities. */
  double[] peak(Function<Response, double[]> quantities) {
    List<double[]> modal = modes.stream().map(mode -> quantities.apply(mode.shape())).toList();
    double[] squares = new double[modal.get(0).length];
    for (int i = 0; i < modal.size(); i++) {
      for (int j = 0; j < modal.size(); j++) {
        double weight =
            amplitudes.get(i)
                * amplitudes.get(j)
                * correlation(modes.get(i).period() / modes.get(j).period());
        for (int k = 0; k < squares.length; k++) {
          squares[k] += weight * modal.get(i)[k] * modal.get(j)[k];
        }
      }
    }
    return Arrays.stream(squares).map(square -> Math.sqrt(Math.max(0, square))).toArray();
  }

  /** Der Kiureghian (1981), for equal damping. */
  private double correlation(double ratio) {
    double squared = damping * damping;
    return 8
        * squared
        * (1 + ratio)
        * Math.pow(ratio, 1.5)
        / (Math.pow(1 - ratio * ratio, 2) + 4 * squared * ratio * (1 + ratio) * (1 + ratio));
  }

  @Override
  public Six displacement(int joint) {
    return peaks.displacement(joint);
  }

  @Override
  public Six reaction(int joint) {
    return peaks.reaction(joint);
  }

  @Override
  public Vector totalReaction() {
    return peaks.totalReaction();
  }

  @Override
  public Diagram diagram(int bar) {
    return peaks.diagram(bar);
  }

  @Override
  public List<String> warnings() {
    return peaks.warnings();
  }
}
