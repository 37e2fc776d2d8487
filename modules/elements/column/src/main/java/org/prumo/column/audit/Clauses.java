package org.prumo.column.audit;

import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.concrete.spi.DurabilityRules;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Code;

/** The rules of a code that a column needs. */
public record Clauses(
    ConcreteRules concrete,
    BendingRules bending,
    ColumnRules column,
    ColumnDetailingRules cage,
    DetailingRules detailing,
    DurabilityRules durability,
    ShearRules shear,
    TorsionRules torsion,
    AnchorageRules anchorage) {

  /** Empty if the code lacks any. */
  public static Optional<Clauses> of(Code code) {
    boolean complete =
        Stream.of(
                ConcreteRules.class,
                BendingRules.class,
                ColumnRules.class,
                ColumnDetailingRules.class,
                DetailingRules.class,
                DurabilityRules.class,
                ShearRules.class,
                TorsionRules.class,
                AnchorageRules.class)
            .allMatch(contract -> code.rules(contract).isPresent());
    return !complete
        ? Optional.empty()
        : Optional.of(
            new Clauses(
                code.rules(ConcreteRules.class).orElseThrow(),
                code.rules(BendingRules.class).orElseThrow(),
                code.rules(ColumnRules.class).orElseThrow(),
                code.rules(ColumnDetailingRules.class).orElseThrow(),
                code.rules(DetailingRules.class).orElseThrow(),
                code.rules(DurabilityRules.class).orElseThrow(),
                code.rules(ShearRules.class).orElseThrow(),
                code.rules(TorsionRules.class).orElseThrow(),
                code.rules(AnchorageRules.class).orElseThrow()));
  }
}
