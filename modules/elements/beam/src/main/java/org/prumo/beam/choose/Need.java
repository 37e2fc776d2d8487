package org.prumo.beam.choose;

/**
 * The bars that one face needs at one place.
 *
 * @param anchored the area that must be anchored here, at the depth that was assumed
 * @param present the area that must merely be here
 * @param growth by what share the anchored area grows for each metre by which the depth falls short
 * @param entering the way into a support that the bars must go on; zero away from one
 */
record Need(double x, double anchored, double present, double growth, int entering) {

  Need with(double anchoredArea, double presentArea) {
    return new Need(x, anchoredArea, presentArea, growth, entering);
  }

  boolean isMet() {
    return anchored <= 1e-9 && present <= 1e-9;
  }
}
