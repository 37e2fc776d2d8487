package org.prumo.scene.content;

import java.util.List;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Element;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.shell.api.Snapshot;

/** The part of a model that is drawn: all of it, or what lies in one vertical plane. */
public record Part(Vector point, Vector normal) {
  public static final Part WHOLE = new Part(Vector.ZERO, Vector.ZERO);

  /** The plane of the chosen element. For an upright one, that of its depth. */
  public static Part through(Snapshot now) {
    return now.element()
        .map(now.model().elements()::get)
        .flatMap(element -> element.members().stream().findFirst())
        .map(member -> through(member.segments().get(0)))
        .orElse(WHOLE);
  }

  private static Part through(Member.Segment segment) {
    Vector across = Vector.Z.cross(segment.axes().x());
    return new Part(
        segment.line().from(), across.length() < 1e-3 ? segment.axes().y() : across.unit());
  }

  boolean holds(Vector place) {
    return Math.abs(place.minus(point).dot(normal)) <= 10 * Node.TOUCH;
  }

  boolean holds(Member member) {
    return member.segments().stream()
        .allMatch(segment -> holds(segment.line().from()) && holds(segment.line().to()));
  }

  boolean holds(Element element) {
    return element.members().stream().allMatch(this::holds);
  }

  List<Member> members(Mesh mesh) {
    return mesh.members().stream().filter(this::holds).toList();
  }
}
