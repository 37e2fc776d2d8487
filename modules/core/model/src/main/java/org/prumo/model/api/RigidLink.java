package org.prumo.model.api;

import java.util.List;

/** Nodes that move as one rigid body. */
public record RigidLink(String id, List<Node> nodes) implements Element {
  @Override
  public String type() {
    return "rigidLink";
  }

  @Override
  public List<Member> members() {
    return List.of();
  }

  @Override
  public boolean isDesigned() {
    return false;
  }
}
