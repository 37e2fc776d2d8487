package org.prumo.shell.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;
import org.prumo.model.api.Schema;
import org.prumo.model.api.ValueType;
import org.prumo.shell.api.Place;

/** Changes to a model's entries. Each throws {@link InputException} if the result is not valid. */
final class Edits {
  private Edits() {}

  /** The entry at a place, or an empty one for a group that the file leaves out. */
  static Entry at(Model model, Place place) {
    return place.entry(model).orElseGet(() -> Entry.of(place.tag()));
  }

  static Model change(Model model, Place place, Entry changed) {
    return place
        .entry(model)
        .map(old -> model.edit(old, changed))
        .orElseGet(() -> add(model, place.parent(), changed));
  }

  static Model add(Model model, Place holder, Entry entry) {
    return change(model, holder, at(model, holder).add(entry));
  }

  /** Where the next entry with a tag will stand. */
  static Place next(Model model, Place holder, String tag) {
    return holder.child(
        tag,
        (int) at(model, holder).items().stream().filter(item -> item.tag().equals(tag)).count());
  }

  /** Deletes an entry together with its {@link #dependants}. */
  static Model delete(Model model, Place place) {
    Set<Place> doomed = new HashSet<>(dependants(model, place));
    doomed.add(place);
    return Model.of(without(model.source(), Place.ROOT, doomed));
  }

  /** The nameless entries, such as loads and supports, that stand on this entry alone. */
  static List<Place> dependants(Model model, Place place) {
    List<Place> found = new ArrayList<>();
    if (place.turns().size() == 2) {
      ValueType.Reference reference = new ValueType.Reference(place.parent().tag(), false);
      at(model, place)
          .text("id")
          .ifPresent(
              id ->
                  collect(
                      Model.schema(),
                      model.source(),
                      Place.ROOT,
                      (schema, entry) ->
                          entry.text("id").isEmpty() && names(schema, entry, reference, id.strip()),
                      found));
    }
    return found;
  }

  private static boolean names(
      Schema schema, Entry entry, ValueType.Reference reference, String id) {
    return schema.attributes().stream()
        .filter(attribute -> attribute.type().equals(reference))
        .anyMatch(attribute -> entry.text(attribute.name()).orElse("").strip().equals(id));
  }

  private static void collect(
      Schema schema,
      Entry entry,
      Place place,
      BiPredicate<Schema, Entry> wanted,
      List<Place> found) {
    if (wanted.test(schema, entry)) {
      found.add(place);
    }
    place
        .children(entry)
        .forEach(
            (at, child) ->
                schema
                    .child(child.tag())
                    .ifPresent(kind -> collect(kind, child, at, wanted, found)));
  }

  private static Entry without(Entry entry, Place place, Set<Place> doomed) {
    Iterator<Place> places = place.children(entry).keySet().iterator();
    List<Entry> kept = new ArrayList<>();
    for (Entry child : entry.children()) {
      if (child.isComment()) {
        kept.add(child);
      } else {
        Place at = places.next();
        if (!doomed.contains(at)) {
          kept.add(without(child, at, doomed));
        }
      }
    }
    return entry.withChildren(kept);
  }

  /** The ids in a group, such as all the sections. */
  static List<String> ids(Model model, String group) {
    return model.source().items().stream()
        .filter(holder -> holder.tag().equals(group))
        .flatMap(holder -> holder.items().stream())
        .flatMap(entry -> entry.text("id").stream())
        .toList();
  }
}
