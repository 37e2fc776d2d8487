package org.prumo.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;
import org.prumo.solver.api.Rigidity;

/**
 * A square concrete building: columns on a 6 m grid, beams on the grid lines, and slabs as 1 m
 * grillages. It may have rigid floors, grillage walls around its middle bay, and a raft on springs
 * in place of fixed feet.
 */
final class Building {
  private static final int BAY = 6;
  private static final double STOREY = 3.5;
  private static final int WALL_ROWS = 4;
  private static final double E = 30_000;
  private static final double G = E / 2.4;
  private static final Rigidity COLUMN = rectangle(0.6, 0.6);
  private static final Rigidity BEAM = rectangle(0.3, 0.6);
  private static final Rigidity SLAB = strip(0.2);
  private static final Rigidity RAFT = strip(1.2);
  private static final Rigidity WALL = rectangle(0.5, 0.5);

  /** For each square metre: the soil's stiffness, a floor's load and a floor's mass. */
  private static final double SOIL = 30;

  private static final double LOAD = 0.007;
  private static final double MASS = 0.0007;

  private final int side;
  private final int storeys;
  private final boolean raft;
  private final List<Joint> joints = new ArrayList<>();
  private final List<Bar> bars = new ArrayList<>();
  private final List<Restraint> restraints = new ArrayList<>();
  private final List<RigidBody> floors = new ArrayList<>();
  private final List<Integer> slabBars = new ArrayList<>();

  /** The joints of the ground level, made when something stands there; zero until then. */
  private final int[] feet;

  Building(int bays, int storeys, boolean rigidFloors, boolean core, boolean raft) {
    side = BAY * bays + 1;
    this.storeys = storeys;
    this.raft = raft;
    feet = new int[side * side];
    for (int at = 0; at < storeys * side * side; at++) {
      addJoint(at % side, at / side % side, STOREY * (1 + at / (side * side)));
    }
    for (int level = raft ? 0 : 1; level <= storeys; level++) {
      addFloor(level);
    }
    for (int level = 1; level <= storeys; level++) {
      addColumns(level);
      if (core) {
        addCore(level, BAY * (bays / 2));
      }
      if (rigidFloors) {
        int first = joint(0, 0, level);
        List<Integer> floor = IntStream.range(first, first + side * side).boxed().toList();
        floors.add(new RigidBody("floor " + level, RigidBody.Kind.DIAPHRAGM, floor));
      }
    }
  }

  /** Takes the options and the two counts that describe a building. */
  static Building of(Arguments arguments) {
    boolean rigidFloors = arguments.flag("--rigid-floors");
    boolean core = arguments.flag("--core");
    boolean raft = arguments.flag("--raft");
    int bays = arguments.nextCount("BAYS");
    int storeys = arguments.nextCount("STOREYS");
    if (Math.pow(BAY * bays + 1, 2) * storeys > 1e7) {
      throw new IllegalArgumentException("That building would have over ten million joints");
    }
    return new Building(bays, storeys, rigidFloors, core, raft);
  }

  Frame frame() {
    return new Frame(joints, bars, restraints, floors, Set.of());
  }

  /** The first loading bears on every slab bar, the next two are winds, the rest load a floor. */
  Loading loading(int number) {
    List<FrameLoad> loads = new ArrayList<>();
    if (number == 1 || number == 2) {
      Six wind = new Six((number == 1 ? Vector.X : Vector.Y).times(0.1), Vector.ZERO);
      for (int level = 1; level <= storeys; level++) {
        loads.add(new FrameLoad.OnJoint(joint(0, 0, level), wind));
      }
    } else {
      Vector down = Vector.Z.times(-LOAD / 2);
      int aFloor = slabBars.size() / storeys;
      int from = number == 0 ? 0 : number % storeys * aFloor;
      for (int bar : number == 0 ? slabBars : slabBars.subList(from, from + aFloor)) {
        loads.add(new FrameLoad.Distributed(bar, 0, 1, down, down));
      }
    }
    return new Loading("case " + number, loads);
  }

  double[] masses() {
    return IntStream.range(0, joints.size())
        .mapToDouble(joint -> joint < storeys * side * side ? MASS : 0)
        .toArray();
  }

  private void addFloor(int level) {
    for (int at = 0; at < side * side; at++) {
      int x = at % side;
      int y = at / side;
      if (x + 1 < side) {
        addFloorBar(joint(x, y, level), joint(x + 1, y, level), level, y % BAY == 0);
      }
      if (y + 1 < side) {
        addFloorBar(joint(x, y, level), joint(x, y + 1, level), level, x % BAY == 0);
      }
    }
  }

  private void addFloorBar(int from, int to, int level, boolean onGridLine) {
    if (level > 0) {
      slabBars.add(bars.size());
    }
    addBar(from, to, level == 0 ? RAFT : onGridLine ? BEAM : SLAB);
  }

  private void addColumns(int level) {
    for (int y = 0; y < side; y += BAY) {
      for (int x = 0; x < side; x += BAY) {
        addBar(joint(x, y, level - 1), joint(x, y, level), COLUMN);
      }
    }
  }

  /** One storey of the walls around the bay that starts at (corner, corner). */
  private void addCore(int level, int corner) {
    int around = 4 * BAY;
    int[][] rows = new int[WALL_ROWS + 1][around];
    for (int i = 0; i < around; i++) {
      int x = corner + alongCore(i);
      int y = corner + alongCore((i + 3 * BAY) % around);
      rows[0][i] = joint(x, y, level - 1);
      rows[WALL_ROWS][i] = joint(x, y, level);
      for (int row = 1; row < WALL_ROWS; row++) {
        rows[row][i] = addJoint(x, y, STOREY * (level - 1 + (double) row / WALL_ROWS));
      }
    }
    for (int row = 0; row < WALL_ROWS; row++) {
      for (int i = 0; i < around; i++) {
        addBar(rows[row][i], rows[row + 1][i], WALL);
        if (row > 0) {
          addBar(rows[row][i], rows[row][(i + 1) % around], WALL);
        }
      }
    }
  }

  /** One coordinate of a walk around a bay: out, across, back, home. */
  private static int alongCore(int step) {
    return Math.max(0, Math.min(Math.min(step, BAY), 3 * BAY - step));
  }

  private int joint(int x, int y, int level) {
    int at = y * side + x;
    if (level > 0) {
      return (level - 1) * side * side + at;
    }
    if (feet[at] == 0) {
      feet[at] = addJoint(x, y, 0);
      for (Direction direction : Direction.ALL) {
        if (!(raft && direction.isRotation())) {
          double stiffness = raft ? SOIL : Double.POSITIVE_INFINITY;
          restraints.add(new Restraint(feet[at], direction, stiffness, false));
        }
      }
    }
    return feet[at];
  }

  private int addJoint(double x, double y, double z) {
    joints.add(new Joint("joint " + joints.size(), new Vector(x, y, z), true));
    return joints.size() - 1;
  }

  private void addBar(int from, int to, Rigidity rigidity) {
    Axes axes = Axes.along(joints.get(to).position().minus(joints.get(from).position()), 0);
    MemberEnd end = MemberEnd.CONTINUOUS;
    bars.add(new Bar("bar " + bars.size(), from, to, axes, rigidity, end, end, false));
  }

  private static Rigidity rectangle(double b, double h) {
    double torsion = h * b * b * b * (1 / 3.0 - 0.21 * b / h * (1 - Math.pow(b / h, 4) / 12));
    return rigidity(b, h, torsion);
  }

  /** A metre's width of a plate. */
  private static Rigidity strip(double h) {
    return rigidity(1, h, h * h * h / 6);
  }

  private static Rigidity rigidity(double b, double h, double torsion) {
    double noShear = Double.POSITIVE_INFINITY;
    return new Rigidity(
        E * b * h, noShear, noShear, G * torsion, E * b * h * h * h / 12, E * h * b * b * b / 12);
  }
}
