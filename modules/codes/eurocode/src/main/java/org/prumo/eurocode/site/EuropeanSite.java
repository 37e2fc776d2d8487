package org.prumo.eurocode.site;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.spi.SiteChapter;

/** The Eurocodes' chapter on the site and the whole building. */
@ServiceProvider(service = Chapter.class)
public final class EuropeanSite implements SiteChapter {
  private static final String PORTUGUESE = "ec-pt";

  @Override
  public Set<String> codes() {
    return Set.of("ec", PORTUGUESE);
  }

  @Override
  public SiteKeys keys(String code) {
    boolean portuguese = code.equals(PORTUGUESE);
    return new SiteKeys(
        code,
        WindProfile.keys(portuguese),
        List.of(Resonance.DECREMENT),
        Pressures.KEYS,
        Seismicity.keys(portuguese),
        List.of(Quake.DRIFT));
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return Stream.concat(
            Sways.PARAMETERS.stream(), Seismicity.parameters(code.equals(PORTUGUESE)).stream())
        .toList();
  }

  @Override
  public List<Object> rules(String code, Fields parameters) {
    boolean portuguese = code.equals(PORTUGUESE);
    return List.of(
        new Wind(portuguese), new Seismicity(portuguese, parameters), new Sways(parameters));
  }
}
