package org.prumo.beam.forces;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.concrete.spi.BeamRules;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.DeepBeamRules;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Code;

/** The contracts of a concrete code that a beam needs. */
public record Clauses(
    ConcreteRules concrete,
    BendingRules bending,
    BeamRules beam,
    ShearRules shear,
    TorsionRules torsion,
    DeepBeamRules deep,
    DurabilityRules durability,
    ServiceRules service,
    DeflectionRules deflection,
    DetailingRules detailing,
    AnchorageRules anchorage) {

  private static final List<Class<?>> CONTRACTS =
      List.of(
          ConcreteRules.class,
          BendingRules.class,
          BeamRules.class,
          ShearRules.class,
          TorsionRules.class,
          DeepBeamRules.class,
          DurabilityRules.class,
          ServiceRules.class,
          DeflectionRules.class,
          DetailingRules.class,
          AnchorageRules.class);

  /** Empty if the code lacks any of them. */
  public static Optional<Clauses> of(Code code) {
    if (CONTRACTS.stream().anyMatch(contract -> code.rules(contract).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Clauses(
            code.rules(ConcreteRules.class).orElseThrow(),
            code.rules(BendingRules.class).orElseThrow(),
            code.rules(BeamRules.class).orElseThrow(),
            code.rules(ShearRules.class).orElseThrow(),
            code.rules(TorsionRules.class).orElseThrow(),
            code.rules(DeepBeamRules.class).orElseThrow(),
            code.rules(DurabilityRules.class).orElseThrow(),
            code.rules(ServiceRules.class).orElseThrow(),
            code.rules(DeflectionRules.class).orElseThrow(),
            code.rules(DetailingRules.class).orElseThrow(),
            code.rules(AnchorageRules.class).orElseThrow()));
  }
}
