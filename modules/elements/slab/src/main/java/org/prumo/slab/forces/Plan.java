package org.prumo.slab.forces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.analysis.api.Plate;
import org.prumo.model.api.Node;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Slab;

/** A slab's grillage, in the slab's own axes and measured from its first node. */
public final class Plan {
  private static final double ON = 2 * Node.TOUCH;

  private final Slab slab;
  private final Plate plate;
  private final List<Vector> places;
  private final List<Box> boxes;
  private final List<Box> panelBoxes;
  private final List<Vector> centres;
  private final List<List<Integer>> around;
  private final Box extent;
  private final int[][] corners;
  private final double[] areas;
  private final List<List<Integer>> panels;
  private final BitSet borne = new BitSet();
  private final BitSet propped = new BitSet();

  public Plan(Slab slab, Plate plate) {
    this.slab = slab;
    this.plate = plate;
    places =
        IntStream.range(0, plate.spots())
            .mapToObj(spot -> slab.local(plate.position(spot)))
            .toList();
    boxes =
        plate.cells().stream()
            .map(cell -> Box.around(cell.spots().stream().map(places::get).toList()))
            .toList();
    extent = Box.around(places);
    corners =
        plate.cells().stream()
            .map(cell -> cell.spots().stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    centres =
        Arrays.stream(corners)
            .map(
                own ->
                    Arrays.stream(own)
                        .mapToObj(places::get)
                        .reduce(Vector.ZERO, Vector::plus)
                        .times(1.0 / own.length))
            .toList();
    areas = new double[plate.spots()];
    around = Stream.<List<Integer>>generate(ArrayList::new).limit(plate.spots()).toList();
    panels = Stream.<List<Integer>>generate(ArrayList::new).limit(plate.panels()).toList();
    for (int cell = 0; cell < corners.length; cell++) {
      panels.get(panel(cell)).add(cell);
      for (int spot : corners[cell]) {
        around.get(spot).add(cell);
        areas[spot] += plate.cells().get(cell).area() / corners[cell].length;
      }
    }
    panelBoxes =
        panels.stream()
            .map(cells -> cells.stream().map(boxes::get).reduce(Box::union).orElseThrow())
            .toList();
    for (int spot = 0; spot < plate.spots(); spot++) {
      Vector position = plate.position(spot);
      borne.set(spot, isOnBearer(position) && !isLoose(position));
      propped.set(
          spot, plate.posts().stream().anyMatch(post -> post.position().distance(position) <= ON));
    }
  }

  private boolean isOnBearer(Vector position) {
    for (Plate.Bearer bearer : plate.bearers()) {
      if (bearer.line().distance(position) <= ON) {
        return true;
      }
    }
    return false;
  }

  private boolean isLoose(Vector position) {
    Surface surface = slab.surface();
    return IntStream.range(0, surface.edges().size())
        .anyMatch(
            side ->
                surface.edges().get(side) == Surface.Edge.FREE
                    && surface.side(side).distance(position) <= ON);
  }

  public Slab slab() {
    return slab;
  }

  public Plate plate() {
    return plate;
  }

  public int spots() {
    return places.size();
  }

  public int cells() {
    return corners.length;
  }

  public Vector place(int spot) {
    return places.get(spot);
  }

  /** The area that a spot stands for. */
  public double area(int spot) {
    return areas[spot];
  }

  /** A cell's spots; not to be changed. */
  public int[] corners(int cell) {
    return corners[cell];
  }

  public Box box(int cell) {
    return boxes.get(cell);
  }

  public Vector centre(int cell) {
    return centres.get(cell);
  }

  public Box extent() {
    return extent;
  }

  public int panel(int cell) {
    return plate.cells().get(cell).panel();
  }

  public List<Integer> cellsOf(int panel) {
    return panels.get(panel);
  }

  /** The cells that have a spot as a corner. */
  public List<Integer> around(int spot) {
    return around.get(spot);
  }

  public int[] spotsOf(int panel) {
    return panels.get(panel).stream()
        .flatMapToInt(cell -> Arrays.stream(corners[cell]))
        .distinct()
        .toArray();
  }

  public Box boxOf(int panel) {
    return panelBoxes.get(panel);
  }

  /** Whether a spot lies on a beam, a wall or a line support. */
  public boolean isBorne(int spot) {
    return borne.get(spot);
  }

  /** Whether it lies on a column or a point support. */
  public boolean isPropped(int spot) {
    return propped.get(spot);
  }

  /** Whether it is either. */
  public boolean isSupported(int spot) {
    return borne.get(spot) || propped.get(spot);
  }

  /** The spots at a point of the model, one for each panel that meets there. */
  public int[] spotsAt(Vector position) {
    return IntStream.range(0, spots())
        .filter(spot -> plate.position(spot).distance(position) <= ON)
        .toArray();
  }

  public Vector global(Vector local) {
    return slab.surface().outline().get(0).plus(slab.surface().axes().toGlobal(local));
  }

  /** A place in words, by its global coordinates. */
  public String describe(Vector local) {
    Vector point = global(local);
    return "x = " + rounded(point.x()) + ", y = " + rounded(point.y());
  }

  private static String rounded(double length) {
    return Unit.M.format(Math.round(length * 100) / 100.0);
  }
}
