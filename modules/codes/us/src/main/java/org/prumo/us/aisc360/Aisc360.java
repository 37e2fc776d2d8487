package org.prumo.us.aisc360;

import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Set;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Clause;
import org.prumo.design.spi.Chapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.profiles.spi.FrameStiffness;

/** The chapter on steel of {@code us}. */
@ServiceProvider(service = Chapter.class)
public final class Aisc360 implements Chapter {
  private static final Attribute<Double> PHI =
      Attribute.between(
              "phiSteel", NONE, 0.5, 1, "φ for the yielding and buckling of steel members.")
          .orElse("0.9");
  private static final Attribute<Double> PHI_RUPTURE =
      Attribute.between(
              "phiSteelRupture", NONE, 0.5, 1, "φ for the rupture of a net steel section.")
          .orElse("0.75");
  private static final Attribute<Double> SPAN_RATIO =
      Attribute.between(
              "steelSpanRatio",
              NONE,
              50,
              5000,
              "A steel beam's span over its allowed deflection, under service loads.")
          .orElse("240");

  static Clause clause(String reference) {
    return new Clause("AISC 360-16", reference);
  }

  @Override
  public Set<String> codes() {
    return Set.of("us");
  }

  @Override
  public List<Attribute<Double>> parameters(String code) {
    return List.of(PHI, PHI_RUPTURE, SPAN_RATIO);
  }

  /** The stiffness is that of the direct analysis method, C2.3. */
  @Override
  public List<Object> rules(String code, Fields values) {
    return List.of(
        new Members(values.get(PHI), values.get(PHI_RUPTURE), values.get(SPAN_RATIO)),
        new FrameStiffness(0.8));
  }
}
