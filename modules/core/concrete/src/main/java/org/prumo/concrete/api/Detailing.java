package org.prumo.concrete.api;

import java.util.List;

/**
 * How an office details reinforced concrete, and the surroundings that it builds for.
 *
 * @param barSizes the diameters of main bars, rising
 * @param linkSizes the diameters of links, rising
 * @param closestLinks the least spacing of links
 * @param widestLinks their greatest spacing, where the code allows more
 * @param spacingStep what spacings are a multiple of
 * @param stockLength the longest bar that can be had
 * @param layers the most layers of bars at one face
 * @param brittleFinishes whether floors carry walls or finishes that deflection could crack
 */
public record Detailing(
    List<Double> barSizes,
    List<Double> linkSizes,
    double closestLinks,
    double widestLinks,
    double spacingStep,
    double stockLength,
    int layers,
    Exposure exposure,
    Ageing ageing,
    boolean brittleFinishes) {

  public Detailing {
    barSizes = barSizes.stream().distinct().sorted().toList();
    linkSizes = linkSizes.stream().distinct().sorted().toList();
  }

  /** The widest of the office's spacings that is no more than a limit; zero if there is none. */
  public double spacingUpTo(double limit) {
    return Math.floor(Math.min(limit, widestLinks) / spacingStep + 1e-9) * spacingStep;
  }
}
