package org.prumo.column;

import org.openide.util.lookup.ServiceProvider;
import org.prumo.column.model.Column;
import org.prumo.design.spi.ElementDesigner;

/** Designs a {@code column}. It is public only to be a service. */
@ServiceProvider(service = ElementDesigner.class)
public final class ColumnDesigner extends UprightDesigner {
  @Override
  public String type() {
    return Column.TAG;
  }
}
