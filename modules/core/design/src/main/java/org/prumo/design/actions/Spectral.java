package org.prumo.design.actions;

import java.util.List;
import java.util.stream.IntStream;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.MadeCase;

/**
 * The response to a spectrum, whose modes are the responses from {@code first} on. It has no sign,
 * so it always adds to the quantity that is asked for; the others get the values that go with it.
 */
record Spectral(MadeCase.Modal modal, int first) implements Source {
  @Override
  public void bound(double[] effects, double[] bounds, int at) {
    bounds[at] = modal.peaks().peak(effects, first);
    bounds[at + 1] = -bounds[at];
  }

  @Override
  public Share worstShare(double[] effects, CombinationRule.Factors factors) {
    return share(modal.peaks().atPeak(effects, first), size(factors));
  }

  @Override
  public List<Share> shares(CombinationRule.Factors factors) {
    throw new IllegalStateException("A spectrum's situations cannot be listed");
  }

  @Override
  public double count(CombinationRule.Factors factors) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public List<Share> fullShares(CombinationRule.Factors factors) {
    double[] shears = modal.shears().stream().mapToDouble(Double::doubleValue).toArray();
    double[] weights = modal.peaks().atPeak(shears, 0);
    return List.of(share(weights, size(factors)), share(weights, -size(factors)));
  }

  private static double size(CombinationRule.Factors factors) {
    return Math.max(Math.abs(factors.unfavourable()), Math.abs(factors.favourable()));
  }

  private Share share(double[] weights, double factor) {
    int[] parts = IntStream.range(first, first + weights.length).toArray();
    return Share.of(parts, weights, factor, modal.loadCase().id());
  }
}
