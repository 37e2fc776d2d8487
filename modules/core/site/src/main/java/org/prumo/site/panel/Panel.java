package org.prumo.site.panel;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.analysis.spi.Sheeting;
import org.prumo.model.api.Load;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Solid;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Range;

/**
 * A flat surface with no stiffness and no weight, which hands its loads to the members in its
 * plane.
 *
 * @param span the direction of its span, or of one of its two
 * @param cladding whether the wind acts on it
 * @param block the part of the building whose size decides its wind zones
 * @param facing which way is outside, if that was typed
 */
public record Panel(
    String id,
    Polygon outline,
    Vector span,
    boolean twoWay,
    boolean cladding,
    String block,
    Optional<Vector> facing)
    implements Sheeting {
  static final String TYPE = "panel";

  /** How far a corner or a member may lie from a panel's plane. */
  static final double IN_PLANE = 0.02;

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public List<Member> members() {
    return List.of();
  }

  @Override
  public boolean takesAreaLoads() {
    return true;
  }

  @Override
  public boolean isDesigned() {
    return false;
  }

  @Override
  public List<Load> bear(double qz, Model model) {
    return new Spanning(this, model).bear(outline, Vector.Z.times(qz));
  }

  /** A lozenge along each span, since the whole surface would hide the frame. */
  @Override
  public List<Solid> solids() {
    Vector normal = outline.areaVector().unit();
    return (twoWay ? Stream.of(span, normal.cross(span)) : Stream.of(span))
        .map(along -> lozenge(along, normal))
        .toList();
  }

  private Solid lozenge(Vector along, Vector normal) {
    Vector side = normal.cross(along);
    Vector centre = outline.centre();
    Range chord = outline.chord(side, centre.dot(side), along);
    double half = Math.min(0.3 * (chord.max() - chord.min()), 1.5);
    return new Solid(
        Stream.of(
                along.times(half), side.times(half / 6), along.times(-half), side.times(-half / 6))
            .map(centre::plus)
            .toList(),
        normal.times(IN_PLANE));
  }
}
