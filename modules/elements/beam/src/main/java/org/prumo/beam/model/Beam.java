package org.prumo.beam.model;

import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Element;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;

/**
 * A reinforced concrete beam, of any number of spans.
 *
 * @param cover to the links; the code's least if empty
 */
public record Beam(
    Member member, Material.Concrete concrete, Material.Rebar rebar, Optional<Double> cover)
    implements Element {
  public static final String TAG = "beam";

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
}
