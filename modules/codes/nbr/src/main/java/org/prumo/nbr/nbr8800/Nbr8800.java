package org.prumo.nbr.nbr8800;

import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Clause;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.profiles.spi.FrameStiffness;

/** The chapter on steel of {@code nbr} and {@code nbr-2003}. */
@ServiceProvider(service = Chapter.class)
public final class Nbr8800 implements Chapter {
  private static final Attribute<Double> GAMMA_A1 =
      Attribute.between(
              "gammaA1",
              NONE,
              1,
              2,
              "Partial factor for the yielding and buckling of steel members.")
          .orElse("1.1");
  private static final Attribute<Double> GAMMA_A2 =
      Attribute.between(
              "gammaA2", NONE, 1, 2, "Partial factor for the rupture of a net steel section.")
          .orElse("1.35");
  private static final Attribute<Double> SPAN_RATIO =
      Attribute.between(
              "steelSpanRatio",
              NONE,
              50,
              5000,
              "A steel beam's span over its allowed deflection, under rare loads; that of floor beams in table C.1.")
          .orElse("350");

  static Clause clause(String reference) {
    return new Clause("NBR 8800:2008", reference);
  }

  @Override
  public Set<String> codes() {
    return Set.of("nbr", "nbr-2003");
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return List.of(GAMMA_A1, GAMMA_A2, SPAN_RATIO);
  }

  /** The stiffness is that of 4.9.7.1.2, which is used however little the frame sways. */
  @Override
  public List<Object> rules(String code, Fields values) {
    return List.of(
        new Members(values.get(GAMMA_A1), values.get(GAMMA_A2), values.get(SPAN_RATIO)),
        new FrameStiffness(0.8));
  }
}
