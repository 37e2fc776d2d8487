package org.prumo.solver.bar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.FrameLoad;

/** A bar's exact stiffness, in first order or under a given axial force. It is immutable. */
public final class Element {
  private static final List<Plane> PLANES = List.of(Plane.values());
  private static final double[] NO_CUTS = {};

  /** A torque smaller than this share of a bar's couples is rounding in their direction. */
  private static final double NO_TORQUE = 1e-6;

  private final Span span;
  private final @Nullable Curve axial;
  private final double[] cuts;
  private final boolean stable;

  /** Whether, unloaded, it has one short sine wave of moment in each plane. */
  private final boolean sinusoidal;

  /** Stretch, twist, and the upper triangle of each plane's three by three. */
  private final double[] terms;

  /** The bar in first order. */
  public Element(Span span) {
    this(span, null);
  }

  /** The bar as an axial force, which may vary along it, stiffens or softens it. */
  public Element(Span span, @Nullable Curve axial) {
    this.span = span;
    this.axial = axial;
    Bar bar = span.bar();
    terms = new double[14];
    terms[0] = span.axialStiffness();
    terms[1] = span.twists() ? bar.rigidity().torsion() / span.flexible() : 0;
    cuts = axial == null ? NO_CUTS : cuts(axial);
    boolean stands = true;
    for (Plane plane : PLANES) {
      if (axialIn(plane) == null) {
        firstOrder(plane);
      } else if (cells(plane).count() == 0) {
        stands = false;
      } else {
        Bending bending = bending(new Pieces(span, List.of(), cuts), plane);
        bending.stiffness(terms, firstTerm(plane));
        stands &= bending.isStable();
      }
    }
    stable = stands;
    sinusoidal =
        axial != null
            && axial.isConstant()
            && cuts.length == 0
            && PLANES.stream()
                .noneMatch(plane -> plane.slides(bar.start()) || plane.slides(bar.end()));
  }

  private Element(Element twin, Span span) {
    this.span = span;
    axial = null;
    cuts = NO_CUTS;
    stable = true;
    sinusoidal = false;
    terms = twin.terms;
  }

  /** Bars in first order. Equal neighbours in the list, as in a grillage, share their numbers. */
  public static List<Element> all(List<Span> spans) {
    List<Element> elements = new ArrayList<>(spans.size());
    Element last = null;
    for (Span span : spans) {
      last = last != null && span.isLike(last.span) ? new Element(last, span) : new Element(span);
      elements.add(last);
    }
    return elements;
  }

  private double[] cuts(Curve force) {
    if (force.breaks().length == 2 && cells(Plane.XY).count() + cells(Plane.XZ).count() == 2) {
      return NO_CUTS;
    }
    DoubleStream.Builder places = DoubleStream.builder();
    Arrays.stream(force.breaks()).forEach(at -> places.add(Math.min(at, span.length())));
    for (Plane plane : PLANES) {
      Cells cells = cells(plane);
      for (int cell = 1; cell < cells.count(); cell++) {
        places.add(cells.start(span, cell));
      }
    }
    return places.build().toArray();
  }

  private void firstOrder(Plane plane) {
    Bar bar = span.bar();
    if (plane.releases(bar.start()) + plane.releases(bar.end()) < 2) {
      Block block =
          Block.firstOrder(
              span.flexible(), plane.bending(bar.rigidity()), plane.shear(bar.rigidity()));
      new Connections(block, bar, plane, 0, 0)
          .stiffness(span.head(), span.tail(), terms, firstTerm(plane));
    }
  }

  private static int firstTerm(Plane plane) {
    return plane == Plane.XY ? 2 : 8;
  }

  private @Nullable Curve axialIn(Plane plane) {
    return span.isHeld(plane) ? null : axial;
  }

  /** The axial force that bends it at its start. */
  double startForce(Plane plane) {
    Curve force = axialIn(plane);
    return force == null ? 0 : force.value(0, 0);
  }

  private Cells cells(Plane plane) {
    Curve force = axialIn(plane);
    return force == null
        ? new Cells(1, plane.bending(span.bar().rigidity()))
        : Cells.of(span, plane, span.flexibleRange(force));
  }

  private Bending bending(Pieces pieces, Plane plane) {
    return new Bending(pieces, plane, axialIn(plane), cells(plane));
  }

  public Span span() {
    return span;
  }

  /** Whether it stands while its joints are held. If not, its stiffness means nothing. */
  public boolean isStable() {
    return stable;
  }

  /** Writes the forces that go with the eight deformations of {@link Span}. */
  public void stress(double[] deformations, double[] into) {
    into[0] = terms[0] * deformations[0];
    into[1] = terms[1] * deformations[1];
    for (int slot = 2, k = 2; slot < Span.DEFORMATIONS; slot += 3, k += 6) {
      double start = deformations[slot];
      double drift = deformations[slot + 1];
      double end = deformations[slot + 2];
      into[slot] = terms[k] * start + terms[k + 1] * drift + terms[k + 2] * end;
      into[slot + 1] = terms[k + 1] * start + terms[k + 3] * drift + terms[k + 4] * end;
      into[slot + 2] = terms[k + 2] * start + terms[k + 4] * drift + terms[k + 5] * end;
    }
  }

  /** Working space for {@link #endForces}, for one thread. */
  public static final class Scratch {
    private final double[] deformations = new double[Span.DEFORMATIONS];
    private final double[] stresses = new double[Span.DEFORMATIONS];
    private final double[] forces = new double[12];
  }

  /** The twelve local forces on the ends of the unloaded bar, valid until the scratch is reused. */
  public double[] endForces(double[] motions, Scratch scratch) {
    span.deform(motions, scratch.deformations);
    stress(scratch.deformations, scratch.stresses);
    Span.endForces(scratch.stresses, scratch.forces);
    return scratch.forces;
  }

  /** The twelve local forces that held joints put on the loaded bar. */
  public double[] fixedEndForces(List<FrameLoad> loads) {
    Pieces pieces = new Pieces(span, loads, cuts);
    double[] forces = new double[12];
    if (pieces.isLoaded(Direction.UX) || pieces.strain() != 0) {
      new Stretching(pieces, Direction.UX).fixedEndForces(forces);
    }
    if (pieces.isLoaded(Direction.RX)) {
      new Stretching(pieces, Direction.RX).fixedEndForces(forces);
    }
    for (Plane plane : PLANES) {
      if (Bending.isLoaded(pieces, plane)) {
        bending(pieces, plane).fixedEndForces(forces);
      }
    }
    return forces;
  }

  /** Whether loads twist it although neither end takes torque. */
  public boolean isSpunBy(List<FrameLoad> loads) {
    if (span.twists()) {
      return false;
    }
    double couples = 0;
    for (FrameLoad load : loads) {
      if (load instanceof FrameLoad.Concentrated point) {
        couples += point.load().angular().length();
      }
    }
    return couples > 0
        && Math.abs(new Stretching(new Pieces(span, loads, NO_CUTS), Direction.RX).unresisted())
            > NO_TORQUE * couples;
  }

  /** The axial force along a loaded bar, given the part that comes from its joints' motion. */
  public static Curve axialForce(Span span, List<FrameLoad> loads, double fromJoints) {
    if (loads.isEmpty()) {
      return Curve.constant(span.length(), fromJoints);
    }
    Pieces pieces = new Pieces(span, loads, NO_CUTS);
    Curve force = new Stretching(pieces, Direction.UX).force(fromJoints);
    return pieces.isLoaded(Direction.UX) ? force : Curve.constant(span.length(), force.value(0, 0));
  }

  /** The largest phase, length times √(N/EI), that a compression gives in a plane that can bend. */
  public static double phase(Span span, double compression) {
    double phase = 0;
    for (Plane plane : PLANES) {
      if (!span.isHeld(plane)) {
        phase = Math.max(phase, Cells.phase(span, plane, -compression));
      }
    }
    return phase;
  }

  /** The compression that gives a phase in the weakest plane that can bend, if there is one. */
  public static double compression(Span span, double phase) {
    double least = Double.POSITIVE_INFINITY;
    for (Plane plane : PLANES) {
      if (!span.isHeld(plane)) {
        double length = span.flexible() / phase;
        double bending = length * length / plane.bending(span.bar().rigidity());
        least = Math.min(least, 1 / (bending + 1 / plane.shear(span.bar().rigidity())));
      }
    }
    return least;
  }

  /** Its diagram, for the motions of all the frame's joints. */
  public Diagram diagram(double[] motions, List<FrameLoad> loads) {
    if (loads.isEmpty() && axial == null) {
      return new StraightDiagram(this, motions);
    }
    if (loads.isEmpty() && sinusoidal) {
      return new SinusoidalDiagram(this, motions);
    }
    return curves(motions, loads);
  }

  CurvedDiagram curves(double[] motions, List<FrameLoad> loads) {
    Pieces pieces = new Pieces(span, loads, cuts);
    double[] deformations = new double[Span.DEFORMATIONS];
    span.deform(motions, deformations);
    Vector start = span.startMotion(motions);
    Stretching stretching = new Stretching(pieces, Direction.UX);
    double pull = terms[0] * deformations[0];
    return new CurvedDiagram(
        span.bar().axes(),
        stretching.force(pull),
        new Stretching(pieces, Direction.RX).force(terms[1] * deformations[1]),
        stretching.displacement(pull, start.x(), deformations[0]),
        bending(pieces, Plane.XY).shape(start.y(), deformations),
        bending(pieces, Plane.XZ).shape(start.z(), deformations));
  }
}
