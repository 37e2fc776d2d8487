package org.prumo.design.actions;

import java.util.function.Function;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.Readings;
import org.prumo.design.api.Situation;

/** A probe's quantities in every response. */
final class Probed implements Readings {
  private final Effects effects;
  private final LimitState state;
  private final Function<Effects.Sum, Situation> situations;
  private final double[][] readings;

  Probed(
      Probe probe, LimitState state, Effects effects, Function<Effects.Sum, Situation> situations) {
    this.effects = effects;
    this.state = state;
    this.situations = situations;
    this.readings = effects.responses().stream().map(probe::read).toArray(double[][]::new);
  }

  private double[] weigh(double[] weights) {
    double[] sums = new double[readings.length];
    for (int response = 0; response < sums.length; response++) {
      for (int i = 0; i < weights.length; i++) {
        sums[response] += weights[i] * readings[response][i];
      }
    }
    return sums;
  }

  @Override
  public Situation governing(double... weights) {
    return situations.apply(effects.greatest(state, weigh(weights)));
  }

  @Override
  public double greatest(double... weights) {
    return effects.greatestValue(state, weigh(weights));
  }

  @Override
  public double[] in(Situation situation) {
    double[] factors = ((Summed) situation).factors();
    double[] together = new double[readings.length == 0 ? 0 : readings[0].length];
    for (int response = 0; response < factors.length; response++) {
      for (int i = 0; i < together.length; i++) {
        together[i] += factors[response] * readings[response][i];
      }
    }
    return together;
  }
}
