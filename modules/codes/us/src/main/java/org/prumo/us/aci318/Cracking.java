package org.prumo.us.aci318;

import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.MPA;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.CrackedStresses;
import org.prumo.concrete.api.Elastic;
import org.prumo.concrete.api.Exposure;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Stage;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/**
 * Crack control by the spacing of the bars, 24.3. The standard gives no width and limits no stress.
 */
final class Cracking implements ServiceRules {
  private final Strengths strengths;

  Cracking(Strengths strengths) {
    this.strengths = strengths;
  }

  @Override
  public List<StressLimit> stressLimits(Grades grades, Exposure exposure) {
    return List.of();
  }

  private CrackedStresses cracked(
      RcSection section, double moment, double axial, double creep, Calculation calc) {
    Elastic elastic = strengths.elastic(section.grades(), section.shape(), calc);
    calc.given("φ∞", creep, NONE, "creep coefficient");
    double ratio =
        calc.step("n", "Es·(1 + φ∞)/Ec", elastic.crept(creep).ratio(), NONE, Clause.NONE);
    return CrackedStresses.of(section, ratio, moment, axial, calc);
  }

  @Override
  public Stresses stresses(
      RcSection section, double moment, double axial, double creep, Calculation calc) {
    return cracked(section, moment, axial, creep, calc).greatest(calc);
  }

  @Override
  public Optional<CrackLimit> crackLimit(Exposure exposure) {
    return Optional.empty();
  }

  @Override
  public boolean cracks(RcSection section, double moment, double axial, Calculation calc) {
    Shape shape = section.shape();
    return strengths.elastic(section.grades(), shape, calc).rupture()
        < Stage.gross(shape).tension(shape, moment, axial, calc);
  }

  @Override
  public Crack crack(
      RcSection section, Face face, double moment, double axial, double creep, Calculation calc) {
    return new Crack(Double.NaN, cracked(section, moment, axial, creep, calc).steel());
  }

  @Override
  public double barSpacing(Grades grades, double coverToBars, Calculation calc) {
    return greatestSpacing(grades, coverToBars, calc);
  }

  static double greatestSpacing(Grades grades, double cover, Calculation calc) {
    calc.given("cc", cover, MM, "cover to these bars");
    double stress =
        calc.step("fs", "2·fy/3", 2 * Strengths.fy(grades, calc) / 3, MPA, Aci318.at("24.3.2.1"));
    double inches = 40 * Aci318.KSI / stress * Aci318.INCH;
    return calc.step(
        "smax",
        "min(381 mm·275.8 MPa/fs − 2.5·cc; 304.8 mm·275.8 MPa/fs)",
        Math.max(0, Math.min(15 * inches - 2.5 * cover, 12 * inches)),
        MM,
        Aci318.at("24.3.2"));
  }

  @Override
  public double leastCrackSteel(Shape shape, Grades grades, Calculation calc) {
    return 0;
  }
}
