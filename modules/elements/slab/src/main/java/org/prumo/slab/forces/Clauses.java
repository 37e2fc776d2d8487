package org.prumo.slab.forces;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.concrete.spi.PunchingRules;
import org.prumo.concrete.spi.ServiceRules;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.SlabRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Clause;
import org.prumo.design.api.Code;

/** All the rules of one code that a slab needs. */
public record Clauses(
    ConcreteRules concrete,
    BendingRules bending,
    ShearRules shear,
    ServiceRules service,
    DeflectionRules deflection,
    DurabilityRules durability,
    DetailingRules detailing,
    AnchorageRules anchorage,
    SlabRules slabs,
    PunchingRules punching) {

  private static final List<Class<?>> CONTRACTS =
      List.of(
          ConcreteRules.class,
          BendingRules.class,
          ShearRules.class,
          ServiceRules.class,
          DeflectionRules.class,
          DurabilityRules.class,
          DetailingRules.class,
          AnchorageRules.class,
          SlabRules.class,
          PunchingRules.class);

  /** Empty if the code lacks any. */
  public static Optional<Clauses> of(Code code) {
    if (CONTRACTS.stream().anyMatch(contract -> code.rules(contract).isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(
        new Clauses(
            code.rules(ConcreteRules.class).orElseThrow(),
                code.rules(BendingRules.class).orElseThrow(),
            code.rules(ShearRules.class).orElseThrow(),
                code.rules(ServiceRules.class).orElseThrow(),
            code.rules(DeflectionRules.class).orElseThrow(),
                code.rules(DurabilityRules.class).orElseThrow(),
            code.rules(DetailingRules.class).orElseThrow(),
                code.rules(AnchorageRules.class).orElseThrow(),
            code.rules(SlabRules.class).orElseThrow(),
                code.rules(PunchingRules.class).orElseThrow()));
  }

  public Clause at(Topic topic) {
    return concrete.clause(topic);
  }
}
