package org.prumo.beam.line;

import java.util.List;
import java.util.Optional;
import org.prumo.analysis.api.Junction;
import org.prumo.beam.model.Beam;
import org.prumo.design.api.DesignContext;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Member;
import org.prumo.model.api.MemberEnd;
import org.prumo.model.api.Node;
import org.prumo.model.api.Section;
import org.prumo.model.api.Support;
import org.prumo.model.api.Vector;

/** What the members around a line of beams do for it. */
public record Neighbours(BeamLine line, DesignContext context) {

  /**
   * Whether a support would keep the beam from rolling over if the beam had no torsional stiffness.
   */
  public boolean holdsTwist(Bearing bearing) {
    Axes axes = line.chain().part(bearing.at()).axes(bearing.at());
    if (bearing.junction().supports().stream()
        .anyMatch(support -> holdsTurning(support, axes.x()))) {
      return true;
    }
    for (Junction.Meeting other : bearing.junction().others()) {
      Vector direction = Bearings.segment(other).axes().x();
      if (Math.abs(direction.dot(axes.x())) > 0.7 || isHingedAt(other)) {
        continue;
      }
      boolean column = Math.abs(direction.dot(axes.z())) > 0.7;
      if (column ? standsAlone(other, axes.x()) : spansAlone(other)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsTurning(Support support, Vector axis) {
    return Bearings.holdsAlong(support, axis, Direction.RX, Direction.RY, Direction.RZ);
  }

  private static boolean isHingedAt(Junction.Meeting other) {
    Member member = other.member();
    return (other.at() <= Node.TOUCH && !member.start().released().isEmpty())
        || (other.at() >= member.length() - Node.TOUCH && !member.end().released().isEmpty());
  }

  /** Whether a column is fixed in a support, or goes on to another member. */
  private boolean standsAlone(Junction.Meeting column, Vector axis) {
    return context.mesh().junctions(column.member()).stream()
        .filter(junction -> junction.at() != column.at())
        .anyMatch(
            junction ->
                junction.supports().stream().anyMatch(support -> holdsTurning(support, axis))
                    || (junction.supports().isEmpty() && junction.others().size() > 1));
  }

  /** Whether a crossing beam has two supports, or a fixed one. */
  private boolean spansAlone(Junction.Meeting other) {
    return lineOf(other)
        .filter(
            crossing ->
                crossing.bearings().size() > 1
                    || crossing.bearings().stream()
                        .anyMatch(held -> held.fixed() || held.kind() == Bearing.Kind.COLUMN))
        .isPresent();
  }

  /**
   * Whether all that meets the line at a place is beams that end there, and that are designed to
   * stand without its fixity.
   */
  public boolean onlyRestsAt(double x) {
    Part part = line.chain().part(x);
    List<Junction.Meeting> others =
        context.mesh().junctions(part.member()).stream()
            .filter(junction -> Math.abs(part.onLine(junction.at()) - x) <= Node.TOUCH)
            .flatMap(junction -> junction.others().stream())
            .filter(other -> !line.chain().beams().contains(other.element()))
            .toList();
    return !others.isEmpty() && others.stream().allMatch(this::mayTurn);
  }

  /** Whether the beam that an end rests on is kept from rolling over by supports of its own. */
  public boolean standsWithoutFixity(Bearing bearing) {
    return bearing.junction().others().stream()
        .flatMap(other -> lineOf(other).stream())
        .anyMatch(
            carrier ->
                carrier.bearings().stream()
                    .anyMatch(
                        held ->
                            held.kind() != Bearing.Kind.INDIRECT
                                && new Neighbours(carrier, context).holdsTwist(held)));
  }

  /**
   * Whether all that meets the line at a place is beams that bend in its plane, with no support
   * that could take their moment.
   */
  public boolean onlyGoesOnAt(double x) {
    Part part = line.chain().part(x);
    Vector across = part.axes(x).y();
    for (Junction junction : context.mesh().junctions(part.member())) {
      if (Math.abs(part.onLine(junction.at()) - x) <= Node.TOUCH) {
        List<Junction.Meeting> others =
            junction.others().stream()
                .filter(
                    other ->
                        !other.element().takesAreaLoads()
                            && !line.chain().beams().contains(other.element()))
                .toList();
        return !others.isEmpty()
            && junction.supports().stream().noneMatch(support -> holdsTurning(support, across))
            && others.stream()
                .allMatch(other -> other.element() instanceof Beam && endsInPlane(other, across));
      }
    }
    return false;
  }

  private static boolean endsInPlane(Junction.Meeting other, Vector across) {
    return Math.min(other.at(), other.member().length() - other.at()) <= Node.TOUCH
        && Math.abs(Bearings.segment(other).axes().x().dot(across)) < 0.87;
  }

  private boolean mayTurn(Junction.Meeting other) {
    Optional<BeamLine> found = lineOf(other);
    if (found.isEmpty()) {
      return false;
    }
    BeamLine crossing = found.get();
    double x =
        crossing.chain().parts().stream()
            .filter(part -> part.beam().id().equals(other.element().id()))
            .findFirst()
            .orElseThrow()
            .onLine(other.at());
    BeamSpan span = crossing.span(x);
    BeamSpan.Tip tip = span.nearer(x);
    return Math.abs(span.axis(tip) - x) <= Node.TOUCH && crossing.mayTurnAt(span, tip);
  }

  private Optional<BeamLine> lineOf(Junction.Meeting other) {
    return other.element() instanceof Beam beam
        ? Optional.of(BeamLine.of(Chain.through(beam, context.mesh()), context))
        : Optional.empty();
  }

  /**
   * The columns' share of the sum of I/l where a span ends in them, each taken as half its storey;
   * zero unless the end is hinged, so that the analysis left them out.
   */
  public double columnShare(BeamSpan span, BeamSpan.Tip tip) {
    Bearing bearing = span.bearing(tip).orElseThrow();
    Part part = line.chain().part(BeamSpan.station(tip, bearing.at()));
    MemberEnd end =
        (tip == BeamSpan.Tip.START) == part.reversed()
            ? part.member().end()
            : part.member().start();
    if (bearing.kind() != Bearing.Kind.COLUMN || !end.released().contains(Direction.RY)) {
      return 0;
    }
    Axes axes = part.axes(bearing.at());
    double columns = 0;
    for (Junction.Meeting other : bearing.junction().others()) {
      Member.Segment segment = Bearings.segment(other);
      Vector about = segment.axes().toLocal(axes.y());
      if (Math.abs(segment.axes().x().dot(axes.z())) > 0.7) {
        Section.Constants constants = segment.section().constants();
        double inertia =
            constants.iy() * about.y() * about.y() + constants.iz() * about.z() * about.z();
        columns += inertia * (2 / storey(other, 1) + 2 / storey(other, -1));
      }
    }
    return columns / (columns + span.shape().inertia() / span.length());
  }

  /** The distance one way along a column to its next junction; infinite if there is none. */
  private double storey(Junction.Meeting column, int way) {
    return context.mesh().junctions(column.member()).stream()
        .mapToDouble(junction -> way * (junction.at() - column.at()))
        .filter(distance -> distance > Node.TOUCH)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
