package org.prumo.beam.model;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Element;
import org.prumo.model.api.Member;
import org.prumo.model.api.Role;

/**
 * A reinforced concrete beam, of any number of spans.
 *
 * @param cover to the links; the code's least if empty
 * @param steel as typed, measured from its first node; if there is none, it is chosen
 */
public record Beam(
    Member member,
    Grades grades,
    Optional<Double> cover,
    Choices choices,
    Reinforcement steel,
    List<Camber> cambers)
    implements Element {
  public static final String TAG = "beam";

  public Beam {
    cambers = List.copyOf(cambers);
  }

  @Override
  public String id() {
    return member.id();
  }

  @Override
  public String type() {
    return TAG;
  }

  @Override
  public List<Member> members() {
    return List.of(member);
  }

  @Override
  public Role role() {
    return Role.BEAM;
  }
}
