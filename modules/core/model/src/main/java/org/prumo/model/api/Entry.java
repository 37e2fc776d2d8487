package org.prumo.model.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One tag of a model as it was typed, with all that it holds. The tree of entries is what is edited
 * and saved, so units, comments and the elements of absent modules all survive.
 */
public record Entry(
    String tag, Map<String, String> attributes, List<Entry> children, Origin origin) {
  private static final String COMMENT = "#comment";

  /**
   * Where an entry and its attributes stood in the file; 0 is unknown. It takes no part in
   * equality.
   */
  public record Origin(int line, Map<String, Integer> attributeLines) {
    public static final Origin UNKNOWN = new Origin(0, Map.of());

    @Override
    public boolean equals(Object other) {
      return other instanceof Origin;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  public Entry {
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    children = List.copyOf(children);
  }

  /** An empty entry. */
  public static Entry of(String tag) {
    return new Entry(tag, Map.of(), List.of(), Origin.UNKNOWN);
  }

  /** A comment, whose words are its attribute {@code text}. */
  public static Entry comment(String text) {
    return of(COMMENT).with("text", text);
  }

  public boolean isComment() {
    return tag.equals(COMMENT);
  }

  /** The children that are not comments. */
  public List<Entry> items() {
    return children.stream().filter(child -> !child.isComment()).toList();
  }

  public Optional<String> text(String attribute) {
    return Optional.ofNullable(attributes.get(attribute));
  }

  public Entry with(String attribute, String text) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.put(attribute, text);
    return new Entry(tag, changed, children, origin);
  }

  public Entry without(String attribute) {
    Map<String, String> changed = new LinkedHashMap<>(attributes);
    changed.remove(attribute);
    return new Entry(tag, changed, children, origin);
  }

  public Entry withChildren(List<Entry> others) {
    return new Entry(tag, attributes, others, origin);
  }

  /** This entry with one more child, last. */
  public Entry add(Entry child) {
    return withChildren(Stream.concat(children.stream(), Stream.of(child)).toList());
  }

  /**
   * This tree with one entry, found by identity since two loads may be equal, swapped for another.
   */
  @SuppressWarnings("ReferenceEquality")
  public Entry replace(Entry old, Entry replacement) {
    if (this == old) {
      return replacement;
    }
    for (int i = 0; i < children.size(); i++) {
      Entry changed = children.get(i).replace(old, replacement);
      if (changed != children.get(i)) {
        List<Entry> all = new ArrayList<>(children);
        all.set(i, changed);
        return withChildren(all);
      }
    }
    return this;
  }

  /** What a message or a tree calls it, such as "beam V1" or "lineLoad on V1". */
  public String title() {
    return text("id")
        .map(id -> tag + " " + id)
        .or(() -> text("on").or(() -> text("node")).map(target -> tag + " on " + target))
        .orElse(tag);
  }

  /** A fault in this entry as a whole. */
  public InputException error(String cause) {
    return new InputException(linePrefix(origin.line()) + title() + ": " + cause);
  }

  /** A fault in one attribute. */
  public InputException error(String attribute, String cause) {
    int line = origin.attributeLines().getOrDefault(attribute, origin.line());
    String typed =
        text(attribute)
            .map(text -> "=\"" + (text.length() > 80 ? text.substring(0, 80) + "…" : text) + "\"")
            .orElse("");
    return new InputException(linePrefix(line) + title() + ", " + attribute + typed + ": " + cause);
  }

  private static String linePrefix(int line) {
    return line > 0 ? "line " + line + ": " : "";
  }
}
