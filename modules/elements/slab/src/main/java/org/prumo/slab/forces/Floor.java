package org.prumo.slab.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.prumo.analysis.api.Plane;
import org.prumo.analysis.api.Plate;
import org.prumo.design.api.DesignContext;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;

/** All the slabs at one level, as one shape in plan. It may be shared between threads. */
public final class Floor {
  /** Edges further than this from a column cannot shorten its perimeter. */
  private static final double FAR = 6;

  private final List<Polygon> slabs;
  private final List<Polygon> outlines = new ArrayList<>();
  private final List<Polygon> openings = new ArrayList<>();

  private Floor(List<Polygon> slabs) {
    this.slabs = slabs;
    Geometry whole = Plane.FACTORY.buildGeometry(slabs).buffer(2 * Node.TOUCH, 1);
    for (Polygon part : Plane.polygons(whole)) {
      outlines.add(Plane.FACTORY.createPolygon(part.getExteriorRing()));
      for (int i = 0; i < part.getNumInteriorRing(); i++) {
        openings.add(Plane.FACTORY.createPolygon(part.getInteriorRingN(i)));
      }
    }
    Stream.of(slabs, outlines, openings)
        .flatMap(List::stream)
        .forEach(Polygon::getEnvelopeInternal);
  }

  public static Floor of(DesignContext context, double level) {
    return context.shared(
        level,
        Floor.class,
        () ->
            new Floor(
                context.mesh().plates().stream()
                    .map(Plate::surface)
                    .filter(surface -> Math.abs(surface.level() - level) <= Node.TOUCH)
                    .map(Plane::polygon)
                    .toList()));
  }

  int slabsAt(Vector point) {
    return (int) slabs.stream().filter(slab -> Plane.touches(slab, point)).count();
  }

  public boolean holds(Vector point) {
    Coordinate place = Plane.coordinate(point);
    return outlines.stream()
            .anyMatch(outline -> SimplePointInAreaLocator.isContained(place, outline))
        && openings.stream()
            .noneMatch(opening -> SimplePointInAreaLocator.isContained(place, opening));
  }

  /**
   * From a point to the floor's edge, or a large opening's, in a direction; infinite if it is far.
   */
  public double toEdge(Vector from, Vector way) {
    Stream<Polygon> edges =
        Stream.concat(
            outlines.stream(), openings.stream().filter(opening -> opening.getArea() > FAR));
    return firstCrossing(edges, from, way, FAR);
  }

  /** Whether a ray from a column meets an opening that lies within some distance of it. */
  public boolean isShadowed(Vector from, Vector way, double reach) {
    return Double.isFinite(
        firstCrossing(
            openings.stream().filter(opening -> opening.isWithinDistance(Plane.point(from), reach)),
            from,
            way,
            10 * reach));
  }

  private static double firstCrossing(
      Stream<Polygon> areas, Vector from, Vector way, double length) {
    LineSegment ray =
        new LineSegment(Plane.coordinate(from), Plane.coordinate(from.plus(way.times(length))));
    double first = Double.POSITIVE_INFINITY;
    for (Coordinate[] ring : areas.map(Polygon::getCoordinates).toList()) {
      for (int i = 1; i < ring.length; i++) {
        Coordinate crossing = ray.intersection(new LineSegment(ring[i - 1], ring[i]));
        first = crossing == null ? first : Math.min(first, crossing.distance(ray.p0));
      }
    }
    return first;
  }
}
