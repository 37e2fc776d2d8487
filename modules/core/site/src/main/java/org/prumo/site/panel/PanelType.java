package org.prumo.site.panel;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Node;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Vector;
import org.prumo.model.api.Words;
import org.prumo.model.spi.ElementType;

/** The {@code panel}. */
@ServiceProvider(service = ElementType.class)
public final class PanelType implements ElementType {
  private static final Attribute<String> NODES =
      Attribute.references("nodes", "nodes", "Its corners, in order round a flat, convex outline.");
  private static final Attribute<String> USE =
      Attribute.choice(
          "use",
          List.of("cladding", "floor"),
          "Cladding, of a wall or a roof, takes the site's wind; a floor does not.");
  private static final Attribute<String> SPAN =
      Attribute.choice(
          "span",
          List.of("along", "across", "both"),
          "Whether it spans along its first edge, across it, or both ways.");
  private static final Attribute<String> BLOCK =
      Attribute.text(
              "block",
              "Cladding with one block is one building to the wind, such as a tower beside a hall.")
          .optional();
  private static final Map<String, Vector> OUTWARD =
      Map.of("+x", Vector.X, "-x", Vector.X.times(-1), "+y", Vector.Y, "-y", Vector.Y.times(-1));
  private static final Attribute<String> FACING =
      Attribute.choice(
              "facing",
              List.of("+x", "-x", "+y", "-y"),
              "Which way is outside, for a wall; found from the other walls if left out.")
          .optional();

  @Override
  public Schema schema() {
    return Schema.of(
        Panel.TYPE,
        "Cladding, sheeting or a grating. It hands wind and area loads to the members in its plane, and is not designed.",
        Attribute.ID,
        NODES,
        USE,
        SPAN,
        BLOCK,
        FACING);
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    Polygon outline = new Polygon(scope.path(fields, NODES).stream().map(Node::position).toList());
    if (outline.isEmpty()) {
      throw fields.error(NODES, "these enclose no area. Name three or more corners, in order.");
    }
    Vector normal = outline.areaVector().unit();
    for (Vector corner : outline.corners()) {
      if (Math.abs(corner.minus(outline.centre()).dot(normal)) > Panel.IN_PLANE) {
        throw fields.error(NODES, "these do not lie in one plane. Split the panel.");
      }
      if (!outline.holds(corner, Panel.IN_PLANE)) {
        throw fields.error(NODES, "the outline is not convex, or its corners are out of order.");
      }
    }
    boolean cladding = fields.get(USE).equals("cladding");
    for (Attribute<String> forWind : List.of(BLOCK, FACING)) {
      if (!cladding && fields.has(forWind)) {
        throw fields.error(forWind, "only cladding takes wind.");
      }
    }
    Optional<Vector> facing = fields.find(FACING).map(OUTWARD::get);
    if (facing.filter(way -> Math.abs(way.dot(normal)) < 0.5).isPresent()) {
      throw fields.error(FACING, "the panel does not face that way.");
    }
    Vector across = normal.cross(outline.edges().get(0).direction()).unit();
    return new Panel(
        fields.id(),
        outline,
        fields.get(SPAN).equals("across") ? across : across.cross(normal),
        fields.get(SPAN).equals("both"),
        cladding,
        fields.find(BLOCK).map(Words::trim).orElse(""),
        facing);
  }
}
