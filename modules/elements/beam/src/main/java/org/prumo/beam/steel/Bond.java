package org.prumo.beam.steel;

import java.util.ArrayList;
import java.util.List;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Face;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.design.api.Calculation;

/** The grips of bars of one size, in one position of the pour. */
public final class Bond {
  /** What a bend of 90° saves on the two sides of its corner, for each unit of its radius. */
  public static final double CORNER = 2 - Math.PI / 2;

  private static final Calculation QUIET = Calculation.QUIET;

  private final AnchorageRules rules;
  private final AnchorageRules.Bar bar;
  private final Grip.Way straight;

  /**
   * Bars with a cover of their own and a clear gap between them.
   *
   * @param height above the soffit of a web h deep
   */
  public Bond(Basis basis, double diameter, double cover, double gap, double h, double height) {
    rules = basis.clauses().anchorage();
    boolean good = basis.upright() && rules.isGoodBond(h, height);
    bar = new AnchorageRules.Bar(basis.grades(), diameter, good, cover, gap);
    Grip.Way plain = way(bar, AnchorageRules.End.STRAIGHT, false);
    straight =
        new Grip.Way(
            Math.max(plain.least(), rules.beyondCutOff(diameter, h - cover)), plain.full(), 0);
  }

  public AnchorageRules.Bar bar() {
    return bar;
  }

  private Grip.Way way(AnchorageRules.Bar own, AnchorageRules.End end, boolean tie) {
    return tie
        ? new Grip.Way(
            rules.atEndSupport(own, end, 0, QUIET), rules.atEndSupport(own, end, 1, QUIET), 0)
        : new Grip.Way(rules.length(own, end, 0, QUIET), rules.length(own, end, 1, QUIET), 0);
  }

  /** A straight end within the beam. */
  public Grip cutOff() {
    return new Grip(List.of(straight), 0);
  }

  /**
   * The lap of a fully stressed bar, with all the bars lapped together; not a number if forbidden.
   */
  public double lap() {
    return rules.lap(bar, true, 1, 1, QUIET);
  }

  public double leastLap() {
    return rules.lap(bar, true, 0, 1, QUIET);
  }

  /** A straight end that hands its force to a bar which overlaps it by a length. */
  Grip lapped(double overlap) {
    double lap = lap();
    if (Double.isNaN(lap)) {
      return new Grip(
          List.of(
              new Grip.Way(
                  Math.max(overlap + straight.least(), straight.full()), straight.full(), 0)),
          0);
    }
    double least = overlap >= leastLap() - 1e-6 ? 0 : Math.max(straight.least(), overlap);
    return new Grip(List.of(new Grip.Way(least, Math.max(lap, straight.full()), 0)), 0);
  }

  /** The outer length of a standard hook's leg. */
  public double hook() {
    return leastMandrel() / 2 + bar.diameter() + rules.tail(bar.diameter(), false);
  }

  public double leastMandrel() {
    return rules.mandrel(bar.grades(), bar.diameter(), false);
  }

  /** An end within the beam, with a leg that may be of no length. */
  public Grip within(double leg) {
    return bent(leg, false, leg, bar);
  }

  /**
   * An end at the end of a run. In a cantilever, a least length is owed to the root alone.
   *
   * @param room from the bar's end to the face of the support; at a free end, to the root
   */
  public Grip atStop(Run.Stop stop, Face face, double leg, double room) {
    if (stop.supported()) {
      AnchorageRules.Bar covered =
          new AnchorageRules.Bar(
              bar.grades(), bar.diameter(), bar.goodBond(), bar.cover() + stop.beside(), bar.gap());
      return bent(leg, face == Face.BOTTOM, room, covered);
    }
    Grip grip = within(leg);
    return new Grip(
        grip.ways().stream()
            .map(way -> way.least() <= room ? new Grip.Way(0, way.full(), way.credit()) : way)
            .toList(),
        grip.mandrel());
  }

  /**
   * An end with a leg, which may be of no length.
   *
   * @param tie whether it is a bottom bar's, in an end support
   * @param room the length in which the bend must lie
   * @param hooked the bar, with the cover that is beside its hook
   */
  private Grip bent(double leg, boolean tie, double room, AnchorageRules.Bar hooked) {
    List<Grip.Way> ways =
        new ArrayList<>(List.of(tie ? way(bar, AnchorageRules.End.STRAIGHT, true) : straight));
    if (leg < hook() - 1e-6) {
      return new Grip(ways, leg > 0 ? leastMandrel() : 0);
    }
    ways.add(way(hooked, AnchorageRules.End.HOOKED, tie));
    double atFullStrength = rules.anchoringMandrel(bar, QUIET);
    if (Double.isNaN(atFullStrength)) {
      return new Grip(ways, leastMandrel());
    }
    double mandrel = mandrel(leg, room, atFullStrength);
    double size = bar.diameter();
    double byLength = leg - size - CORNER * (mandrel + size) / 2;
    double byBearing = straight.full() * mandrel / atFullStrength - mandrel / 2 - size;
    double credit = Math.min(byLength, byBearing);
    if (credit <= 0) {
      return new Grip(ways, leastMandrel());
    }
    double least = Math.max(mandrel / 2 + size, straight.least() - credit);
    ways.add(
        new Grip.Way(Math.max(least, rules.atInnerSupport(size) / 2), straight.full(), credit));
    return new Grip(ways, mandrel);
  }

  /**
   * The bend that bears just the force which the leg anchors, in whole diameters, as far as it
   * fits.
   */
  private double mandrel(double leg, double room, double atFullStrength) {
    double size = bar.diameter();
    double gain = straight.full() / atFullStrength + (CORNER - 1) / 2;
    double wanted = gain > 0 ? Math.min(atFullStrength, leg / gain) : 0;
    double fitting = 2 * (Math.min(leg, room) - size);
    return Math.max(
        leastMandrel(), size * Math.min(Math.ceil(wanted / size), Math.floor(fitting / size)));
  }
}
