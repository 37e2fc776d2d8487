package org.prumo.slab.classic;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.prumo.analysis.api.Materials;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Element;
import org.prumo.model.api.Entry;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Support;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.UnstableException;

/** A part of a structure, solved by itself under all its cases at once. */
record Trial(Mesh mesh, Response response) {
  /** A rigid support at one node or along a line. */
  static Support holding(List<Node> nodes, boolean clamped) {
    Map<Direction, Double> held = new EnumMap<>(Direction.class);
    Direction.ALL.stream()
        .filter(way -> clamped || !way.isRotation())
        .forEach(way -> held.put(way, Double.POSITIVE_INFINITY));
    return new Support(nodes, held, Optional.empty(), false);
  }

  /** Empty if it cannot stand by itself. */
  static Optional<Trial> solve(
      List<Node> nodes,
      List<Support> supports,
      List<Element> elements,
      List<LoadCase> cases,
      Materials materials) {
    Model empty = Model.of(Entry.of("prumo").with("version", String.valueOf(Model.VERSION)));
    Model model =
        new Model(
            empty.source(),
            "",
            List.of(),
            Map.of(),
            Map.of(),
            List.of(),
            byId(nodes, Node::id),
            supports,
            byId(elements, Element::id),
            byId(cases, LoadCase::id),
            Map.of(),
            empty.analysis(),
            empty.settings(),
            List.of());
    try {
      Mesh mesh = new Mesh(model, materials);
      Loading all =
          mesh.loading(
              "the permanent load",
              cases.stream().collect(Collectors.toMap(LoadCase::id, loadCase -> 1.0)));
      return Optional.of(
          new Trial(
              mesh,
              Solver.getDefault()
                  .prepare(mesh.frame(), Progress.NONE)
                  .linear(List.of(all))
                  .get(0)));
    } catch (UnstableException mechanism) {
      return Optional.empty();
    }
  }

  private static <T> Map<String, T> byId(List<T> all, Function<T, String> id) {
    Map<String, T> map = new LinkedHashMap<>();
    all.forEach(each -> map.put(id.apply(each), each));
    return map;
  }
}
