package org.prumo.site.whole;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Words;
import org.prumo.model.spi.SettingsType;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.shape.Site;

/** Reads a model's {@code site}. The data of a code that is not installed is kept untouched. */
@ServiceProvider(service = SettingsType.class)
public final class SiteType implements SettingsType {
  @Override
  public Schema schema() {
    Map<String, Schema> children = new LinkedHashMap<>();
    for (SiteKeys keys : SiteKeys.installed().values()) {
      children.putIfAbsent(
          keys.tag(),
          Schema.of(keys.tag(), "The site as " + keys.tag() + " describes it.")
              .holding(List.of(keys.wind(), keys.earthquake())));
    }
    children.put(Heat.SCHEMA.tag(), Heat.SCHEMA);
    return Schema.of(
            "site",
            "Where the structure stands. Each code makes its wind and earthquake from its own entry.",
            Site.GROUND,
            Site.PARAPET,
            Site.WIND_ON,
            Site.WIDTH,
            Site.ANCHORED,
            Site.CHECK_DRIFT,
            Site.OWN_WIND)
        .holding(List.copyOf(children.values()))
        .opened();
  }

  @Override
  public Object read(Fields fields) {
    Set<String> known = fields.children().stream().map(Fields::tag).collect(Collectors.toSet());
    for (Entry child : fields.entry().items()) {
      boolean codeLike =
          !child.items().isEmpty()
              && child.items().stream()
                  .allMatch(each -> Set.of(Site.WIND, Site.EARTHQUAKE).contains(each.tag()));
      if (!known.contains(child.tag()) && !codeLike) {
        List<String> tags = schema().children().stream().map(Schema::tag).toList();
        throw child.error(
            "this cannot stand inside site. Wind and earthquake go inside a code's entry, as in <ec><wind …/></ec>. "
                + Words.suggest(child.tag(), tags));
      }
    }
    requireOnce(fields);
    fields.children().forEach(SiteType::requireOnce);
    return new Site(fields);
  }

  private static void requireOnce(Fields parent) {
    Set<String> seen = new HashSet<>();
    for (Fields child : parent.children()) {
      if (!seen.add(child.tag())) {
        throw child.error("this may stand only once inside " + parent.tag() + ".");
      }
    }
  }
}
