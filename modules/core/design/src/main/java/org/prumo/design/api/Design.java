package org.prumo.design.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.actions.Loaded;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Material;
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
    Map<List<Elasticity>, Loaded> analyses = new HashMap<>();
    List<CodeDesign> designs = new ArrayList<>();
    for (Code code : codes) {
      progress.report("Analysing for " + code.id());
      List<Elasticity> constants =
          model.materials().values().stream()
              .filter(material -> isAnalysed(material, model))
              .map(code.materials()::of)
              .toList();
      Loaded loaded =
          analyses.computeIfAbsent(
              constants, key -> new Loaded(new Mesh(model, code.materials()), progress));
      designs.add(new CodeRun(code, loaded, progress).design());
    }
    return new Design(model, List.copyOf(designs));
  }

  private static boolean isAnalysed(Material material, Model model) {
    return model.elements().values().stream()
        .flatMap(element -> element.members().stream())
        .anyMatch(member -> member.material().equals(material));
  }

  public Status status() {
    return Status.worst(codes.stream().map(CodeDesign::status));
  }
}
