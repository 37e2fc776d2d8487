package org.prumo.design.actions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.Clause;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.MadeCase;
import org.prumo.design.api.ModalPeaks;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Action;
import org.prumo.solver.api.Loading;

/** Families of combinations, which are never listed, against listing every one of them. */
class FamilyTest {
  private static final int SPANS = 3;
  private static final Mesh MESH =
      new Mesh(
          ModelFile.parse(
              """
              <prumo version='1'>
                <materials><elastic id='M' E='30000'/></materials>
                <sections><rectangle id='S' b='0.3' h='0.5'/></sections>
                <nodes><node id='A'/><node id='B' x='4'/><node id='C' x='9'/><node id='D' x='12'/></nodes>
                <supports>
                  <support node='A' fix='ux uz'/><support node='B' fix='uz'/>
                  <support node='C' fix='uz'/><support node='D' fix='uz'/>
                </supports>
                <elements><bar id='V' nodes='A D' section='S' material='M'/></elements>
                <cases>
                  <case id='G' action='permanent'><lineLoad on='V' qz='-10'/></case>
                  <case id='Q' action='imposed'><lineLoad on='V' qz='-20'/></case>
                  <case id='S1' action='snow' group='S'><lineLoad on='V' qz='-1'/></case>
                  <case id='S2' action='snow' group='S'><lineLoad on='V' qz='-2'/></case>
                </cases>
                <analysis plane='xz'/>
              </prumo>"""),
          material -> null);
  private static final Parts OWN =
      new Parts(MESH, List.copyOf(MESH.model().cases().values()), Patterns.MOST_PARTS);

  /** Effects 0 to 5 are G, Q on each span, S1 and S2; 6 and 7 are the two loadings of the wind. */
  @Property(tries = 200, seed = "6")
  void theGreatestOfHundredsOfCombinationsIsFoundWithoutListingThem(@ForAll long seed) {
    Random random = new Random(seed);
    Loading push = new Loading("push", List.of());
    Loading twist = new Loading("twist", List.of());
    double[][] winds =
        Stream.generate(() -> random.doubles(2, -1, 1).toArray()).limit(6).toArray(double[][]::new);
    List<MadeCase.Alternative> ways =
        Arrays.stream(winds)
            .map(
                wind ->
                    new MadeCase.Alternative(
                        "W",
                        List.of(
                            new MadeCase.Multiple(push, wind[0]),
                            new MadeCase.Multiple(twist, wind[1])),
                        true))
            .toList();
    Parts parts =
        new Parts(
            OWN, List.of(new MadeCase.Static(MadeCase.standIn("W", Action.WIND), ways)), false);
    double[] effects = random.doubles(8, -1, 1).toArray();
    List<Family> families = new ArrayList<>();
    double greatest = Double.NEGATIVE_INFINITY;
    for (int rule = 0; rule < 3; rule++) {
      Map<String, CombinationRule.Factors> factors = new LinkedHashMap<>();
      for (String id : List.of("G", "Q", "S1", "S2", "W")) {
        factors.put(
            id,
            new CombinationRule.Factors(
                random.nextDouble(-1, 2), random.nextBoolean() ? 0 : random.nextDouble(-1, 2)));
      }
      families.add(
          Family.of(
              new CombinationRule("U", LimitState.ULTIMATE, Clause.NONE, factors),
              MESH.model(),
              parts));
      greatest = Math.max(greatest, bruteForce(factors, winds, effects));
    }
    Superposed superposed = new Superposed(parts, List.of(), families);
    double[] governing = superposed.greatest(LimitState.ULTIMATE, effects).factors();
    assertThat(superposed.greatestValue(LimitState.ULTIMATE, effects))
        .isCloseTo(greatest, within(1e-12));
    assertThat(IntStream.range(0, 8).mapToDouble(i -> governing[i] * effects[i]).sum())
        .isCloseTo(greatest, within(1e-12));
  }

  /**
   * 768 combinations: two factors for G, each span, the snow and the wind, times their
   * alternatives.
   */
  private static double bruteForce(
      Map<String, CombinationRule.Factors> factors, double[][] winds, double[] effects) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int bits = 0; bits < 1 << (SPANS + 3); bits++) {
      for (int snow = 0; snow < 2; snow++) {
        for (double[] wind : winds) {
          double sum = pick(factors.get("G"), bits, 0) * effects[0];
          for (int span = 1; span <= SPANS; span++) {
            sum += pick(factors.get("Q"), bits, span) * effects[span];
          }
          sum += pick(factors.get("S" + (snow + 1)), bits, 4) * effects[4 + snow];
          sum += pick(factors.get("W"), bits, 5) * (wind[0] * effects[6] + wind[1] * effects[7]);
          greatest = Math.max(greatest, sum);
        }
      }
    }
    return greatest;
  }

  private static double pick(CombinationRule.Factors factors, int bits, int place) {
    return (bits >> place & 1) == 0 ? factors.unfavourable() : factors.favourable();
  }

  @Test
  void farModesAddBySquaresAndEqualOnesBySign() {
    double[] values = {3, -4};
    assertThat(new ModalPeaks(new double[] {1, 0.001}, new double[] {1, 1}, 0.05).peak(values, 0))
        .isCloseTo(5, within(1e-4));
    assertThat(new ModalPeaks(new double[] {1, 1}, new double[] {1, 1}, 0.05).peak(values, 0))
        .isCloseTo(1, within(1e-12));
  }

  @Property(tries = 100, seed = "7")
  void whatGoesWithOnePeakNeverExceedsAnother(@ForAll long seed) {
    Random random = new Random(seed);
    ModalPeaks peaks =
        new ModalPeaks(
            random.doubles(5, 0.2, 0.5).toArray(), random.doubles(5, -1, 1).toArray(), 0.05);
    double[] asked = random.doubles(5, -1, 1).toArray();
    double[] other = random.doubles(5, -1, 1).toArray();
    double[] factors = peaks.atPeak(asked, 0);
    assertThat(IntStream.range(0, 5).mapToDouble(i -> factors[i] * asked[i]).sum())
        .isCloseTo(peaks.peak(asked, 0), within(1e-12));
    assertThat(Math.abs(IntStream.range(0, 5).mapToDouble(i -> factors[i] * other[i]).sum()))
        .isLessThanOrEqualTo(peaks.peak(other, 0) + 1e-12);
  }
}
