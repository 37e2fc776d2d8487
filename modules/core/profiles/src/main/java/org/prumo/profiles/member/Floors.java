package org.prumo.profiles.member;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.prumo.model.api.Line;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Role;
import org.prumo.model.api.Solid;
import org.prumo.model.api.Storey;
import org.prumo.model.api.Vector;

/**
 * The rigid floors and the slabs of a model, which hold what lies in them against moving in plan.
 */
final class Floors {
  /** Places that are nearer than this to a floor's middle are at that floor. */
  static final double DEPTH = 0.3;

  private static final double EDGE = 0.05;

  private final List<Double> rigid;
  private final List<Solid> slabs;

  Floors(Model model) {
    rigid = model.storeys().stream().filter(Storey::rigid).map(Storey::z).toList();
    slabs =
        model.elements().values().stream()
            .filter(element -> element.role() == Role.SLAB)
            .flatMap(element -> element.solids().stream())
            .toList();
  }

  boolean holds(Vector point) {
    return rigid.stream().anyMatch(z -> abs(z - point.z()) <= Node.TOUCH)
        || slabs.stream().anyMatch(slab -> contains(slab, point));
  }

  /** The places where a member that climbs passes through a floor. */
  List<Double> crossings(Member member) {
    List<Double> places = new ArrayList<>();
    List<Double> levels =
        Stream.concat(
                rigid.stream(),
                slabs.stream().map(slab -> slab.base().get(0).z() + slab.sweep().z() / 2))
            .distinct()
            .toList();
    for (int i = 0; i < member.segments().size(); i++) {
      Line line = member.segments().get(i).line();
      for (double level : levels) {
        double share =
            Math.max(0, Math.min(1, (level - line.from().z()) / (line.to().z() - line.from().z())));
        Vector point = line.from().towards(line.to(), share);
        if (abs(point.z() - level) < DEPTH && holds(point)) {
          places.add(member.startOf(i) + share * line.length());
        }
      }
    }
    return places;
  }

  private static boolean contains(Solid slab, Vector point) {
    double level = slab.base().get(0).z();
    if (abs(point.z() - level - slab.sweep().z() / 2) > abs(slab.sweep().z()) / 2 + Node.TOUCH) {
      return false;
    }
    Vector flat = new Vector(point.x(), point.y(), level);
    boolean inside = false;
    for (int i = 0; i < slab.base().size(); i++) {
      Vector p = slab.base().get(i);
      Vector q = slab.base().get((i + 1) % slab.base().size());
      if (new Line(p, q).distance(flat) <= EDGE) {
        return true;
      }
      if ((p.y() > flat.y()) != (q.y() > flat.y())
          && flat.x() < p.x() + (q.x() - p.x()) * (flat.y() - p.y()) / (q.y() - p.y())) {
        inside = !inside;
      }
    }
    return inside;
  }
}
