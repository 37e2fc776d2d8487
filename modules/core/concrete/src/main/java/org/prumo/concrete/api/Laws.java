package org.prumo.concrete.api;

/**
 * A code's design stress laws and strain limits. Stresses and strains are sizes.
 *
 * @param stress the concrete's greatest design stress
 * @param block the depth of a rectangular block as a share of the neutral axis's depth; zero for
 *     the parabola and rectangle
 * @param exponent of the parabola
 * @param peakStrain where the parabola ends, which is also the limit under uniform compression
 * @param crushingStrain the limit at the compressed face
 * @param steelStress the bars' design yield stress, beyond which they do not harden
 * @param steelStrain the limit in the bars; infinite if there is none
 * @param displaced whether the concrete that compression bars displace is deducted
 */
public record Laws(
    double stress,
    double block,
    double exponent,
    double peakStrain,
    double crushingStrain,
    double steelStress,
    double steelModulus,
    double steelStrain,
    boolean displaced) {
  public double yieldStrain() {
    return steelStress / steelModulus;
  }

  /** The stress in a bar at a strain; tension is positive in both. */
  public double barStress(double strain) {
    return Math.max(-steelStress, Math.min(steelStress, steelModulus * strain));
  }
}
