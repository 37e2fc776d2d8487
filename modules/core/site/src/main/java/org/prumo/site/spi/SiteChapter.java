package org.prumo.site.spi;

import org.prumo.design.spi.Chapter;
import org.prumo.site.api.SiteKeys;

/**
 * The chapter of a code that holds its {@link WindRules}, {@link SeismicRules} and {@link
 * StabilityRules}. Register it as a {@link Chapter}.
 */
public interface SiteChapter extends Chapter {
  SiteKeys keys(String code);
}
