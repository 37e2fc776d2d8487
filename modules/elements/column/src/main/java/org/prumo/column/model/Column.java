package org.prumo.column.model;

import java.util.List;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Member;
import org.prumo.model.api.Role;

/** A reinforced concrete column or plinth, of any number of storeys. */
public record Column(Member member, Grades grades, Upright.Given given) implements Upright {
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
