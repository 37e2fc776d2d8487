package org.prumo.site.whole;

import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.CombinationRules;
import org.prumo.design.spi.StructureDesigner;

/** Gives the design pipeline the site's actions and the checks on the whole. */
@ServiceProvider(service = StructureDesigner.class)
public final class SiteDesigner implements StructureDesigner {
  @Override
  public Plan plan(Frames frames, CombinationRules rules) {
    return new Planning(frames, rules).plan();
  }
}
