package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.NONE;

import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;

/**
 * The simplified rule for two moments, which sums powers of their shares of each axis's resistance.
 */
public final class ExponentRule {
  private ExponentRule() {}

  /** The sum, which should not exceed 1; not finite if the section cannot bear the axial force. */
  public static double sum(
      InteractionSurface surface,
      Thrust acting,
      ColumnRules rules,
      ColumnRules.Form form,
      Calculation calc) {
    BiaxialSection section = surface.section();
    Laws laws = section.code().laws();
    double squash = section.outline().area() * laws.stress() + section.steel() * laws.steelStress();
    double power = rules.exponent(form, -acting.n() / squash, calc);
    calc.given("MyEd", acting.my(), KNM, "design moment about y");
    calc.given("MzEd", acting.mz(), KNM, "design moment about z");
    double aboutY = surface.resistance(new Thrust(acting.n(), acting.my() < 0 ? -1 : 1, 0));
    double aboutZ = surface.resistance(new Thrust(acting.n(), 0, acting.mz() < 0 ? -1 : 1));
    calc.given("MyRd", aboutY, KNM, "about y alone, at NEd");
    calc.given("MzRd", aboutZ, KNM, "about z alone, at NEd");
    return calc.step(
        "Σ",
        "(|MyEd|/MyRd)^a + (|MzEd|/MzRd)^a",
        Math.pow(Math.abs(acting.my()) / aboutY, power)
            + Math.pow(Math.abs(acting.mz()) / aboutZ, power),
        NONE,
        rules.clause(ColumnRules.Subject.EXPONENT_RULE));
  }
}
