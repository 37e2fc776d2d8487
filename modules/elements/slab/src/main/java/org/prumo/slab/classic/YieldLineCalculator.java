package org.prumo.slab.classic;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Unit;

/** The calculator {@code slab-yield-line}. */
@ServiceProvider(service = Calculator.class)
public final class YieldLineCalculator implements Calculator {
  private static final Attribute<Double> LX =
      Attribute.between("lx", Unit.M, 0.05, 100, "The span along x.");
  private static final Attribute<Double> LY =
      Attribute.between("ly", Unit.M, 0.05, 100, "The span along y.");
  private static final Attribute<Double> MX =
      Attribute.positive("mx", Unit.KNM_PER_M, "The sagging resistance of the bars along x.");
  private static final Attribute<Double> MY =
      Attribute.nonNegative("my", Unit.KNM_PER_M, "The same along y.");
  private static final List<Attribute<Double>> EDGES =
      Stream.of("mx1", "mx2", "my1", "my2")
          .map(
              name ->
                  Attribute.nonNegative(
                          name,
                          Unit.KNM_PER_M,
                          "The hogging resistance, as a size, at the "
                              + (name.endsWith("1") ? "start" : "end")
                              + " of l"
                              + name.charAt(1)
                              + ".")
                      .orElse("0"))
          .toList();
  private static final Attribute<Double> LOAD =
      Attribute.nonNegative("pEd", Unit.KN_PER_M2, "A factored load to compare.").optional();

  @Override
  public Schema schema() {
    return Schema.of(
            "slab-yield-line",
            "The collapse load of a rectangular slab that is supported all round.",
            LX,
            LY,
            MX,
            MY)
        .and(EDGES)
        .and(List.of(LOAD));
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    double[] edges = EDGES.stream().mapToDouble(keys::get).toArray();
    YieldLines lines =
        new YieldLines(
            keys.get(LX),
            keys.get(LY),
            keys.get(MX),
            keys.get(MY),
            edges[0],
            edges[1],
            edges[2],
            edges[3]);
    return new Outcome(
        Map.of("p", new Quantity(lines.load(calc), Unit.KN_PER_M2)),
        keys.find(LOAD).stream()
            .map(
                load ->
                    Check.of(
                            "Collapse",
                            Check.Kind.STRENGTH,
                            Clause.NONE,
                            again -> new Check.Comparison(load, lines.load(again), Unit.KN_PER_M2))
                        .curedBy("Add steel or depth."))
            .toList(),
        List.of(
            "Yield lines give an upper bound. Corner levers, which lower it by up to a tenth, are left out, and ductility is not checked."));
  }
}
