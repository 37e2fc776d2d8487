package org.prumo.analysis.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Polygon;
import org.prumo.analysis.api.Plane;
import org.prumo.analysis.api.Plate;
import org.prumo.analysis.plan.Sketch;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Element;
import org.prumo.model.api.Line;
import org.prumo.model.api.Load;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Role;
import org.prumo.model.api.Section;
import org.prumo.model.api.Support;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Vector;

/** Surfaces that touch at one level, and all else that lies on them. */
record Floor(
    double level,
    List<Part> parts,
    List<Plate.Bearer> bearers,
    List<Plate.Post> posts,
    Sketch sketch) {

  /** A surface, the element that brings it, and its area in plan. */
  record Part(Element element, Surface surface, Polygon area) {}

  /** The floors of a model. */
  static List<Floor> of(Model model, Extras extras) {
    List<List<Part>> groups = new ArrayList<>();
    for (Element element : model.elements().values()) {
      for (Surface surface : element.surfaces()) {
        Part part = new Part(element, surface, Plane.polygon(surface));
        List<Part> joined = new ArrayList<>();
        for (List<Part> group : List.copyOf(groups)) {
          if (group.stream().anyMatch(other -> touch(part, other))) {
            joined.addAll(group);
            groups.removeIf(
                known -> known.get(0).surface().id().equals(group.get(0).surface().id()));
          }
        }
        joined.add(part);
        groups.add(joined);
      }
    }
    return groups.stream().map(parts -> new Survey(model, extras, parts).floor()).toList();
  }

  private static boolean touch(Part first, Part second) {
    return Math.abs(first.surface().level() - second.surface().level()) <= Node.TOUCH
        && first.area().isWithinDistance(second.area(), Node.TOUCH);
  }

  /** Gathers what lies on some surfaces. */
  private static final class Survey {
    private final List<Part> parts;
    private final double level;
    private final List<Plate.Bearer> bearers = new ArrayList<>();
    private final List<Plate.Post> posts = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Vector> marks = new ArrayList<>();

    Survey(Model model, Extras extras, List<Part> parts) {
      this.parts = parts;
      level = parts.get(0).surface().level();
      model.nodes().values().stream().map(Node::position).filter(this::isLevel).forEach(marks::add);
      for (Element element : model.elements().values()) {
        element
            .members()
            .forEach(
                member -> member.segments().forEach(segment -> meet(element, member, segment)));
      }
      model.supports().forEach(this::rest);
      extras.springs.stream()
          .filter(spring -> spring.direction() == Direction.UZ)
          .forEach(spring -> post("a spring", spring.point(), List.of(), Optional.empty()));
      extras.springs.stream().map(Extras.Spring::point).filter(this::isLevel).forEach(marks::add);
      for (Extras.Link link : extras.links) {
        link.wallAt(level)
            .ifPresentOrElse(
                line -> wall(line, Objects.requireNonNull(model.elements().get(link.name()))),
                () ->
                    link.points()
                        .forEach(point -> post(link.name(), point, List.of(), Optional.empty())));
      }
      model.cases().values().forEach(loadCase -> loadCase.loads().forEach(this::bear));
    }

    private boolean isLevel(Vector point) {
      return Math.abs(point.z() - level) <= Node.TOUCH;
    }

    private void meet(Element element, Member member, Member.Segment segment) {
      Line line = segment.line();
      if (isLevel(line.from()) && isLevel(line.to())) {
        marks.addAll(List.of(line.from(), line.to()));
        if (member.joined()) {
          bearers.add(new Plate.Bearer(line, webWidth(segment), Optional.of(member)));
        }
        return;
      }
      double share = (level - line.from().z()) / (line.to().z() - line.from().z());
      boolean ends = isLevel(line.from()) || isLevel(line.to());
      if (ends || (member.joined() && share > 0 && share < 1)) {
        Vector point =
            !ends
                ? line.from().towards(line.to(), share)
                : isLevel(line.from()) ? line.from() : line.to();
        List<Vector> outline =
            segment.section().outline().stream()
                .map(
                    corner ->
                        point.plus(
                            Sketch.flat(segment.axes().toGlobal(corner.plus(member.offset())))))
                .toList();
        if (element.role() == Role.WALL) {
          marks.add(point);
        } else {
          post(member.id(), point, outline, Optional.of(member));
        }
      }
    }

    /** The width of a section at its soffit. */
    private static double webWidth(Member.Segment segment) {
      List<Vector> corners =
          segment.section().outline().stream().map(segment.axes()::toGlobal).toList();
      double soffit = corners.stream().mapToDouble(Vector::z).min().orElse(0);
      double[] across =
          corners.stream()
              .filter(corner -> corner.z() <= soffit + Node.TOUCH)
              .mapToDouble(Vector.Z.cross(segment.axes().x())::dot)
              .sorted()
              .toArray();
      return across[across.length - 1] - across[0];
    }

    private void wall(Line line, Element wall) {
      Member upright = wall.members().get(0);
      for (Member member : wall.members()) {
        if (Sketch.flat(line).distance(Sketch.flat(member.point(0))) <= Node.TOUCH) {
          upright = member;
        }
      }
      double thickness = upright.segments().get(0).section().constants().area() / line.length();
      bearers.add(new Plate.Bearer(line, thickness, Optional.of(upright)));
    }

    private void rest(Support support) {
      List<Node> nodes = support.nodes();
      double width = support.width().orElse(0.0);
      if (!support.isLine() && support.holds(Direction.UZ)) {
        Vector at = nodes.get(0).position();
        Axes axes = parts.get(0).surface().axes();
        List<Vector> square =
            new Section.Rectangle("", width, width)
                .outline().stream()
                    .map(corner -> at.plus(axes.toGlobal(new Vector(corner.y(), corner.z(), 0))))
                    .toList();
        post(nodes.get(0).id(), at, width > 0 ? square : List.of(), Optional.empty());
      }
      for (int i = 1; i < nodes.size(); i++) {
        Line line = new Line(nodes.get(i - 1).position(), nodes.get(i).position());
        if (isLevel(line.from()) && isLevel(line.to())) {
          if (support.holds(Direction.UZ)) {
            bearers.add(new Plate.Bearer(line, width, Optional.empty()));
          } else {
            lines.add(line);
          }
        }
      }
    }

    private void post(String name, Vector point, List<Vector> outline, Optional<Member> member) {
      if (isLevel(point)) {
        posts.add(new Plate.Post(name, point, outline, member));
      }
    }

    /** A load on a line or at a point gets joints under it, so that its shear is not lost. */
    private void bear(Load load) {
      if (load instanceof Load.OnPath path && isOwn(path.element())) {
        for (int i = 1; i < path.points().size(); i++) {
          lines.add(new Line(path.points().get(i - 1), path.points().get(i)));
        }
      } else if (load instanceof Load.AtSpot spot && isOwn(spot.element())) {
        marks.add(spot.point());
      }
    }

    private boolean isOwn(Element element) {
      return parts.stream().anyMatch(part -> part.element().id().equals(element.id()));
    }

    Floor floor() {
      return new Floor(
          level,
          parts,
          bearers,
          posts,
          new Sketch(
              parts.stream().map(part -> Sketch.Shape.of(part.surface())).toList(),
              bearers.stream().map(bearer -> Sketch.flat(bearer.line())).distinct().toList(),
              posts.stream().map(post -> Sketch.flat(post.position())).distinct().toList(),
              lines.stream().map(Sketch::flat).distinct().toList(),
              marks.stream().map(Sketch::flat).distinct().toList()));
    }
  }
}
