package org.prumo.analysis.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;

/** A Delaunay triangulation in which some segments must be sides. */
final class Triangles {
  private static final int MOST_ROUNDS = 12;

  /** The cosine within which a corner is square. */
  private static final double SQUARE = 0.02;

  private Triangles() {}

  /**
   * Rectangles and triangles, anticlockwise. A segment that does not come out as a side is halved,
   * which adds to the points and the segments.
   */
  static List<int[]> cells(List<Vector> points, List<int[]> segments) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<int[]> triangles = delaunay(points);
      Set<Long> sides = new HashSet<>();
      for (int[] triangle : triangles) {
        for (int i = 0; i < 3; i++) {
          sides.add(Network.pair(triangle[i], triangle[(i + 1) % 3]));
        }
      }
      int before = segments.size();
      for (int i = 0; i < before; i++) {
        int[] ends = segments.get(i);
        if (!sides.contains(Network.pair(ends[0], ends[1]))) {
          segments.set(i, new int[] {ends[0], points.size()});
          segments.add(new int[] {points.size(), ends[1]});
          points.add(halfway(points.get(ends[0]), points.get(ends[1])));
        }
      }
      if (segments.size() == before) {
        return pair(triangles, points, segments);
      }
    }
    throw tooClose(points.get(points.size() - 1));
  }

  private static Vector halfway(Vector from, Vector to) {
    if (from.distance(to) < 3 * Node.TOUCH) {
      throw tooClose(from);
    }
    return from.towards(to, 0.5);
  }

  private static Tiling.Fault tooClose(Vector place) {
    return new Tiling.Fault(
        0,
        "lines on its floor all but touch near " + place + ". Make them meet, or move them apart.");
  }

  /** Four far corners keep the floor's edges off the hull, where slivers would form. */
  private static List<int[]> delaunay(List<Vector> points) {
    Vector origin = points.get(0);
    double far = 3 * points.stream().mapToDouble(origin::distance).max().orElseThrow();
    List<Coordinate> sites = new ArrayList<>();
    for (Vector point : points) {
      sites.add(
          new Coordinate(snap(point.x() - origin.x()), snap(point.y() - origin.y()), sites.size()));
    }
    for (int corner = 0; corner < 4; corner++) {
      sites.add(new Coordinate(corner < 2 ? far : -far, corner % 2 == 0 ? far : -far, -1));
    }
    DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
    builder.setSites(sites);
    List<int[]> triangles = new ArrayList<>();
    builder
        .getSubdivision()
        .visitTriangles(
            sides -> {
              int[] corners = new int[3];
              Arrays.setAll(corners, i -> (int) sides[i].orig().getZ());
              if (corners[0] >= 0 && corners[1] >= 0 && corners[2] >= 0) {
                triangles.add(corners);
              }
            },
            false);
    return triangles;
  }

  /** To a binary fraction of a micrometre or so, so that rounding cannot decide a tie. */
  private static double snap(double coordinate) {
    return Math.scalb(Math.rint(Math.scalb(coordinate, 20)), -20);
  }

  /** Joins right triangles that share their hypotenuse into rectangles. */
  private static List<int[]> pair(
      List<int[]> triangles, List<Vector> points, List<int[]> segments) {
    Set<Long> kept =
        segments.stream().map(ends -> Network.pair(ends[0], ends[1])).collect(Collectors.toSet());
    Map<Long, int[]> waiting = new LinkedHashMap<>();
    List<int[]> cells = new ArrayList<>();
    for (int[] triangle : triangles) {
      int[] own = fromSquareCorner(triangle, points);
      long diagonal = Network.pair(own[1], own[2]);
      if (!isSquare(points, own[2], own[0], own[1]) || kept.contains(diagonal)) {
        cells.add(triangle);
        continue;
      }
      int[] other = waiting.remove(diagonal);
      if (other == null) {
        waiting.put(diagonal, own);
      } else if (isSquare(points, own[0], own[1], other[0])) {
        cells.add(new int[] {own[0], own[1], other[0], own[2]});
      } else {
        cells.addAll(List.of(own, other));
      }
    }
    cells.addAll(waiting.values());
    return cells;
  }

  private static int[] fromSquareCorner(int[] triangle, List<Vector> points) {
    for (int i = 1; i < 3; i++) {
      if (isSquare(points, triangle[i - 1], triangle[i], triangle[(i + 1) % 3])) {
        return new int[] {triangle[i], triangle[(i + 1) % 3], triangle[i - 1]};
      }
    }
    return triangle;
  }

  private static boolean isSquare(List<Vector> points, int before, int corner, int after) {
    Vector at = points.get(corner);
    return Math.abs(points.get(before).minus(at).unit().dot(points.get(after).minus(at).unit()))
        < SQUARE;
  }
}
