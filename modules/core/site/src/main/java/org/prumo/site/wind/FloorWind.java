package org.prumo.site.wind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Zone;
import org.prumo.site.shape.Box;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Pushes;
import org.prumo.site.shape.Site;
import org.prumo.site.shape.Tier;
import org.prumo.site.spi.Gust;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;

/**
 * The wind along one axis, as forces on floors. Each storey's wall is as broad as the floor above
 * it, and spans from floor to floor.
 */
final class FloorWind {
  private final Building building;
  private final Heading axis;
  private final Optional<Double> width;
  private final double ground;
  private final double parapet;
  private final Gust gust;
  private final Box plan;
  private final double top;
  private final Loading push;
  private final Loading twist;

  FloorWind(Building building, Heading axis, Climate climate, Fields site) {
    this.building = building;
    this.axis = axis;
    this.width = site.find(Site.WIDTH);
    this.ground = climate.ground();
    this.parapet = site.get(Site.PARAPET);
    this.top = Box.around(building.frame().joints().stream().map(Joint::position)).most().z();
    this.plan =
        Box.around(
            building.tiers().stream()
                .filter(
                    tier ->
                        tier.top() > ground
                            || tier.top()
                                >= building.base() + building.outline().height() - Building.LEVEL)
                .flatMap(tier -> Stream.of(tier.plan().least(), tier.plan().most())));
    this.gust = climate.on("", axis, breadth(plan), plan.size(axis.along()), top);
    Pushes pushes = new Pushes(building.frame());
    Pushes twists = new Pushes(building.frame());
    List<Tier> tiers = building.tiers();
    for (int i = 0; i < tiers.size(); i++) {
      Tier tier = tiers.get(i);
      Map<Integer, Double> weights = tributaries(tier);
      Tier above = tiers.get(Math.min(i + 1, tiers.size() - 1));
      double below = wall(tier, tier.bottom(), tier.top(), true);
      double over =
          i + 1 < tiers.size() ? wall(above, above.bottom(), above.top(), false) : crown(tier);
      pushes.spread(weights, axis.along().times(below), tier.plan().centre());
      pushes.spread(weights, axis.along().times(over), above.plan().centre());
      twists.twist(weights, below * breadth(tier.plan()) + over * breadth(above.plan()));
    }
    push = pushes.loading("Wind along " + axis.letter());
    twist = twists.loading("Torsion of the wind along " + axis.letter());
  }

  private double breadth(Box box) {
    return width.orElse(box.size(axis.across()));
  }

  /** The force that the upper or the lower edge of a wall takes, by the lever rule. */
  private double wall(Tier tier, double bottom, double head, boolean upper) {
    double force = 0;
    Zone friction = Zone.of("friction", gust.friction().stress());
    for (Zone zone : Stream.concat(gust.drag().stream(), Stream.of(friction)).toList()) {
      double length = zone.up().overlap(bottom - ground, head - ground);
      if (length > 0) {
        double far =
            (Math.max(zone.up().from() + ground, bottom) + length / 2 - bottom) / (head - bottom);
        double girth = zone.equals(friction) ? 2 * rubbed(tier) : breadth(tier.plan());
        force += zone.pressure() * girth * length * (upper ? far : 1 - far);
      }
    }
    return force;
  }

  /** The length of a storey along which friction acts. A plane frame has no side walls. */
  private double rubbed(Tier tier) {
    return width.isPresent()
        ? 0
        : Math.max(0, tier.plan().size(axis.along()) - gust.friction().from());
  }

  /** The force on all that stands above the highest floor, and the friction on the roof. */
  private double crown(Tier tier) {
    return wall(tier, tier.top(), top, true)
        + wall(tier, tier.top(), top, false)
        + gust.parapet() * parapet * breadth(tier.plan())
        + gust.friction().stress()
            * breadth(plan)
            * Math.max(0, plan.size(axis.along()) - gust.friction().from());
  }

  /** The breadth of wall that each column takes: that of its line, shared along the line. */
  private Map<Integer, Double> tributaries(Tier tier) {
    NavigableMap<Long, List<Integer>> lines =
        tier.heads().stream()
            .collect(
                Collectors.groupingBy(
                    head -> Math.round(building.position(head).dot(axis.across()) / Building.LEVEL),
                    TreeMap::new,
                    Collectors.toList()));
    Map<Integer, Double> weights = new TreeMap<>();
    lines.forEach(
        (place, heads) -> {
          long before = Objects.requireNonNullElse(lines.lowerKey(place), place);
          long after = Objects.requireNonNullElse(lines.higherKey(place), place);
          heads.forEach(
              head -> weights.put(head, (double) Math.max(1, after - before) / heads.size()));
        });
    return weights;
  }

  Loading push() {
    return push;
  }

  /** The moments that an eccentricity of the whole breadth would give. */
  Loading twist() {
    return twist;
  }

  /** The net pressures, drawn on the windward face of each storey. */
  List<Figure.Facet> facets() {
    List<Figure.Facet> facets = new ArrayList<>();
    List<Double> edges = gust.drag().stream().map(zone -> zone.up().from() + ground).toList();
    for (Tier tier : building.tiers()) {
      double[] cuts =
          Stream.concat(edges.stream(), Stream.of(tier.bottom(), tier.top()))
              .mapToDouble(Double::doubleValue)
              .filter(z -> z >= Math.max(ground, tier.bottom()) && z <= tier.top())
              .distinct()
              .sorted()
              .toArray();
      Vector centre = tier.plan().centre();
      Vector foot =
          new Vector(centre.x(), centre.y(), 0)
              .minus(axis.along().times(tier.plan().size(axis.along()) / 2 + 0.5));
      Vector half = axis.across().times(breadth(tier.plan()) / 2);
      for (int i = 1; i < cuts.length; i++) {
        double low = cuts[i - 1] - ground;
        double high = cuts[i] - ground;
        double pressure =
            gust.drag().stream()
                    .mapToDouble(zone -> zone.pressure() * zone.up().overlap(low, high))
                    .sum()
                / (high - low);
        Vector under = foot.plus(Vector.Z.times(cuts[i - 1]));
        Vector over = foot.plus(Vector.Z.times(cuts[i]));
        facets.add(
            new Figure.Facet(
                List.of(under.minus(half), under.plus(half), over.plus(half), over.minus(half)),
                Collections.nCopies(4, pressure)));
      }
    }
    return facets;
  }
}
