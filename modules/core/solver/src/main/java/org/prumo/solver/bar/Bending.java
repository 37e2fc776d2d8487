package org.prumo.solver.bar;

import org.jspecify.annotations.Nullable;

/** A loaded bar in one plane, solved exactly under a given axial force. */
final class Bending {
  /** The curves of one plane. */
  record Shape(Curve deflection, Curve moment) {}

  /** The polynomials of the pieces that a section has crossed. */
  private static final class Trace {
    private final double[][] deflections;
    private final double[][] moments;

    Trace(int pieces) {
      deflections = new double[pieces][];
      moments = new double[pieces][];
    }
  }

  private static final double[] NO_AXIAL_FORCE = {};

  private final Pieces pieces;
  private final Plane plane;
  private final Span span;
  private final @Nullable Curve axial;
  private final double bending;
  private final double shear;

  /** The break at which each cell starts, and last the one at which they end. */
  private final int[] edges;

  private final Block[] blocks;
  private final Chain chain;
  private final Connections connections;

  /** The pieces must be cut at the cells' edges and at the breaks of the axial force. */
  Bending(Pieces pieces, Plane plane, @Nullable Curve axial, Cells cells) {
    this.pieces = pieces;
    this.plane = plane;
    this.axial = axial;
    span = pieces.span();
    bending = cells.bending();
    shear = plane.shear(span.bar().rigidity());
    edges = new int[cells.count() + 1];
    for (int cell = 0; cell < edges.length; cell++) {
      edges[cell] = pieces.nearest(cells.start(span, cell));
    }
    blocks = new Block[cells.count()];
    for (int cell = 0; cell < blocks.length; cell++) {
      blocks[cell] = block(cell);
    }
    chain = new Chain(blocks);
    int last = pieces.last() - 1;
    connections =
        new Connections(
            chain.whole(),
            span.bar(),
            plane,
            Polynomial.value(axialOver(pieces.first()), 0),
            Polynomial.value(axialOver(last), pieces.length(last)));
  }

  static boolean isLoaded(Pieces pieces, Plane plane) {
    return pieces.isLoaded(plane.deflection()) || pieces.isLoaded(plane.rotation());
  }

  private double[] axialOver(int piece) {
    return axial == null
        ? NO_AXIAL_FORCE
        : axial.over(pieces.breaks()[piece], pieces.breaks()[piece + 1]);
  }

  private Block block(int cell) {
    double length = pieces.breaks()[edges[cell + 1]] - pieces.breaks()[edges[cell]];
    Block block = axial == null ? Block.firstOrder(length, bending, shear) : secondOrder(cell);
    if (isLoaded(pieces, plane)) {
      Section end = new Section(0, 0, 0, 0);
      walk(end, edges[cell], edges[cell + 1], null);
      if (cell == blocks.length - 1) {
        pass(end, pieces.last());
      }
      for (double[] row : block.rows) {
        row[Block.LOAD] = -row[2] * end.deflection - row[3] * end.slope;
      }
      block.rows[2][Block.LOAD] -= end.transverse;
      block.rows[3][Block.LOAD] += end.moment;
    }
    return block;
  }

  /** A cell's stiffness, from what a unit slope, moment and force at its start do at its end. */
  private Block secondOrder(int cell) {
    Section turned = new Section(0, 1, 0, 0);
    Section bent = new Section(0, 0, 1, 0);
    Section sheared = new Section(0, 0, 0, 1);
    for (int piece = edges[cell]; piece < edges[cell + 1]; piece++) {
      double[] force = axialOver(piece);
      for (Section section : new Section[] {turned, bent, sheared}) {
        section.advance(pieces.length(piece), 0, 0, force, 1 / bending, 1 / shear);
      }
    }
    double determinant = bent.deflection * sheared.slope - sheared.deflection * bent.slope;
    Block block = new Block();
    block.stiffen(
        (sheared.slope * turned.deflection - sheared.deflection * turned.slope) / determinant,
        sheared.deflection / determinant,
        (sheared.moment * bent.deflection - bent.moment * sheared.deflection) / determinant,
        -sheared.slope / determinant,
        -bent.deflection / determinant,
        bent.slope / determinant);
    return block;
  }

  /** Carries a section from just before one break to just before another. */
  private void walk(Section section, int from, int to, @Nullable Trace trace) {
    for (int piece = from; piece < to; piece++) {
      pass(section, piece);
      cross(section, piece, trace);
    }
  }

  private void pass(Section section, int at) {
    section.pass(
        pieces.concentrated(at, plane.deflection()),
        plane.sense() * pieces.concentrated(at, plane.rotation()));
  }

  private void cross(Section section, int piece, @Nullable Trace trace) {
    if (trace != null) {
      section.keepCurves();
    }
    boolean flexible = pieces.isFlexible(piece);
    section.advance(
        pieces.length(piece),
        pieces.intensity(piece, plane.deflection()),
        pieces.gradient(piece, plane.deflection()),
        axialOver(piece),
        flexible ? 1 / bending : 0,
        flexible ? 1 / shear : 0);
    if (trace != null) {
      trace.deflections[piece] = section.deflections();
      trace.moments[piece] = section.moments();
    }
  }

  /** Carries a section from just after the flexible length to just after the end. */
  private void walkTail(Section section, @Nullable Trace trace) {
    for (int piece = pieces.last(); piece < pieces.count(); piece++) {
      cross(section, piece, trace);
      pass(section, piece + 1);
    }
  }

  /** Whether the bar stands while its joints are held. */
  boolean isStable() {
    return chain.isStable() && connections.isStable();
  }

  /** Writes the six terms of its stiffness. */
  void stiffness(double[] into, int at) {
    connections.stiffness(span.head(), span.tail(), into, at);
    if (axial != null) {
      into[at] += axial.area(0, span.head());
      into[at + 5] += axial.area(span.length() - span.tail(), span.length());
    }
  }

  /** Writes its four of the twelve forces that held joints put on the bar. */
  void fixedEndForces(double[] into) {
    double[] still = new double[4];
    Section start = start(0, still);
    Section end = tail(still);
    walkTail(end, null);
    int force = plane.deflection().index();
    int couple = plane.rotation().index();
    into[force] = start.transverse;
    into[couple] = -plane.sense() * start.moment;
    into[6 + force] = -end.transverse;
    into[6 + couple] = plane.sense() * end.moment;
  }

  /** The section at the very start that balances the rigid zone there. */
  private Section start(double deflection, double[] tips) {
    Section free = new Section(0, tips[1], 0, 0);
    walk(free, 0, pieces.first(), null);
    double transverse = connections.outside().force(0, tips) - free.transverse;
    double moment = -connections.outside().force(1, tips) - transverse * span.head() - free.moment;
    return new Section(deflection, tips[1], moment, transverse);
  }

  private Section tail(double[] tips) {
    Block outside = connections.outside();
    return new Section(tips[2], tips[3], outside.force(3, tips), -outside.force(2, tips));
  }

  /** The curves, for the deflection of the start and the bar's deformations. */
  Shape shape(double startDeflection, double[] deformations) {
    double startSlope = deformations[plane.slot()];
    double drift = deformations[plane.slot() + 1];
    double endSlope = deformations[plane.slot() + 2];
    double[] tips = {
      span.head() * startSlope, startSlope, drift - span.tail() * endSlope, endSlope
    };
    Trace trace = new Trace(pieces.count());
    Section start = start(0, tips);
    walk(start, 0, pieces.first(), trace);
    double[][] motions = chain.motions(connections.inside(tips));
    for (int cell = 0; cell < blocks.length; cell++) {
      double[] ends = motions[cell];
      Section section =
          new Section(ends[0], ends[1], -blocks[cell].force(1, ends), blocks[cell].force(0, ends));
      walk(section, edges[cell], edges[cell + 1], trace);
    }
    Section tail = tail(tips);
    walkTail(tail, trace);
    for (double[] piece : trace.deflections) {
      piece[0] += startDeflection;
    }
    return new Shape(
        new Curve(pieces.breaks(), trace.deflections), new Curve(pieces.breaks(), trace.moments));
  }
}
