package org.prumo.model.api;

import java.util.List;
import java.util.Optional;

/**
 * Loads of one action.
 *
 * @param category of an imposed load, when it was given
 * @param group cases of one group never act together
 * @param massFactor how much of its downward load counts as mass
 * @param patterned whether design puts it on some spans and not on others
 */
public record LoadCase(
    String id,
    Action action,
    Optional<Category> category,
    boolean selfWeight,
    Optional<String> group,
    double massFactor,
    boolean patterned,
    List<Load> loads) {
  public LoadCase {
    loads = List.copyOf(loads);
  }

  /** Its spectra. A case that has any has no other loads. */
  public List<Load.Spectrum> spectra() {
    return loads.stream()
        .filter(Load.Spectrum.class::isInstance)
        .map(Load.Spectrum.class::cast)
        .toList();
  }
}
