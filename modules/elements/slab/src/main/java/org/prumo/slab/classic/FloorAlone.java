package org.prumo.slab.classic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.analysis.api.Materials;
import org.prumo.analysis.api.Plane;
import org.prumo.analysis.api.Plate;
import org.prumo.analysis.spi.Attached;
import org.prumo.model.api.Action;
import org.prumo.model.api.Element;
import org.prumo.model.api.Line;
import org.prumo.model.api.Load;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Role;
import org.prumo.model.api.Support;
import org.prumo.model.api.Vector;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Slab;
import org.prumo.slab.model.Way;

/** One floor's slabs and beams under the permanent load, with columns and walls as rigid pins. */
public final class FloorAlone {
  private final Model model;
  private final Materials materials;
  private final Trial trial;

  private FloorAlone(Model model, Materials materials, Trial trial) {
    this.model = model;
    this.materials = materials;
    this.trial = trial;
  }

  /** Empty if the floor cannot stand on pins. */
  public static Optional<FloorAlone> of(Model model, Materials materials, double level) {
    Predicate<Vector> isLevel = point -> Math.abs(point.z() - level) <= Node.TOUCH;
    List<Element> elements =
        model.elements().values().stream().filter(element -> liesAt(element, isLevel)).toList();
    List<Node> nodes =
        new ArrayList<>(
            model.nodes().values().stream().filter(node -> isLevel.test(node.position())).toList());
    List<Support> supports =
        new ArrayList<>(
            model.supports().stream()
                .filter(support -> nodes.containsAll(support.nodes()))
                .toList());
    for (Element element : model.elements().values()) {
      for (Member member : element.members()) {
        for (Member.Segment segment : member.segments()) {
          List<Node> pins =
              pins(element, segment, level).stream()
                  .map(point -> new Node(member.id() + " " + point, point, 0))
                  .toList();
          if (!pins.isEmpty()) {
            nodes.addAll(pins);
            supports.add(Trial.holding(pins, false));
          }
        }
      }
    }
    Set<String> ids =
        elements.stream()
            .flatMap(
                element ->
                    Stream.concat(
                        Stream.of(element.id()), element.members().stream().map(Member::id)))
            .collect(Collectors.toSet());
    List<LoadCase> cases =
        model.cases().values().stream()
            .filter(loadCase -> loadCase.action() == Action.PERMANENT)
            .map(
                loadCase ->
                    new LoadCase(
                        loadCase.id(),
                        Action.PERMANENT,
                        Optional.empty(),
                        loadCase.selfWeight(),
                        Optional.empty(),
                        0,
                        false,
                        loadCase.loads().stream()
                            .filter(load -> isOn(load, ids, isLevel))
                            .toList()))
            .toList();
    return Trial.solve(nodes, supports, elements, cases, materials)
        .map(trial -> new FloorAlone(model, materials, trial));
  }

  private static boolean liesAt(Element element, Predicate<Vector> isLevel) {
    List<Vector> points =
        Stream.concat(
                element.surfaces().stream().flatMap(surface -> surface.outline().stream()),
                element.members().stream()
                    .flatMap(member -> member.segments().stream())
                    .flatMap(segment -> Stream.of(segment.line().from(), segment.line().to())))
            .toList();
    return !points.isEmpty() && points.stream().allMatch(isLevel) && !(element instanceof Attached);
  }

  /**
   * Where a segment that comes from below holds the floor: at a point, or along a wall's length.
   */
  private static List<Vector> pins(Element element, Member.Segment segment, double level) {
    Line line = segment.line();
    if (Math.min(line.from().z(), line.to().z()) >= level - Node.TOUCH
        || Math.max(line.from().z(), line.to().z()) < level - Node.TOUCH) {
      return List.of();
    }
    Vector point =
        line.from()
            .towards(line.to(), (level - line.from().z()) / (line.to().z() - line.from().z()));
    if (element.role() != Role.WALL) {
      return List.of(point);
    }
    Box plan =
        Box.around(
            segment.section().outline().stream()
                .map(corner -> new Vector(corner.y(), corner.z(), 0))
                .toList());
    Vector half =
        plan.size(Way.X) > plan.size(Way.Y)
            ? segment.axes().y().times(plan.size(Way.X) / 2)
            : segment.axes().z().times(plan.size(Way.Y) / 2);
    return List.of(point.minus(half), point.plus(half));
  }

  private static boolean isOn(Load load, Set<String> ids, Predicate<Vector> isLevel) {
    if (load instanceof Load.OnNode force) {
      return isLevel.test(force.node().position());
    }
    return (load instanceof Load.OnArea area && ids.contains(area.element().id()))
        || (load instanceof Load.OnPath path && ids.contains(path.element().id()))
        || (load instanceof Load.AtSpot spot && ids.contains(spot.element().id()))
        || (load instanceof Load.OnLine line && ids.contains(line.member().id()))
        || (load instanceof Load.AtPoint point && ids.contains(point.member().id()));
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Found(Plan plan, int panel, double[] moments) {}

  /** The panel that holds a point. */
  private Optional<Found> find(Vector point) {
    for (Plate plate : trial.mesh().plates()) {
      if (plate.element() instanceof Slab slab
          && Plane.touches(Plane.polygon(plate.surface()), point)) {
        Plan plan = new Plan(slab, plate);
        Vector local = slab.local(point);
        int nearest =
            IntStream.range(0, plan.cells())
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        cell ->
                            plan.box(cell).holds(local) ? 0 : plan.centre(cell).distance(local)))
                .orElseThrow();
        return Optional.of(new Found(plan, plan.panel(nearest), plate.moments(trial.response())));
      }
    }
    return Optional.empty();
  }

  /** The moments of the panel that lies where one of the whole structure does. */
  public Optional<PanelMoments> moments(Plan whole, int panel) {
    List<Integer> cells = whole.cellsOf(panel);
    return find(whole.global(whole.centre(cells.get(cells.size() / 2))))
        .map(found -> PanelMoments.of(found.plan(), found.panel(), found.moments()));
  }

  /**
   * For each clamped side of a panel, the moment of the rectangular panel beyond it, taken alone.
   */
  public List<Optional<PanelMoments.Beyond>> beyond(Rectangle shape) {
    return IntStream.range(0, 4)
        .mapToObj(
            side ->
                find(shape.plan().global(shape.beside(side, 0.5, 0.02)))
                    .filter(found -> shape.edges().get(side) == Rectangle.Edge.CLAMPED)
                    .flatMap(
                        found ->
                            beyond(
                                found,
                                shape.plan().global(shape.beside(side, 0.5, 0)),
                                shape.isCantilever())))
        .toList();
  }

  private Optional<PanelMoments.Beyond> beyond(Found found, Vector middle, boolean cantilever) {
    Plan plan = found.plan();
    double load = -found.moments()[3 * plan.spots() + found.panel()];
    return Rectangle.of(plan, found.panel(), model)
        .flatMap(
            other -> {
              int facing =
                  IntStream.range(0, 4)
                      .boxed()
                      .min(
                          Comparator.comparingDouble(
                              side ->
                                  new Line(other.beside(side, 0, 0), other.beside(side, 1, 0))
                                      .distance(plan.slab().local(middle))))
                      .orElseThrow();
              return other
                  .underUnitLoad(materials)
                  .map(
                      unit ->
                          new PanelMoments.Beyond(
                              load * unit.edges().get(facing), other.isCantilever(), cantilever));
            });
  }
}
