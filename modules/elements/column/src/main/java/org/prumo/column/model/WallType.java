package org.prumo.column.model;

import static org.prumo.model.api.Unit.M;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Line;
import org.prumo.model.api.Member;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Node;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Section;
import org.prumo.model.api.Storey;
import org.prumo.model.api.Vector;
import org.prumo.model.spi.ElementType;
import org.prumo.model.spi.MemberAttributes;

/** The {@code wall} of the model file. */
@ServiceProvider(service = ElementType.class)
public final class WallType implements ElementType {
  private static final Attribute<String> NODES =
      Attribute.references(
          "nodes", "nodes", "Its centre line at the base: two nodes, or more for a core.");
  private static final Attribute<Double> HEIGHT =
      Attribute.between("height", M, 0.2, 1000, "From the base to the top.");
  private static final Attribute<Double> THICKNESS =
      Attribute.between("thickness", M, 0.08, 3, "Its thickness.");
  private static final Schema SCHEMA =
      Schema.of(
              Wall.TAG,
              "A reinforced concrete wall or core, of any number of storeys.",
              Attribute.ID,
              NODES,
              HEIGHT,
              THICKNESS,
              MemberAttributes.MATERIAL)
          .and(UprightAttributes.ALL)
          .holding(List.of(CageEntries.OF_WALL));

  private static final double LEAST_ASPECT = 3;

  @Override
  public Schema schema() {
    return SCHEMA;
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    List<Node> base = scope.path(fields, NODES);
    Grades grades = UprightAttributes.grades(fields, scope);
    List<Line> feet = feet(fields, base);
    double height = fields.get(HEIGHT);
    List<Vector> nodes = scope.nodes().values().stream().map(Node::position).toList();
    List<Double> rises = rises(feet, height, nodes, scope.storeys());
    List<Member> legs = new ArrayList<>();
    List<List<Vector>> arms = new ArrayList<>();
    for (Line foot : feet) {
      String id = feet.size() == 1 ? fields.id() : fields.id() + ".leg" + (legs.size() + 1);
      Vector middle = foot.at(foot.length() / 2);
      Member.Segment shaft =
          new Member.Segment(
              new Line(middle, middle.plus(Vector.Z.times(height))),
              new Axes(Vector.Z, foot.direction().cross(Vector.Z), foot.direction()),
              new Section.Rectangle("", fields.get(THICKNESS), foot.length()));
      legs.add(
          new Member(
              id,
              List.of(shaft),
              grades.concrete(),
              Vector.ZERO,
              MemberEnd.CONTINUOUS,
              MemberEnd.CONTINUOUS,
              false,
              true));
      rises.forEach(rise -> arms.add(arm(raised(foot, rise), nodes)));
    }
    return new Wall(
        fields.id(),
        legs,
        arms,
        grades,
        UprightAttributes.given(fields, CageEntries.ofWall(fields, legs.size())));
  }

  private static List<Line> feet(Fields fields, List<Node> base) {
    List<Line> feet = new ArrayList<>();
    for (int i = 1; i < base.size(); i++) {
      Vector from = base.get(i - 1).position();
      Vector to = base.get(i).position();
      String names = base.get(i - 1).id() + " and " + base.get(i).id();
      if (Math.abs(to.z() - from.z()) > Node.TOUCH) {
        throw fields.error(
            NODES,
            names + " are not at one level. Name the nodes of its base, and give its height.");
      }
      Line foot = new Line(from, new Vector(to.x(), to.y(), from.z()));
      double turn =
          feet.isEmpty() ? 0 : feet.get(feet.size() - 1).direction().dot(foot.direction());
      if (turn < -0.9999) {
        throw fields.error(NODES, "it turns back on itself at " + base.get(i - 1).id() + ".");
      }
      feet.add(turn > 1 - 1e-8 ? new Line(feet.remove(feet.size() - 1).from(), foot.to()) : foot);
    }
    if (feet.stream()
        .anyMatch(foot -> foot.length() < LEAST_ASPECT * fields.get(THICKNESS) - 1e-9)) {
      throw fields.error(
          NODES, "each leg must be at least three times as long as it is thick. Use a column.");
    }
    return feet;
  }

  private static Line raised(Line foot, double rise) {
    return new Line(foot.from().plus(Vector.Z.times(rise)), foot.to().plus(Vector.Z.times(rise)));
  }

  /** The heights of its base and top, of the storeys that it passes, and of the nodes on it. */
  private static List<Double> rises(
      List<Line> feet, double height, List<Vector> nodes, List<Storey> storeys) {
    double base = feet.get(0).from().z();
    List<Double> rises = new ArrayList<>(List.of(0.0, height));
    Stream.concat(
            storeys.stream().map(Storey::z),
            nodes.stream()
                .filter(
                    node ->
                        feet.stream()
                            .anyMatch(
                                foot ->
                                    foot.distance(new Vector(node.x(), node.y(), base))
                                        <= Node.TOUCH))
                .map(Vector::z))
        .map(z -> z - base)
        .forEach(
            rise -> {
              if (rise > 0
                  && rise < height
                  && rises.stream().allMatch(other -> Math.abs(other - rise) > Node.TOUCH)) {
                rises.add(rise);
              }
            });
    return rises.stream().sorted().toList();
  }

  private static List<Vector> arm(Line level, List<Vector> nodes) {
    List<Vector> points =
        new ArrayList<>(List.of(level.at(level.length() / 2), level.from(), level.to()));
    for (Vector node : nodes) {
      if (level.distance(node) <= Node.TOUCH
          && points.stream().allMatch(other -> other.distance(node) > Node.TOUCH)) {
        points.add(node);
      }
    }
    return List.copyOf(points);
  }
}
