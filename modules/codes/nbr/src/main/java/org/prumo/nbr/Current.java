package org.prumo.nbr;

import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.DesignCode;
import org.prumo.nbr.nbr6118.Edition;

/** The code {@code nbr}. */
@ServiceProvider(service = DesignCode.class)
public final class Current extends Brazilian {
  public Current() {
    super("nbr", Edition.OF_2023);
  }
}
