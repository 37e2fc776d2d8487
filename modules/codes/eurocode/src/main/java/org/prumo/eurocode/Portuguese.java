package org.prumo.eurocode;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.DesignCode;

/** The code {@code ec-pt}. What is not listed here keeps its recommended value. */
@ServiceProvider(service = DesignCode.class)
public final class Portuguese extends Eurocodes {
  /** The least class in XC1 is that of LNEC E 464. */
  private static final Map<String, String> ANNEX = Map.of("fykMax", "500", "fckXC1", "25");

  public Portuguese() {
    super(
        "ec-pt",
        "Eurocodes with the Portuguese annexes: NP EN 1990:2009, NP EN 1992-1-1:2010",
        ANNEX,
        List.of(
            "The values of the Portuguese annexes were not confirmed against their text: check the"
                + " parameters of ec-pt, and override any that differ."));
  }
}
