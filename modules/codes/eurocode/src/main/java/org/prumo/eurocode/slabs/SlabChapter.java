package org.prumo.eurocode.slabs;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Clause;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Brings slabs to the Eurocodes. It is public only to be a service. */
@ServiceProvider(service = Chapter.class)
public final class SlabChapter implements Chapter {
  @Override
  public Set<String> codes() {
    return Set.of("ec", "ec-pt");
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return Punching.PARAMETERS;
  }

  @Override
  public List<Object> rules(String code, Fields parameters) {
    return List.of(new Slabs(), new Punching(parameters));
  }

  static Clause at(String reference) {
    return new Clause("EN 1992-1-1", reference);
  }
}
