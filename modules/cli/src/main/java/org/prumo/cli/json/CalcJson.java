package org.prumo.cli.json;

import org.prumo.design.api.Calculated;

/** The JSON of {@code calc}. */
public final class CalcJson {
  private CalcJson() {}

  /** One calculation, under each code. */
  public static void codes(Json out, Calculated.Row row) {
    out.object(
        "codes",
        () -> row.codes().forEach(each -> out.object(each.code().id(), () -> code(out, each))));
  }

  private static void code(Json out, Calculated result) {
    out.text("status", result.outcome().status().key())
        .quantities("values", result.outcome().values());
    CheckJson.checks(out, result.outcome().checks(), false);
    out.texts("overrides", result.code().overrides()).texts("notes", result.outcome().notes());
    if (!result.working().isEmpty()) {
      CheckJson.steps(out, result.working());
    }
  }
}
