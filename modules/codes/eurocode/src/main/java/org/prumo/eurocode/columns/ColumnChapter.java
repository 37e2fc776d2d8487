package org.prumo.eurocode.columns;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.CrackedStiffness;
import org.prumo.design.api.Clause;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** Brings columns and walls to the Eurocodes. It is public only to be a service. */
@ServiceProvider(service = Chapter.class)
public final class ColumnChapter implements Chapter {
  /** 0.4·Ecd over Ecm, from H.1.2. One share for all keeps the elastic distribution of 5.4. */
  private static final String CRACKED = "0.333";

  @Override
  public Set<String> codes() {
    return Set.of("ec", "ec-pt");
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return Stream.of(
            CrackedStiffness.parameters(CRACKED, CRACKED, CRACKED, CRACKED),
            Slenderness.PARAMETERS,
            Cages.parameters(code.equals("ec-pt")))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Object> rules(String code, Fields parameters) {
    return List.of(
        CrackedStiffness.of(parameters), new Slenderness(parameters), new Cages(parameters));
  }

  static Clause at(String reference) {
    return new Clause("EN 1992-1-1", reference);
  }
}
