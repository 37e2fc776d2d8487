package org.prumo.beam.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.prumo.analysis.api.Junction;
import org.prumo.analysis.api.Mesh;
import org.prumo.analysis.api.Station;
import org.prumo.beam.model.Beam;
import org.prumo.design.api.Situation;
import org.prumo.model.api.Axes;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Forces;
import org.prumo.solver.api.Side;

/**
 * Beam elements that continue one another, in order. It runs the way of the one with the least id.
 */
public record Chain(List<Part> parts) {
  /** The cosine of the sharpest turn that is still straight: one degree. */
  private static final double STRAIGHT = 0.99984;

  /** The cosine of the sharpest turn through which a beam goes on where nothing else meets it. */
  private static final double KINKED = 0.5;

  private record End(Beam beam, boolean last) {
    double at() {
      return last ? beam.member().length() : 0;
    }

    Axes axes() {
      List<Member.Segment> segments = beam.member().segments();
      return segments.get(last ? segments.size() - 1 : 0).axes();
    }

    Vector outward() {
      return axes().x().times(last ? 1 : -1);
    }

    boolean isHinged() {
      Set<Direction> released = (last ? beam.member().end() : beam.member().start()).released();
      return released.contains(Direction.RY) || released.contains(Direction.UZ);
    }

    End other() {
      return new End(beam, !last);
    }
  }

  public Chain {
    parts = List.copyOf(parts);
  }

  /** The chain that a beam is part of; the same from any of its elements. */
  public static Chain through(Beam beam, Mesh mesh) {
    Beam leader =
        entries(beam, mesh).stream()
            .map(End::beam)
            .min(Comparator.comparing(Beam::id))
            .orElse(beam);
    List<Part> parts = new ArrayList<>();
    double start = 0;
    for (End entry : entries(leader, mesh)) {
      Part part = new Part(entry.beam(), start, entry.beam().member().length(), entry.last());
      parts.add(part);
      start = part.end();
    }
    return new Chain(parts);
  }

  /** The end by which each element is entered, going the way of the given one. */
  private static List<End> entries(Beam beam, Mesh mesh) {
    Set<String> seen = new HashSet<>(Set.of(beam.id()));
    Deque<End> entries = new ArrayDeque<>(List.of(new End(beam, false)));
    Optional<End> ahead = next(new End(beam, true), mesh);
    while (ahead.isPresent() && seen.add(ahead.get().beam().id())) {
      entries.addLast(ahead.get());
      ahead = next(ahead.get().other(), mesh);
    }
    Optional<End> behind = next(new End(beam, false), mesh);
    while (behind.isPresent() && seen.add(behind.get().beam().id())) {
      entries.addFirst(behind.get().other());
      behind = next(behind.get().other(), mesh);
    }
    return List.copyOf(entries);
  }

  private static Optional<End> next(End end, Mesh mesh) {
    return partner(end, mesh)
        .filter(
            other ->
                partner(other, mesh)
                    .filter(back -> back.beam().id().equals(end.beam().id()))
                    .isPresent());
  }

  private static Optional<End> partner(End end, Mesh mesh) {
    List<End> found = new ArrayList<>();
    for (Junction junction : mesh.junctions(end.beam().member())) {
      if (end.isHinged() || Math.abs(junction.at() - end.at()) > Node.TOUCH) {
        continue;
      }
      double least =
          junction.others().size() == 1 && junction.supports().isEmpty() ? KINKED : STRAIGHT;
      for (Junction.Meeting meeting : junction.others()) {
        if (meeting.element() instanceof Beam beam) {
          End other = new End(beam, meeting.at() > beam.member().length() / 2);
          if (Math.abs(meeting.at() - other.at()) <= Node.TOUCH
              && !other.isHinged()
              && -other.outward().dot(end.outward()) >= least
              && other.axes().z().dot(end.axes().z()) >= least) {
            found.add(other);
          }
        }
      }
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  public double length() {
    return parts.get(parts.size() - 1).end();
  }

  public List<Beam> beams() {
    return parts.stream().map(Part::beam).toList();
  }

  /** Its elements' ids, such as "V1" or "V1 + V2". */
  public String name() {
    return parts.stream().map(part -> part.beam().id()).collect(Collectors.joining(" + "));
  }

  /** The element that holds a station; beyond the line's ends, the nearest. */
  public Part part(Station station) {
    double x = station.at() + (station.side() == Side.AFTER ? 1e-7 : -1e-7);
    for (Part part : parts) {
      if (x < part.end()) {
        return part;
      }
    }
    return parts.get(parts.size() - 1);
  }

  public Part part(double x) {
    return part(Station.after(x));
  }

  /** The forces of a situation, in the line's axes. */
  public Forces forces(Situation situation, Station station) {
    Part part = part(station);
    return part.turned(situation.forces(part.member(), part.onElement(station)));
  }

  /** The elastic displacement of a situation, towards the bottom face. */
  public double drop(Situation situation, double x) {
    Part part = part(x);
    return -situation
        .displacement(part.member(), part.onElement(Station.after(x)).at())
        .dot(part.axes(x).z());
  }

  /** Where its axis changes direction. */
  public List<Kink> kinks() {
    List<Kink> kinks = new ArrayList<>();
    for (Part part : parts) {
      for (int i = 0; i <= part.member().segments().size(); i++) {
        double x = part.onLine(part.member().startOf(i));
        if (x < Node.TOUCH
            || x > length() - Node.TOUCH
            || kinks.stream().anyMatch(known -> Math.abs(known.at() - x) < Node.TOUCH)) {
          continue;
        }
        Axes before = part(x - Node.TOUCH).axes(x - Node.TOUCH);
        Vector after = heading(x + Node.TOUCH);
        double cosine = heading(x - Node.TOUCH).dot(after);
        if (cosine < STRAIGHT) {
          kinks.add(
              new Kink(
                  x,
                  Math.atan2(after.dot(before.z()), cosine),
                  Math.abs(after.dot(before.y())) < 0.02));
        }
      }
    }
    return kinks;
  }

  private Vector heading(double x) {
    return part(x).axes(x).x().times(part(x).reversed() ? -1 : 1);
  }

  /** Whether its top faces up, so that the bond of its bars is that of a level pour. */
  public boolean isUpright() {
    return parts.stream()
        .flatMap(part -> part.member().segments().stream())
        .allMatch(segment -> segment.axes().z().z() > 0.7);
  }
}
