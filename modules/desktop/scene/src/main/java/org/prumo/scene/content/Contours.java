package org.prumo.scene.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Figure;
import org.prumo.scene.geometry.Prism;
import org.prumo.shell.api.Bands;
import org.prumo.shell.api.Palette;

/** Draws a quantity over every surface that has it, to one scale. */
final class Contours {
  /** Stands for the structure as a whole among the ids of elements, none of which is empty. */
  private static final String WHOLE = "";

  private Contours() {}

  /** The contours of the elements, and then those of the whole: by title, and then by element. */
  static Map<String, Map<String, Figure.Contour>> of(CodeDesign design) {
    Map<String, Map<String, Figure.Contour>> all = new LinkedHashMap<>();
    design
        .elements()
        .forEach(
            (id, element) -> {
              if (element.element().takesAreaLoads()) {
                for (Figure figure : element.figures().get()) {
                  if (figure instanceof Figure.Contour contour) {
                    all.computeIfAbsent(contour.title(), title -> new LinkedHashMap<>())
                        .put(id, contour);
                  }
                }
              }
            });
    for (Figure figure : design.structure().figures().get()) {
      if (figure instanceof Figure.Contour contour) {
        all.put(contour.title(), Map.of(WHOLE, contour));
      }
    }
    return all;
  }

  /** A contour takes the place of its element's solids, which would hide it. */
  static void draw(Scene scene, Map<String, Figure.Contour> byElement) {
    Bands bands = Bands.of(List.copyOf(byElement.values()));
    scene
        .solids()
        .forEach(
            (id, solids) -> {
              Figure.Contour contour = byElement.get(id);
              if (contour == null) {
                solids.forEach(solid -> scene.solid(solid, Palette.NEUTRAL));
              } else {
                paint(scene, bands, contour);
              }
            });
    if (byElement.containsKey(WHOLE)) {
      paint(scene, bands, byElement.get(WHOLE));
    }
    bands.all().forEach(band -> scene.key(bands.colour(band), bands.meaning(band)));
  }

  private static void paint(Scene scene, Bands bands, Figure.Contour contour) {
    for (Bands.Piece piece : bands.cut(contour)) {
      Prism.cover(piece.corners()).forEach(face -> scene.face(face, bands.colour(piece.band())));
    }
  }
}
