package org.prumo.model.read;

import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.RigidLink;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.spi.ElementType;

/** The {@code rigidLink}. */
final class RigidLinkType implements ElementType {
  private static final Attribute<String> NODES =
      Attribute.references("nodes", "nodes", "The nodes that move as one.");

  @Override
  public Schema schema() {
    return Schema.of("rigidLink", "Nodes that move as one rigid body.", Attribute.ID, NODES);
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    return new RigidLink(fields.id(), scope.path(fields, NODES));
  }
}
