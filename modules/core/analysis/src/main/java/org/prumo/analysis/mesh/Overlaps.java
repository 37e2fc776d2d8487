package org.prumo.analysis.mesh;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.prumo.analysis.api.Plate;
import org.prumo.analysis.grillage.Lattice;
import org.prumo.analysis.grillage.Tile;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Element;
import org.prumo.model.api.Line;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Role;
import org.prumo.model.api.Section;
import org.prumo.model.api.Surface;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;

/**
 * The concrete that two elements both describe. It belongs to the column or the wall, then to the
 * beam, and last to the surface, whose top is taken to be flush with the beam's.
 */
public final class Overlaps {
  /** A volume that an element does not own, at a joint. */
  record Overlap(String element, int joint, double volume, double weight) {}

  private final List<Overlap> all = new ArrayList<>();
  private final Map<String, Double> volumes = new HashMap<>();
  private final Map<Integer, Member.Segment> columns = new HashMap<>();
  private final Frame frame;

  Overlaps(Frame frame, Collection<Run> runs, List<Placed> surfaces) {
    this.frame = frame;
    List<Run> concrete =
        runs.stream()
            .filter(run -> isConcrete(run.member().material()) && run.element().isDesigned())
            .toList();
    for (Run run : concrete) {
      if (run.element().role() == Role.COLUMN) {
        for (Run.Piece piece : run.pieces()) {
          Bar bar = frame.bars().get(piece.bar());
          boolean rises = piece.segment().axes().x().z() > 0;
          columns.put(rises ? bar.endJoint() : bar.startJoint(), piece.segment());
        }
      }
    }
    concrete.stream().filter(run -> run.element().role() != Role.COLUMN).forEach(this::trim);
    surfaces.stream().filter(placed -> isConcrete(placed.surface().material())).forEach(this::trim);
  }

  private static boolean isConcrete(Material material) {
    return material instanceof Material.Concrete;
  }

  private void add(String element, int joint, double volume, Elasticity elasticity) {
    if (volume > 0) {
      all.add(new Overlap(element, joint, volume, volume * elasticity.weight()));
      volumes.merge(element, volume, Double::sum);
    }
  }

  /** How far the column under a joint reaches in a level direction. */
  private double reach(int joint, Vector way) {
    Member.Segment column = columns.get(joint);
    if (column == null) {
      return 0;
    }
    Vector local = column.axes().toLocal(way);
    List<Vector> outline = column.section().outline();
    double y = outline.stream().mapToDouble(corner -> Math.abs(corner.y())).max().orElse(0);
    double z = outline.stream().mapToDouble(corner -> Math.abs(corner.z())).max().orElse(0);
    return Math.min(y / Math.abs(local.y()), z / Math.abs(local.z()));
  }

  private void trim(Run run) {
    for (Run.Piece piece : run.pieces()) {
      Vector way = piece.segment().axes().x();
      if (Math.abs(way.z()) < 0.5) {
        Bar bar = frame.bars().get(piece.bar());
        for (int joint : new int[] {bar.startJoint(), bar.endJoint()}) {
          if (columns.containsKey(joint)) {
            double inside = Math.min(reach(joint, way), piece.segment().line().length() / 2);
            add(
                run.element().id(),
                joint,
                inside * piece.segment().section().constants().area(),
                run.elasticity());
          }
        }
      }
    }
  }

  private void trim(Placed placed) {
    Lattice lattice = placed.lattice();
    Surface.Makeup makeup = placed.surface().makeup();
    List<Plate.Bearer> bearers =
        placed.bearers().stream()
            .filter(
                bearer ->
                    bearer.member().filter(member -> isConcrete(member.material())).isPresent())
            .toList();
    for (int cell = 0; cell < lattice.cells().size(); cell++) {
      Tile tile = lattice.tile(cell);
      for (int corner = 0; corner < tile.size(); corner++) {
        int from = lattice.knot(cell, corner);
        int to = lattice.knot(cell, (corner + 1) % tile.size());
        Member.Segment column = lattice.isDrawn(from) ? columns.get(placed.joint(from)) : null;
        if (column != null) {
          double area = column.section().constants().area() * tile.angle(corner) / (2 * Math.PI);
          add(
              placed.element().id(),
              placed.joint(from),
              area * makeup.volume(),
              placed.elasticity());
        }
        if (lattice.isDrawn(from) && lattice.isDrawn(to)) {
          trimSide(placed, from, to, bearers);
        }
      }
    }
  }

  private void trimSide(Placed placed, int from, int to, List<Plate.Bearer> bearers) {
    Line side = new Line(placed.position(from), placed.position(to));
    for (Plate.Bearer bearer : bearers) {
      if (bearer.line().distance(side.from()) <= Node.TOUCH
          && bearer.line().distance(side.to()) <= Node.TOUCH) {
        double clear =
            side.length()
                - reach(placed.joint(from), side.direction())
                - reach(placed.joint(to), side.direction());
        double volume = Math.max(0, clear) * buried(bearer, placed.surface().makeup()) / 2;
        add(placed.element().id(), placed.joint(from), volume / 2, placed.elasticity());
        add(placed.element().id(), placed.joint(to), volume / 2, placed.elasticity());
        return;
      }
    }
  }

  /** The area of a bearer's section that a surface on both its sides would fill too. */
  private static double buried(Plate.Bearer bearer, Surface.Makeup makeup) {
    Member.Segment segment = bearer.member().orElseThrow().segments().get(0);
    double depth = makeup.depth();
    double outstands = 0;
    if (Math.abs(segment.axes().x().z()) < 0.5) {
      double[] heights =
          segment.section().outline().stream()
              .mapToDouble(corner -> segment.axes().toGlobal(corner).z())
              .sorted()
              .toArray();
      depth = Math.min(depth, heights[heights.length - 1] - heights[0]);
      if (segment.section() instanceof Section.Tee tee) {
        outstands = (tee.bf() - tee.b()) * Math.min(tee.hf(), makeup.sheet());
      }
    }
    return bearer.width() * depth * makeup.volume() / makeup.depth() + outstands;
  }

  List<Overlap> all() {
    return all;
  }

  public double volume(Element element) {
    return volumes.getOrDefault(element.id(), 0.0);
  }
}
