package org.prumo.scene.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.prumo.analysis.api.Analysis;
import org.prumo.shell.api.Outcome;
import org.prumo.shell.api.Snapshot;

/** The ways of showing a model. */
@Messages({
  "showModel=Model",
  "showUtilisation=Utilisation",
  "showLoads=Loads",
  "showDeformed=Deformed shape",
  "showN=Axial force N",
  "showVy=Shear Vy",
  "showVz=Shear Vz",
  "showT=Torsion T",
  "showMy=Moment My",
  "showMz=Moment Mz",
  "showReactions=Reactions",
  "showContours=Contours",
  "showModes=Vibration modes",
  "showBuckling=Buckling shapes"
})
public enum Show {
  UTILISATION(Bundle.showUtilisation()),
  MODEL(Bundle.showModel()),
  LOADS(Bundle.showLoads()),
  DEFORMED(Bundle.showDeformed()),
  MY(Bundle.showMy()),
  MZ(Bundle.showMz()),
  VZ(Bundle.showVz()),
  VY(Bundle.showVy()),
  N(Bundle.showN()),
  T(Bundle.showT()),
  REACTIONS(Bundle.showReactions()),
  CONTOURS(Bundle.showContours()),
  MODES(Bundle.showModes()),
  BUCKLING(Bundle.showBuckling());

  private final String title;

  Show(String title) {
    this.title = title;
  }

  /** The cases or shapes that it can be shown for. Contours have their own titles. */
  List<String> subjects(Snapshot now) {
    Optional<Analysis> analysis = now.outcome().flatMap(Outcome::analysis);
    return switch (this) {
      case MODEL, UTILISATION, CONTOURS -> List.of();
      case LOADS -> List.copyOf(now.model().cases().keySet());
      case MODES ->
          analysis.map(found -> List.copyOf(Motions.modes(found).keySet())).orElse(List.of());
      case BUCKLING ->
          analysis.map(found -> List.copyOf(Motions.buckling(found).keySet())).orElse(List.of());
      default ->
          Stream.concat(
                  now.model().cases().keySet().stream(),
                  now.model().combinations().keySet().stream())
              .distinct()
              .toList();
    };
  }

  @Override
  public String toString() {
    return title;
  }
}
