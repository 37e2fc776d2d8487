package org.prumo.eurocode;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.DesignCode;

/** The code {@code ec}. */
@ServiceProvider(service = DesignCode.class)
public final class Recommended extends Eurocodes {
  public Recommended() {
    super(
        "ec", "Eurocodes, recommended values: EN 1990:2002, EN 1992-1-1:2004", Map.of(), List.of());
  }
}
