package org.prumo.column;

import org.openide.util.lookup.ServiceProvider;
import org.prumo.column.model.Wall;
import org.prumo.design.spi.ElementDesigner;

/** Designs a {@code wall}. It is public only to be a service. */
@ServiceProvider(service = ElementDesigner.class)
public final class WallDesigner extends UprightDesigner {
  @Override
  public String type() {
    return Wall.TAG;
  }
}
