package org.prumo.site.api;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.openide.util.Lookup;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;
import org.prumo.site.spi.SiteChapter;

/**
 * The attributes of one code's site data. Each list adds to the one before it.
 *
 * @param tag the entry of {@code site} that holds them; editions with the same actions share one
 * @param pressure those of {@code wind} that the peak pressure needs
 * @param gust those that the structural factor needs as well
 * @param surfaces those that only the loads on a building need
 * @param spectrum those of {@code earthquake} that the design spectrum needs
 * @param building those that only the design of a building needs
 */
public record SiteKeys(
    String tag,
    List<Attribute<?>> pressure,
    List<Attribute<?>> gust,
    List<Attribute<?>> surfaces,
    List<Attribute<?>> spectrum,
    List<Attribute<?>> building) {
  public static final Attribute<String> METHOD =
      Attribute.choice(
              "method",
              List.of("modal", "lateral", "cases"),
              "Modal analysis, lateral forces, or only the model's own seismic cases.")
          .orElse("modal");
  public static final Attribute<Double> ROOF_LEAST =
      Attribute.between(
              "roofLeast",
              Unit.NONE,
              -4,
              2,
              "The least outer pressure coefficient of every roof, instead of the code's zones.")
          .optional();
  public static final Attribute<Double> ROOF_MOST =
      Attribute.between("roofMost", Unit.NONE, -4, 2, "The greatest one, given with roofLeast.")
          .optional();

  /** The installed codes' keys, by code. */
  public static Map<String, SiteKeys> installed() {
    Map<String, SiteKeys> all = new TreeMap<>();
    for (Chapter chapter : Lookup.getDefault().lookupAll(Chapter.class)) {
      if (chapter instanceof SiteChapter site) {
        site.codes().forEach(code -> all.put(code, site.keys(code)));
      }
    }
    return all;
  }

  public Schema wind() {
    return Schema.of("wind", "The wind at the site.")
        .and(pressure)
        .and(gust)
        .and(surfaces)
        .and(List.of(ROOF_LEAST, ROOF_MOST));
  }

  public Schema earthquake() {
    return Schema.of("earthquake", "The earthquake at the site, and how the building resists it.")
        .and(spectrum)
        .and(building)
        .and(List.of(METHOD));
  }
}
