package org.prumo.column.model;

import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Element;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Role;

/**
 * A reinforced concrete column, of any number of storeys.
 *
 * @param cover to the links; the code's least if empty
 */
public record Column(
    Member member, Material.Concrete concrete, Material.Rebar rebar, Optional<Double> cover)
    implements Element {
  public static final String TAG = "column";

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
    return Role.COLUMN;
  }
}
