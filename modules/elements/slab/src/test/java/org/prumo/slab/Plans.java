package org.prumo.slab;

import java.util.Locale;
import org.prumo.analysis.api.Analysis;
import org.prumo.analysis.api.Plate;
import org.prumo.analysis.api.Result;
import org.prumo.design.api.Code;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Range;

/** Model files for tests, from a few words. */
final class Plans {
  static final String ELASTIC = "<elastic id='M' E='30000' nu='%s' weight='25' alpha='1e-5'/>";
  static final String CONCRETE = "<concrete id='M' fck='30' weight='25'/><rebar id='B' fyk='500'/>";

  private Plans() {}

  static Model model(
      String materials, String nodes, String supports, String elements, String cases, String more) {
    return ModelFile.parse(
        "<prumo version='1'><materials>%s</materials><nodes>%s</nodes><supports>%s</supports><elements>%s</elements><cases>%s</cases>%s</prumo>"
            .formatted(materials, nodes, supports, elements, cases, more));
  }

  /** Nodes A, B, C and so on, from x and y in turn, turned about the origin and rounded. */
  static String nodes(double degrees, double... places) {
    StringBuilder nodes = new StringBuilder();
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    for (int i = 0; i < places.length; i += 2) {
      nodes.append(
          String.format(
              Locale.ROOT,
              "<node id='%c' x='%.4f' y='%.4f' z='0'/>",
              (char) ('A' + i / 2),
              places[i] * cos - places[i + 1] * sin,
              places[i] * sin + places[i + 1] * cos));
    }
    return nodes.toString();
  }

  static String rectangle(double a, double b) {
    return nodes(0, 0, 0, a, 0, a, b, 0, b);
  }

  /** The supports of the sides AB, BC, CD and DA: simple, clamped or free. */
  static String sides(String kinds) {
    StringBuilder supports = new StringBuilder();
    for (int i = 0; i < kinds.length(); i++) {
      if (kinds.charAt(i) != 'F') {
        supports.append(
            "<support line='%c %c' fix='ux uy uz%s'/>"
                .formatted(
                    (char) ('A' + i),
                    (char) ('A' + (i + 1) % kinds.length()),
                    kinds.charAt(i) == 'C' ? " rx ry rz" : ""));
      }
    }
    return supports.toString();
  }

  static String permanent(String loads) {
    return "<case id='G' action='permanent'>" + loads + "</case>";
  }

  static Result analyse(Model model) {
    return Analysis.of(model, Code.materials(model), Progress.NONE)
        .results()
        .values()
        .iterator()
        .next();
  }

  /** The extremes over the first slab, in the file's units. */
  static Range range(Result result, Plate.Measure measure) {
    Range range = result.range(result.mesh().plates().get(0), measure);
    return new Range(measure.unit().express(range.min()), measure.unit().express(range.max()));
  }
}
