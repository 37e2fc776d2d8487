package org.prumo.site.panel;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.prumo.model.api.Element;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Line;
import org.prumo.model.api.Load;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Range;

/**
 * How a panel spans onto the members in its plane. Its bearers are the members along its edges and
 * those inside it that run square to a span; bracing runs aslant, and so carries nothing.
 */
public final class Spanning {
  /** The sine of the angle within which a member is square to a span. */
  private static final double SQUARE = 0.17;

  /** At how many places a line must be held to count as held all along. */
  private static final int SAMPLES = 7;

  private final Panel panel;
  private final Vector normal;
  private final List<Bay.Bearer> inPlane = new ArrayList<>();
  private final List<Bay> bays = new ArrayList<>();

  public Spanning(Panel panel, Model model) {
    this.panel = panel;
    this.normal = panel.outline().areaVector().unit();
    for (Element element : model.elements().values()) {
      element.members().stream().filter(member -> !member.tensionOnly()).forEach(this::consider);
    }
    if (panel.twoWay()) {
      divide(panel.outline());
    } else {
      List<Bay.Bearer> bearers =
          inPlane.stream()
              .filter(each -> isSquare(each, panel.span()) || isOnSlantingEdge(each))
              .toList();
      bays.add(new Bay(panel.id(), panel.outline(), panel.span(), bearers));
    }
  }

  /** The loads on members that stand for a force per area on a convex patch of the panel. */
  public List<Load> bear(Polygon patch, Vector pressure) {
    return bays.stream().flatMap(bay -> bay.bear(patch, pressure).stream()).toList();
  }

  private void consider(Member member) {
    double level = panel.outline().centre().dot(normal);
    for (int i = 0; i < member.segments().size(); i++) {
      Line line = member.segments().get(i).line();
      if (Math.abs(line.from().dot(normal) - level) <= Panel.IN_PLANE
          && Math.abs(line.to().dot(normal) - level) <= Panel.IN_PLANE) {
        inPlane.add(new Bay.Bearer(member, member.startOf(i), line));
      }
    }
  }

  private static boolean isSquare(Bay.Bearer bearer, Vector span) {
    return Math.abs(bearer.line().direction().dot(span)) < SQUARE;
  }

  private boolean isOnSlantingEdge(Bay.Bearer bearer) {
    return !isSquare(bearer, normal.cross(panel.span()))
        && panel.outline().edges().stream().anyMatch(edge -> isInLine(bearer, edge));
  }

  private boolean isInLine(Bay.Bearer bearer, Line line) {
    Vector off = normal.cross(line.direction());
    return Math.abs(bearer.line().from().minus(line.from()).dot(off)) <= Panel.IN_PLANE
        && Math.abs(bearer.line().to().minus(line.from()).dot(off)) <= Panel.IN_PLANE;
  }

  private List<Bay.Bearer> along(Line line) {
    return inPlane.stream().filter(each -> isInLine(each, line)).toList();
  }

  private boolean isHeld(Line line) {
    List<Bay.Bearer> bearers = along(line);
    return IntStream.range(0, SAMPLES)
        .mapToObj(i -> line.from().towards(line.to(), (i + 0.5) / SAMPLES))
        .allMatch(
            point ->
                bearers.stream()
                    .anyMatch(each -> each.line().distance(point) <= 2 * Panel.IN_PLANE));
  }

  /** Cuts a cell at each member that crosses it wholly. */
  private void divide(Polygon cell) {
    for (Bay.Bearer bearer : inPlane) {
      Vector direction = bearer.line().direction();
      Vector off = normal.cross(direction);
      Vector start = bearer.line().from();
      DoubleSummaryStatistics sides =
          cell.corners().stream()
              .mapToDouble(corner -> corner.minus(start).dot(off))
              .summaryStatistics();
      boolean square =
          isSquare(bearer, panel.span()) || isSquare(bearer, normal.cross(panel.span()));
      if (square && sides.getMin() < -Panel.IN_PLANE && sides.getMax() > Panel.IN_PLANE) {
        Range chord = cell.chord(off, start.dot(off), direction);
        Line cut =
            new Line(
                start.plus(direction.times(chord.min() - start.dot(direction))),
                start.plus(direction.times(chord.max() - start.dot(direction))));
        if (isHeld(cut)) {
          divide(cell.beyond(off, start.dot(off)));
          divide(cell.beyond(off.times(-1), -start.dot(off)));
          return;
        }
      }
    }
    toNearestEdge(cell);
  }

  private void toNearestEdge(Polygon cell) {
    List<Line> held = cell.edges().stream().filter(this::isHeld).toList();
    if (held.isEmpty()) {
      throw new InputException(
          "panel "
              + panel.id()
              + " spans both ways, but no member runs along any edge of its bay at "
              + cell.centre()
              + ".");
    }
    List<Line> sides = new ArrayList<>();
    held.stream()
        .filter(
            edge ->
                sides.stream()
                    .noneMatch(side -> side.direction().distance(edge.direction()) < Node.TOUCH))
        .forEachOrdered(sides::add);
    for (Line edge : sides) {
      Vector inward = normal.cross(edge.direction());
      Polygon nearest = cell;
      for (Line other : sides) {
        Vector otherInward = normal.cross(other.direction());
        if (!other.equals(edge)) {
          nearest =
              nearest.beyond(
                  otherInward.minus(inward),
                  other.from().dot(otherInward) - edge.from().dot(inward));
        }
      }
      if (!nearest.isEmpty()) {
        bays.add(new Bay(panel.id(), nearest, inward, along(edge)));
      }
    }
  }
}
