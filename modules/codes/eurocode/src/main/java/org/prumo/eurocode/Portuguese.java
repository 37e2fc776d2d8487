package org.prumo.eurocode;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.DesignCode;

/** The code {@code ec-pt}. What is not listed here keeps its recommended value. */
@ServiceProvider(service = DesignCode.class)
public final class Portuguese extends Eurocodes {
  /**
   * The least classes are those of LNEC E 464 for 50 years with CEM I or CEM II/A, the cements that
   * need most. Its covers go with those classes, so strength saves no cover.
   */
  private static final Map<String, String> ANNEX =
      Map.ofEntries(
          Map.entry("fykMax", "500"),
          Map.entry("strongConcreteClasses", "0"),
          Map.entry("fckXC1", "25"),
          Map.entry("fckXD1", "40"),
          Map.entry("fckXD2", "40"),
          Map.entry("fckXD3", "50"),
          Map.entry("fckXS1", "40"),
          Map.entry("fckXS2", "40"),
          Map.entry("fckXS3", "50"),
          Map.entry("fckXF2", "30"),
          Map.entry("fckXA1", "35"),
          Map.entry("fckXA2", "40"),
          Map.entry("fckXA3", "40"));

  public Portuguese() {
    super(
        "ec-pt",
        "Eurocodes with the Portuguese annexes: NP EN 1990:2009, NP EN 1992-1-1:2010",
        ANNEX,
        List.of(
            "Under ec-pt, covers and concrete classes are those of LNEC E 464 for CEM I and CEM II/A. Other values are the recommended ones, not confirmed against the annexes' text: override any that differ."));
  }
}
