package org.prumo.eurocode.en1993;

import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/** The chapter on steel of {@code ec} and {@code ec-pt}. */
@ServiceProvider(service = Chapter.class)
public final class En1993 implements Chapter {
  private static final Attribute<Double> GAMMA_M0 =
      factor("gammaM0", "Partial factor for steel cross-sections.", "1");
  private static final Attribute<Double> GAMMA_M1 =
      factor("gammaM1", "Partial factor for the buckling of steel members.", "1");
  private static final Attribute<Double> GAMMA_M2 =
      factor("gammaM2", "Partial factor for the fracture of a net steel section.", "1.25");
  private static final Attribute<Double> ETA =
      Attribute.between("etaShear", NONE, 1, 1.2, "η, for the shear area of steel webs.")
          .orElse("1");
  private static final Attribute<Double> PLATEAU =
      Attribute.between(
              "lambdaLT0",
              NONE,
              0.2,
              0.4,
              "The plateau of lateral-torsional buckling. With 0.2 and a betaLT of 1, the general case of 6.3.2.2 is used.")
          .orElse("0.4");
  private static final Attribute<Double> BETA =
      Attribute.between("betaLT", NONE, 0.75, 1, "β of EN 1993-1-1 6.3.2.3.").orElse("0.75");
  private static final Attribute<Double> SPAN_RATIO =
      Attribute.between(
              "steelSpanRatio",
              NONE,
              50,
              5000,
              "A steel beam's span over its allowed deflection, under characteristic loads.")
          .orElse("250");

  /** The values of the parameters. */
  record Factors(
      double gammaM0,
      double gammaM1,
      double gammaM2,
      double eta,
      double plateau,
      double beta,
      double spanRatio) {
    void describe(Calculation calc) {
      calc.given("γM0", gammaM0, NONE, "");
    }
  }

  private static Attribute<Double> factor(String name, String help, String value) {
    return Attribute.between(name, NONE, 1, 2, help).orElse(value);
  }

  static Clause clause(String reference) {
    return new Clause("EN 1993-1-1", reference);
  }

  static Clause plates(String reference) {
    return new Clause("EN 1993-1-5", reference);
  }

  @Override
  public Set<String> codes() {
    return Set.of("ec", "ec-pt");
  }

  private static Attribute<Double> plateau(String code) {
    return code.equals("ec-pt") ? PLATEAU.orElse("0.2") : PLATEAU;
  }

  private static Attribute<Double> beta(String code) {
    return code.equals("ec-pt") ? BETA.orElse("1") : BETA;
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return List.of(GAMMA_M0, GAMMA_M1, GAMMA_M2, ETA, plateau(code), beta(code), SPAN_RATIO);
  }

  @Override
  public List<Object> rules(String code, Fields values) {
    return List.of(
        new Members(
            new Factors(
                values.get(GAMMA_M0),
                values.get(GAMMA_M1),
                values.get(GAMMA_M2),
                values.get(ETA),
                values.get(PLATEAU),
                values.get(BETA),
                values.get(SPAN_RATIO))));
  }
}
