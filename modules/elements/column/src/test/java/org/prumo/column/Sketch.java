package org.prumo.column;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.prumo.design.api.Check;
import org.prumo.design.api.Design;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Status;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;

/** Writes small models for the tests. */
final class Sketch {
  static final String FIXED = "ux uy uz rx ry rz";
  static final String SQUARE = "<rectangle id='S' b='0.3' h='0.3'/>";

  private final Map<String, StringBuilder> groups = new LinkedHashMap<>();

  Sketch(String section) {
    add("materials", "<concrete id='C' fck='30'/><rebar id='B' fyk='500'/>");
    add("sections", section + "<rectangle id='Beam' b='0.25' h='0.5'/>");
  }

  /** One column P, pinned at both ends, 3 m high. */
  static Sketch pinned(String section, double height, String cage) {
    return new Sketch(section)
        .node("A", 0, 0, 0)
        .node("T", 0, 0, height)
        .support("A", "ux uy uz rz")
        .support("T", "ux uy")
        .column("P", "A T", cage);
  }

  /** A frame of fixed columns P<i><j>, with beams both ways at each floor, 5 m and 3 m apart. */
  static Sketch frame(String section, int baysX, int baysY, int storeys) {
    Sketch sketch = new Sketch(section);
    for (int i = 0; i <= baysX; i++) {
      for (int j = 0; j <= baysY; j++) {
        for (int k = 0; k <= storeys; k++) {
          sketch.node(name(i, j, k), 5 * i, 5 * j, 3 * k);
          if (k > 0 && i > 0) {
            sketch.beam("X" + name(i, j, k), name(i - 1, j, k) + " " + name(i, j, k));
          }
          if (k > 0 && j > 0) {
            sketch.beam("Y" + name(i, j, k), name(i, j - 1, k) + " " + name(i, j, k));
          }
        }
        sketch
            .support(name(i, j, 0), FIXED)
            .column("P" + i + j, name(i, j, 0) + " " + name(i, j, storeys), "");
      }
    }
    return sketch;
  }

  static String name(int i, int j, int k) {
    return "N" + i + j + k;
  }

  Sketch add(String group, String xml) {
    groups.computeIfAbsent(group, key -> new StringBuilder()).append(xml);
    return this;
  }

  Sketch node(String id, double x, double y, double z) {
    return add("nodes", "<node id='" + id + "' x='" + x + "' y='" + y + "' z='" + z + "'/>");
  }

  Sketch support(String node, String fix) {
    return add("supports", "<support node='" + node + "' fix='" + fix + "'/>");
  }

  Sketch column(String id, String nodes, String cage) {
    return add(
        "elements",
        "<column id='"
            + id
            + "' nodes='"
            + nodes
            + "' section='S' material='C' rebar='B'>"
            + cage
            + "</column>");
  }

  /** A beam that is only analysed. */
  Sketch beam(String id, String nodes) {
    return add(
        "elements", "<bar id='" + id + "' nodes='" + nodes + "' section='Beam' material='C'/>");
  }

  Sketch permanent(String loads) {
    return add("cases", "<case id='G' action='permanent'>" + loads + "</case>");
  }

  Sketch secondOrder() {
    return add("", "<analysis secondOrder='true'/>");
  }

  String xml() {
    return groups.entrySet().stream()
        .map(
            group ->
                group.getKey().isEmpty()
                    ? group.getValue().toString()
                    : "<" + group.getKey() + ">" + group.getValue() + "</" + group.getKey() + ">")
        .collect(Collectors.joining("\n", "<prumo version='1' name='Test'>", "</prumo>"));
  }

  Model model() {
    return ModelFile.parse(xml());
  }

  ElementDesign design(String code, String id) {
    return design(model(), code, id);
  }

  static ElementDesign design(Model model, String code, String id) {
    return Design.of(model, List.of(code), Progress.NONE).codes().get(0).element(id);
  }

  static double value(ElementDesign design, String name) {
    return design.values().get(name).number();
  }

  /** The names of the checks that do not pass. */
  static List<String> faults(ElementDesign design) {
    return design.checks().stream()
        .filter(check -> check.status() != Status.PASS)
        .map(Check::name)
        .toList();
  }

  static Check check(ElementDesign design, String name) {
    return design.checks().stream()
        .filter(check -> check.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
