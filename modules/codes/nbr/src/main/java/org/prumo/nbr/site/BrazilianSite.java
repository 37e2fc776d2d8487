package org.prumo.nbr.site;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.spi.SiteChapter;

/** The Brazilian chapter on the site and the whole building. Both editions read one entry. */
@ServiceProvider(service = Chapter.class)
public final class BrazilianSite implements SiteChapter {
  @Override
  public Set<String> codes() {
    return Set.of("nbr", "nbr-2003");
  }

  @Override
  public SiteKeys keys(String code) {
    return new SiteKeys("nbr", Wind.KEYS, List.of(), Pressures.KEYS, Seismicity.KEYS, List.of());
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return Sways.PARAMETERS;
  }

  @Override
  public List<Object> rules(String code, Fields parameters) {
    return List.of(
        new Wind(), new Seismicity(parameters), new Sways(parameters, code.equals("nbr-2003")));
  }
}
