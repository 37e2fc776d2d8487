package org.prumo.steel.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.prumo.model.api.Element;
import org.prumo.model.api.Member;
import org.prumo.model.api.Role;
import org.prumo.profiles.api.Bracing;
import org.prumo.profiles.api.Piece;
import org.prumo.profiles.api.Profile;

/**
 * A steel beam, column or brace.
 *
 * @param group the name that it shares with the members that are sized alike
 * @param candidates the profiles that sizing may give it, from the lightest; none if it keeps its
 *     own
 */
public record SteelMember(
    Member member,
    Role role,
    Bracing bracing,
    Piece.Details details,
    Optional<String> group,
    Supplier<List<Profile>> candidates)
    implements Element {
  public static final String TYPE = "steelMember";

  @Override
  public String id() {
    return member.id();
  }

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public List<Member> members() {
    return List.of(member);
  }

  /** Its profiles, each once, from its start. */
  public List<Profile> profiles() {
    return member.segments().stream()
        .map(segment -> (Profile) segment.section())
        .distinct()
        .toList();
  }
}
