package org.prumo.analysis.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.prumo.model.api.Line;
import org.prumo.model.api.Node;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Vector;

/** Between the model's points and the geometry of JTS, in plan. */
public final class Plane {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Plane() {}

  public static Coordinate coordinate(Vector point) {
    return new Coordinate(point.x(), point.y());
  }

  public static Vector vector(Coordinate point, double z) {
    return new Vector(point.x, point.y, z);
  }

  public static Geometry point(Vector point) {
    return FACTORY.createPoint(coordinate(point));
  }

  public static Geometry line(Line line) {
    return FACTORY.createLineString(
        new Coordinate[] {coordinate(line.from()), coordinate(line.to())});
  }

  public static Polygon polygon(List<Vector> outline, List<List<Vector>> openings) {
    return FACTORY.createPolygon(
        ring(outline), openings.stream().map(Plane::ring).toArray(LinearRing[]::new));
  }

  public static Polygon polygon(Surface surface) {
    return polygon(surface.outline(), surface.openings());
  }

  /** The corners of a polygon's outer ring, each once. */
  public static List<Vector> corners(Polygon polygon, double z) {
    Coordinate[] ring = polygon.getExteriorRing().getCoordinates();
    return Arrays.stream(ring, 0, ring.length - 1).map(corner -> vector(corner, z)).toList();
  }

  /** The parts of a geometry that have area. */
  public static List<Polygon> polygons(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries())
        .mapToObj(geometry::getGeometryN)
        .filter(part -> part instanceof Polygon && !part.isEmpty())
        .map(Polygon.class::cast)
        .toList();
  }

  /** Whether a point lies on an area or its edge. */
  public static boolean touches(Geometry area, Vector point) {
    return area.isWithinDistance(point(point), Node.TOUCH);
  }

  private static LinearRing ring(List<Vector> corners) {
    return FACTORY.createLinearRing(
        IntStream.rangeClosed(0, corners.size())
            .mapToObj(i -> coordinate(corners.get(i % corners.size())))
            .toArray(Coordinate[]::new));
  }
}
