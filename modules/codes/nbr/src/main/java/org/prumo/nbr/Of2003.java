package org.prumo.nbr;

import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.DesignCode;
import org.prumo.nbr.nbr6118.Edition;

/** The code {@code nbr-2003}. */
@ServiceProvider(service = DesignCode.class)
public final class Of2003 extends Brazilian {
  public Of2003() {
    super("nbr-2003", Edition.OF_2003);
  }
}
