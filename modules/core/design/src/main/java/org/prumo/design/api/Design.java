package org.prumo.design.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;

/** A model, designed to several codes side by side, in the order asked for. */
public record Design(Model model, List<CodeDesign> codes) {
  /**
   * Designs every element to each code. Codes that give the materials the same constants share one
   * analysis.
   *
   * @throws InputException if the model is not complete, or a code is not installed
   * @throws org.prumo.solver.api.UnstableException if it cannot stand
   */
  public static Design of(Model model, List<String> codeIds, Progress progress) {
    model.requireModules();
    List<Code> codes =
        codeIds.stream()
            .map(id -> id.toLowerCase(Locale.ROOT))
            .distinct()
            .map(id -> Code.named(id, model))
            .toList();
    Analyses analyses = new Analyses(model, progress);
    List<CodeDesign> designs = new ArrayList<>();
    for (Code code : codes) {
      progress.report("Analysing for " + code.id());
      designs.add(new CodeRun(code, analyses, progress).design());
    }
    return new Design(model, List.copyOf(designs));
  }

  public Status status() {
    return Status.worst(codes.stream().map(CodeDesign::status));
  }
}
