package org.prumo.design.actions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Patch;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Loading;

/** A model's static cases, cut into the parts that take factors of their own. */
final class Parts {
  /** A whole case, or the spans of a patterned case that come and go together. */
  record Part(LoadCase loadCase, List<Patch> patches, Loading loading) {}

  /** How many loaded spans a situation's name lists. */
  private static final int MOST_NAMED = 6;

  private final List<Part> all = new ArrayList<>();
  private final Map<String, int[]> byCase = new LinkedHashMap<>();

  Parts(Mesh mesh, List<LoadCase> cases, int mostToACase) {
    for (LoadCase loadCase : cases) {
      int first = all.size();
      List<List<Patch>> groups =
          loadCase.patterned() ? Patterns.parts(mesh.patches(loadCase), mostToACase) : List.of();
      if (groups.size() <= 1) {
        all.add(new Part(loadCase, List.of(), mesh.loading(loadCase)));
      } else {
        groups.forEach(
            patches ->
                all.add(
                    new Part(
                        loadCase,
                        patches,
                        new Loading(
                            loadCase.id(),
                            patches.stream().flatMap(patch -> patch.loads().stream()).toList()))));
      }
      byCase.put(loadCase.id(), IntStream.range(first, all.size()).toArray());
    }
  }

  List<Part> all() {
    return all;
  }

  int[] of(String caseId) {
    return Objects.requireNonNull(byCase.get(caseId));
  }

  /** Whether spans had to share parts. */
  boolean areShared() {
    return all.stream().anyMatch(part -> part.patches().size() > 1);
  }

  Loading loading(String name, double[] factors) {
    return new Loading(
        name,
        IntStream.range(0, factors.length)
            .filter(i -> factors[i] != 0)
            .boxed()
            .flatMap(i -> all.get(i).loading().loads().stream().map(load -> load.times(factors[i])))
            .toList());
  }

  /** A factor for each part, in words. Of many loaded spans, those nearest to a place are named. */
  String describe(double[] factors, Vector near) {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("no load");
    byCase.forEach(
        (id, parts) -> {
          int[] acting = Arrays.stream(parts).filter(part -> factors[part] != 0).toArray();
          if (acting.length > 0) {
            terms.add(
                Quantity.figures(factors[acting[0]])
                    + " "
                    + id
                    + (acting.length == parts.length ? "" : " on " + spans(acting, near)));
          }
        });
    return terms.toString().replace("+ -", "− ");
  }

  private String spans(int[] acting, Vector near) {
    List<Patch> loaded =
        Arrays.stream(acting)
            .boxed()
            .flatMap(part -> all.get(part).patches().stream())
            .collect(Collectors.toCollection(ArrayList::new));
    if (loaded.size() > MOST_NAMED) {
      loaded.sort(Comparator.comparingDouble(patch -> patch.centre().distance(near)));
    }
    return loaded.stream().limit(MOST_NAMED).map(Patch::label).collect(Collectors.joining(", "))
        + (loaded.size() > MOST_NAMED ? " and " + (loaded.size() - MOST_NAMED) + " more" : "");
  }
}
