package org.prumo.model.read;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Node;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Storey;
import org.prumo.model.api.Support;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.model.api.Words;

/** The entries of {@code storeys}, {@code nodes} and {@code supports}. */
final class Geometry {
  private static final Attribute<Double> X = coordinate("x", "Along global X.");
  private static final Attribute<Double> Y = coordinate("y", "Along global Y.");
  private static final Attribute<Double> Z = coordinate("z", "Height, along global Z.");
  private static final Attribute<Double> MASS =
      Attribute.nonNegative(
              "mass", Unit.TONNE, "A mass that acts along all three axes, and has no weight.")
          .orElse("0");
  private static final Attribute<String> DIAPHRAGM =
      Attribute.choice("diaphragm", List.of("none", "rigid"), "Whether the floor is rigid in plan.")
          .orElse("none");
  private static final Attribute<String> NODE =
      Attribute.reference("node", "nodes", "The node that it holds.").optional();
  private static final Attribute<String> LINE =
      Attribute.references("line", "nodes", "Nodes along which it holds everything.").optional();
  private static final Attribute<List<String>> FIX =
      Attribute.directions("fix", "The global directions that are fixed.");
  private static final List<Attribute<Double>> SPRINGS =
      Direction.ALL.stream().map(Geometry::spring).toList();
  private static final Attribute<Double> WIDTH =
      Attribute.between("width", Unit.M, 0.01, 10, "The length of the bearing along the member.")
          .optional();
  private static final Attribute<Boolean> COMPRESSION_ONLY =
      Attribute.flag("compressionOnly", false, "Whether it lets go in uz when lifted.");

  static final Schema STOREYS =
      Schema.of("storeys", "Floor levels.")
          .holding(List.of(Schema.of("storey", "A floor level.", Attribute.ID, Z, DIAPHRAGM)));
  static final Schema NODES =
      Schema.of("nodes", "Named points.")
          .holding(
              List.of(
                  Schema.of(
                      "node",
                      "A named point.",
                      Attribute.ID,
                      X.orElse("0"),
                      Y.orElse("0"),
                      Z.orElse("0"),
                      MASS)));
  static final Schema SUPPORTS =
      Schema.of("supports", "What holds the structure.")
          .holding(
              List.of(
                  Schema.of("support", "Holds a node or a line.", NODE, LINE, FIX)
                      .and(SPRINGS)
                      .and(List.of(WIDTH, COMPRESSION_ONLY))));

  private Geometry() {}

  private static Attribute<Double> coordinate(String name, String help) {
    return Attribute.between(name, Unit.M, -1e7, 1e7, help);
  }

  private static Attribute<Double> spring(Direction direction) {
    String name = "k" + direction.key().replace("u", "");
    return Attribute.nonNegative(
            name,
            direction.isRotation() ? Unit.KNM_PER_RAD : Unit.KN_PER_M,
            "A spring in " + direction.key() + "; on a line, that of each metre.")
        .orElse("0");
  }

  static Storey storey(Fields fields) {
    return new Storey(fields.id(), fields.get(Z), fields.get(DIAPHRAGM).equals("rigid"));
  }

  static Node node(Fields fields) {
    if (Words.split(fields.id()).size() > 1) {
      throw fields.error(
          Attribute.ID, "a node's id cannot hold a space, since spaces part the nodes of a list.");
    }
    return new Node(
        fields.id(), new Vector(fields.get(X), fields.get(Y), fields.get(Z)), fields.get(MASS));
  }

  static Support support(Fields fields, Scope scope) {
    if (fields.has(NODE) == fields.has(LINE)) {
      throw fields.error("give either node or line.");
    }
    Map<Direction, Double> stiffness = new EnumMap<>(Direction.class);
    fields.directions(FIX).forEach(direction -> stiffness.put(direction, Double.POSITIVE_INFINITY));
    for (Direction direction : Direction.ALL) {
      Attribute<Double> spring = SPRINGS.get(direction.index());
      if (fields.get(spring) > 0 && stiffness.put(direction, fields.get(spring)) != null) {
        throw fields.error(
            spring, direction.key() + " is fixed too. Give a spring or fix it, not both.");
      }
    }
    if (stiffness.isEmpty()) {
      throw fields.error("it holds nothing. Give fix, or a spring.");
    }
    if (fields.get(COMPRESSION_ONLY) && !stiffness.containsKey(Direction.UZ)) {
      throw fields.error(COMPRESSION_ONLY, "this acts on uz, which the support does not hold.");
    }
    List<Node> nodes =
        fields.has(NODE) ? List.of(scope.node(fields, NODE)) : scope.path(fields, LINE);
    return new Support(nodes, stiffness, fields.find(WIDTH), fields.get(COMPRESSION_ONLY));
  }
}
