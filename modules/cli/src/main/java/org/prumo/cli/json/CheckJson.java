package org.prumo.cli.json;

import java.util.List;
import java.util.Locale;
import org.prumo.design.api.Check;
import org.prumo.design.api.Step;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/** Checks and their working, as {@code design} and {@code calc} both give them. */
final class CheckJson {
  private CheckJson() {}

  static void checks(Json out, List<Check> checks, boolean working) {
    out.array(
        "checks",
        checks,
        check -> {
          out.text("name", check.name())
              .text("kind", check.kind().name().toLowerCase(Locale.ROOT))
              .text("clause", check.clause().toString())
              .text("combination", check.combination());
          check
              .at()
              .ifPresentOrElse(
                  at -> out.quantity("at", new Quantity(at, Unit.M)), () -> out.nothing("at"));
          check
              .comparison()
              .ifPresentOrElse(
                  found ->
                      out.quantity("demand", new Quantity(Math.abs(found.demand()), found.unit()))
                          .quantity("resistance", new Quantity(found.resistance(), found.unit()))
                          .number("utilisation", check.utilisation()),
                  () -> out.nothing("demand").nothing("resistance").nothing("utilisation"));
          out.text("status", check.status().key()).text("note", check.note());
          if (working) {
            steps(out, check.working());
          }
        });
  }

  static void steps(Json out, List<Step> steps) {
    out.array(
        "working",
        steps,
        step -> {
          out.text("text", step.text());
          if (step instanceof Step.Given given) {
            out.text("symbol", given.symbol()).quantity("result", given.value());
          } else if (step instanceof Step.Formula formula) {
            out.text("symbol", formula.symbol())
                .text("formula", formula.formula())
                .text("substituted", formula.substituted())
                .quantity("result", formula.result())
                .text("clause", formula.clause().toString());
          }
        });
  }
}
