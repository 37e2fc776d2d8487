package org.prumo.model.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an entry may hold. It is the allow-list of the file, and the window builds its sheets from
 * it.
 *
 * @param open whether it may also hold tags that no installed module knows, which are kept
 *     untouched
 */
public record Schema(
    String tag, String help, List<Attribute<?>> attributes, List<Schema> children, boolean open) {
  public Schema {
    attributes = List.copyOf(attributes);
    children = List.copyOf(children);
  }

  public static Schema of(String tag, String help, Attribute<?>... attributes) {
    return new Schema(tag, help, List.of(attributes), List.of(), false);
  }

  /** This schema with more attributes, last. */
  public Schema and(List<? extends Attribute<?>> more) {
    List<Attribute<?>> all = new ArrayList<>(attributes);
    all.addAll(more);
    return new Schema(tag, help, all, children, open);
  }

  public Schema holding(List<Schema> kinds) {
    return new Schema(tag, help, attributes, kinds, open);
  }

  public Schema opened() {
    return new Schema(tag, help, attributes, children, true);
  }

  /** The schema of a child's tag, in any letter case. */
  public Optional<Schema> child(String childTag) {
    return children.stream().filter(child -> child.tag.equalsIgnoreCase(childTag)).findFirst();
  }

  /** The attribute of this name, or else of this name in another letter case. */
  public Optional<Attribute<?>> attribute(String name) {
    Attribute<?> loose = null;
    for (Attribute<?> attribute : attributes) {
      if (attribute.name().equals(name)) {
        return Optional.of(attribute);
      }
      if (loose == null && attribute.name().equalsIgnoreCase(name)) {
        loose = attribute;
      }
    }
    return Optional.ofNullable(loose);
  }

  /**
   * Checks an entry and all that it holds, and gives typed access to it.
   *
   * @throws InputException at the first fault
   */
  public Fields read(Entry entry) {
    Entry tidy = Tidying.tidy(this, entry);
    return new Fields(this, tidy, Tidying.numerals(this, tidy));
  }

  /**
   * The same, for an entry whose style of numbers is settled by a wider text, such as a row of a
   * table.
   */
  public Fields read(Entry entry, Numerals numerals) {
    return new Fields(this, Tidying.tidy(this, entry), numerals);
  }
}
