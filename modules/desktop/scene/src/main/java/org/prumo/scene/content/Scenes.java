package org.prumo.scene.content;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.prumo.analysis.api.Analysis;
import org.prumo.analysis.api.Result;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Figure;
import org.prumo.design.api.Status;
import org.prumo.model.api.Line;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Solid;
import org.prumo.model.api.Vector;
import org.prumo.scene.geometry.Bounds;
import org.prumo.scene.geometry.Prism;
import org.prumo.shell.api.Outcome;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Snapshot;
import org.prumo.shell.api.Verdict;
import org.prumo.solver.api.Force;

/** Makes the scene for a way of showing a model. Stale results are never drawn. */
@Messages({
  "# {0} - a code",
  "utilisationTo=Utilisation, {0}",
  "# {0} - a utilisation",
  "upTo=up to {0}",
  "fails=fails",
  "unchecked=unchecked",
  "notDesigned=not designed",
  "moduleAbsent=module absent",
  "noResults=No results for the model as it is now",
  "nothingDesigned=Nothing in this model is designed",
  "noContours=No designed element has a surface, and the site has no wind",
  "computing=Analysing and designing…",
  "noCases=The model has no load cases",
  "noModes=No modes: set modes under Analysis in the tree",
  "noBuckling=No buckling shapes: set buckling under Analysis in the tree",
  "empty=The model is empty",
  "emptyHint=Open one with File ▸ Open, or right-click a group in the tree to add to it."
})
public final class Scenes {
  private static final Color CONCRETE = new Color(0xD5D2CB);

  private Scenes() {}

  /**
   * The picture of a model.
   *
   * @param wanted one of {@link Scene#subjects}; anything else means the first
   * @param names whether elements are labelled
   */
  public static Scene of(Snapshot now, Show show, String wanted, Part part, boolean names) {
    Model model = now.model();
    Scene scene = new Scene(model, part);
    String subject = scene.choose(show.subjects(now), wanted);
    Supports.draw(scene, model);
    Optional<Outcome.Collapse> collapse = now.fresh().flatMap(Outcome::collapse);
    Optional<Analysis> analysis = now.fresh().flatMap(Outcome::analysis);
    if (scene.solids().isEmpty() && model.nodes().isEmpty()) {
      scene.caption(Bundle.empty());
      scene.caption(Bundle.emptyHint());
    } else if (show == Show.MODEL) {
      plain(scene, model);
    } else if (show == Show.LOADS) {
      plain(scene, model);
      Optional.ofNullable(model.cases().get(subject))
          .ifPresentOrElse(
              loads -> Loads.draw(scene, loads), () -> scene.caption(Bundle.noCases()));
    } else if (collapse.isPresent() && (analysis.isEmpty() || show == Show.UTILISATION)) {
      Motions.collapse(scene, collapse.get());
    } else if (analysis.isEmpty()) {
      without(scene, model, now.running() ? Bundle.computing() : Bundle.noResults());
    } else {
      results(scene, now, analysis.get(), show, subject);
    }
    if (names) {
      scene.solids().forEach((id, solids) -> scene.label(middle(solids), id, Palette.INK, -1));
      nodes(scene, model)
          .forEach(node -> scene.label(node.position(), node.id(), Palette.FAINT, -2));
    }
    return scene;
  }

  private static void results(
      Scene scene, Snapshot now, Analysis analysis, Show show, String subject) {
    Model model = now.model();
    Result result = analysis.results().get(subject);
    if (show == Show.UTILISATION) {
      boolean stopped = now.fresh().flatMap(Outcome::problem).isPresent();
      now.design()
          .ifPresentOrElse(
              design -> utilisation(scene, design),
              () -> without(scene, model, stopped ? Bundle.noResults() : Bundle.nothingDesigned()));
    } else if (show == Show.CONTOURS) {
      contours(scene, now, subject);
    } else if (show == Show.MODES || show == Show.BUCKLING) {
      boolean modes = show == Show.MODES;
      Optional.ofNullable(
              (modes ? Motions.modes(analysis) : Motions.buckling(analysis)).get(subject))
          .ifPresentOrElse(
              shape -> Motions.swing(scene, analysis.mesh(), subject, shape),
              () -> without(scene, model, modes ? Bundle.noModes() : Bundle.noBuckling()));
    } else if (result == null) {
      without(scene, model, Bundle.noCases());
    } else {
      scene.caption(show + ", " + subject);
      boolean peaks =
          Optional.ofNullable(model.cases().get(subject))
              .filter(loads -> !loads.spectra().isEmpty())
              .isPresent();
      if (peaks) {
        scene.caption(Bundle.peaks());
      }
      switch (show) {
        case DEFORMED -> Motions.deformed(scene, result);
        case REACTIONS -> {
          plain(scene, model);
          Loads.reactions(scene, result);
        }
        default -> Diagrams.draw(scene, result, Force.valueOf(show.name()));
      }
    }
  }

  private static void contours(Scene scene, Snapshot now, String wanted) {
    Map<String, Map<String, Figure.Contour>> all = now.design().map(Contours::of).orElse(Map.of());
    String title = scene.choose(List.copyOf(all.keySet()), wanted);
    Map<String, Figure.Contour> chosen = all.get(title);
    if (chosen == null) {
      without(scene, now.model(), Bundle.noContours());
    } else {
      scene.caption(title + ", " + now.code());
      Contours.draw(scene, chosen);
    }
  }

  private static void without(Scene scene, Model model, String reason) {
    scene.caption(reason);
    plain(scene, model);
  }

  private static void plain(Scene scene, Model model) {
    scene
        .solids()
        .forEach(
            (id, solids) ->
                solids.forEach(
                    solid ->
                        scene.solid(
                            solid,
                            model.elements().containsKey(id) ? CONCRETE : Palette.UNCHECKED)));
    if (!model.elements().keySet().containsAll(scene.solids().keySet())) {
      scene.key(Palette.UNCHECKED, Bundle.moduleAbsent());
    }
    Vector half = Vector.Z.times(0.003 * scene.bounds().size());
    for (Node node : nodes(scene, model)) {
      scene.solid(
          Shapes.rod(
              new Line(node.position().minus(half), node.position().plus(half)),
              1.4 * half.length()),
          Palette.FAINT);
    }
  }

  private static List<Node> nodes(Scene scene, Model model) {
    return model.nodes().values().stream()
        .filter(node -> scene.part().holds(node.position()))
        .toList();
  }

  private static void utilisation(Scene scene, CodeDesign design) {
    scene
        .solids()
        .forEach(
            (id, solids) -> {
              Optional<Verdict> verdict =
                  Optional.ofNullable(design.elements().get(id)).map(Verdict::of);
              Color colour = verdict.map(Verdict::colour).orElse(CONCRETE);
              solids.forEach(solid -> scene.solid(solid, colour));
              verdict
                  .filter(found -> found.status() == Status.FAIL)
                  .ifPresent(
                      found ->
                          scene.label(
                              middle(solids), found.text(), Palette.FAIL, found.utilisation()));
            });
    scene.caption(Bundle.utilisationTo(design.code().id()));
    Palette.BANDS.forEach(
        band ->
            scene.key(band.colour(), Bundle.upTo(String.format(Locale.ROOT, "%.2f", band.upTo()))));
    scene.key(Palette.FAIL, Bundle.fails());
    scene.key(Palette.UNCHECKED, Bundle.unchecked());
    scene.key(CONCRETE, Bundle.notDesigned());
  }

  /** Where to write about an element. */
  public static Vector middle(List<Solid> solids) {
    return Bounds.of(solids.stream().flatMap(Prism::corners)).centre();
  }
}
