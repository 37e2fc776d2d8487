package org.prumo.analysis.api;

import java.util.List;
import java.util.Map;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Modes;

/**
 * A model's cases and its own combinations, solved as written on uncracked sections.
 *
 * @param results the cases and then the combinations, by id
 * @param notes what the engineer should know before trusting the numbers
 */
public record Analysis(
    Mesh mesh,
    int unknowns,
    Map<String, Result> results,
    List<Modes.Mode> modes,
    List<String> notes) {
  /**
   * Analyses a model.
   *
   * @throws InputException if the model is not complete
   * @throws UnstableException if it cannot stand
   */
  public static Analysis of(Model model, Materials materials, Progress progress) {
    progress.report("Joining the members");
    return new Analyser(new Mesh(model, materials), progress).run();
  }
}
