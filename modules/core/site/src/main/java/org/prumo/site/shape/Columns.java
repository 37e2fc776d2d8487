package org.prumo.site.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Element;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Role;
import org.prumo.model.api.Vector;
import org.prumo.site.api.Framework;
import org.prumo.solver.api.Bar;

/**
 * The bars of a frame that are columns or walls: by their element's role, or by standing upright.
 */
public final class Columns {
  /** The cosine of the greatest lean: of a member that is called a column, and of any other. */
  private static final double RAKING = 0.5;

  private static final double UPRIGHT = 0.94;

  /** One such bar, with its lower and upper joints. */
  public record Piece(int bar, int foot, int head, Member member, Role role) {}

  private Columns() {}

  /** None if nothing stands on them, as with the posts of a truss on plain supports. */
  static List<Piece> of(Mesh mesh) {
    Map<String, Member> members = new HashMap<>();
    Map<String, Role> roles = new HashMap<>();
    for (Element element : mesh.model().elements().values()) {
      boolean single = element.members().size() == 1 && element.role() != Role.FOUNDATION;
      for (Member member : element.members()) {
        if ((isNamed(element.role()) || single) && !member.tensionOnly()) {
          members.put(member.id(), member);
          roles.put(member.id(), element.role());
        }
      }
    }
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < mesh.frame().bars().size(); index++) {
      Bar bar = mesh.frame().bars().get(index);
      Member member = members.get(bar.name());
      Role role = roles.getOrDefault(bar.name(), Role.OTHER);
      double rise = bar.axes().x().z();
      if (member != null && Math.abs(rise) > (isNamed(role) ? RAKING : UPRIGHT)) {
        pieces.add(
            rise > 0
                ? new Piece(index, bar.startJoint(), bar.endJoint(), member, role)
                : new Piece(index, bar.endJoint(), bar.startJoint(), member, role));
      }
    }
    Set<Integer> grounded = new HashSet<>();
    mesh.frame().restraints().forEach(restraint -> grounded.add(restraint.joint()));
    mesh.frame().rigidBodies().forEach(body -> grounded.addAll(body.joints()));
    boolean building =
        !mesh.model().storeys().isEmpty()
            || pieces.stream()
                .anyMatch(piece -> isNamed(piece.role()) || grounded.contains(piece.foot()));
    return building ? pieces : List.of();
  }

  private static boolean isNamed(Role role) {
    return role == Role.COLUMN || role == Role.WALL;
  }

  static Framework framework(List<Piece> pieces) {
    long steel =
        pieces.stream()
            .filter(piece -> piece.member().material() instanceof Material.Steel)
            .count();
    if (steel == 0) {
      return Framework.CONCRETE;
    }
    return steel == pieces.size() ? Framework.STEEL : Framework.MIXED;
  }

  /** Whether there are slabs, and no beam meets the head of most lifts. */
  static boolean carryFlatSlabs(Mesh mesh, List<Lift> lifts) {
    Set<String> beams =
        mesh.model().elements().values().stream()
            .filter(element -> element.role() != Role.SLAB && !isNamed(element.role()))
            .flatMap(element -> element.members().stream())
            .map(Member::id)
            .collect(Collectors.toSet());
    Set<Integer> framed =
        mesh.frame().bars().stream()
            .filter(bar -> beams.contains(bar.name()) && Math.abs(bar.axes().x().z()) < RAKING)
            .flatMap(bar -> Stream.of(bar.startJoint(), bar.endJoint()))
            .collect(Collectors.toSet());
    return mesh.model().elements().values().stream()
            .anyMatch(element -> element.role() == Role.SLAB)
        && lifts.stream().filter(lift -> !framed.contains(lift.head())).count() * 2 >= lifts.size();
  }

  /** The larger side of a piece's section. */
  static double side(Piece piece) {
    Box section = Box.around(piece.member().segments().get(0).section().outline().stream());
    return Math.max(section.size(Vector.Y), section.size(Vector.Z));
  }
}
