package org.prumo.steel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.prumo.steel.Models.member;
import static org.prumo.steel.Models.support;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.design.api.Check;

/**
 * The search for governing situations against brute force. Each combination and pattern of a small
 * space frame is written as the one permanent case of a model of its own, where there is nothing to
 * search for. Its legs lean, so that it has no columns and the analysis stays linear.
 */
class SearchTest {
  private static final String NODES = "A -3 0 0; B 3 0 0; C 14 0 0; D 0 0 3; E 6 0 3; F 11 0 3";
  private static final String SUPPORTS =
      Stream.of("A", "B", "C")
              .map(node -> support(node, "ux uy uz rx rz"))
              .collect(Collectors.joining())
          + support("D", "ux uy")
          + support("F", "uy");
  private static final String MEMBERS =
      member("P1", "A D", "HEA180", "")
          + member("P2", "B E", "HEA200", "")
          + member("P3", "C F", "HEA160", "")
          + member("V1", "D E", "IPE300", "")
          + member("V2", "E F", "IPE270", "held='top'");

  /** The loads are permanent; imposed on V1, V2 and the node E; and wind. */
  private static List<DoubleFunction<String>> loads(long seed) {
    double[] k = new Random(seed).doubles(9, 0.3, 1).toArray();
    return List.of(
        f -> line("V1", "qz", -6 * k[0] * f) + line("V2", "qz", -6 * k[1] * f),
        f -> line("V1", "qz", -9 * k[2] * f),
        f -> line("V2", "qz", -14 * k[3] * f),
        f -> "<nodeLoad node='E' fz='" + -250 * k[4] * f + "' fy='" + 3 * k[5] * f + "'/>",
        f ->
            line("P1", "qx", 5 * k[6] * f)
                + line("P2", "qy", -3 * k[7] * f)
                + line("V2", "qz", 12 * k[8] * f)
                + "<nodeLoad node='F' fx='"
                + -60 * k[6] * f
                + "'/>");
  }

  private static String line(String on, String key, double load) {
    return "<lineLoad on='%s' %s='%s'/>".formatted(on, key, load);
  }

  private static Map<String, Double> utilisations(String cases, String code) {
    Map<String, Double> found = new HashMap<>();
    Models.design(Models.of(NODES, SUPPORTS, MEMBERS, cases, ""), code)
        .elements()
        .forEach(
            (id, design) ->
                design.checks().stream()
                    .filter(check -> check.kind() == Check.Kind.STRENGTH)
                    .forEach(check -> found.put(id + " " + check.name(), check.utilisation())));
    return found;
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void noCombinationOrPatternIsMissed(long seed) {
    List<DoubleFunction<String>> loads = loads(seed);
    Map<String, Double> searched =
        utilisations(
            Models.permanent(loads.get(0).apply(1))
                + "<case id='Q' action='imposed' category='B'>"
                + loads.get(1).apply(1)
                + loads.get(2).apply(1)
                + loads.get(3).apply(1)
                + "</case>"
                + "<case id='W' action='wind'>"
                + loads.get(4).apply(1)
                + "</case>",
            "ec");
    Set<List<Double>> combinations = new HashSet<>();
    for (double[] variable : new double[][] {{1.5, 0.9}, {1.05, 1.5}}) {
      for (int on = 0; on < 32; on++) {
        combinations.add(
            List.of(
                (on & 1) == 0 ? 1 : 1.35,
                (on >> 1 & 1) * variable[0],
                (on >> 2 & 1) * variable[0],
                (on >> 3 & 1) * variable[0],
                (on >> 4 & 1) * variable[1]));
      }
    }
    Map<String, Double> forced = new TreeMap<>();
    for (List<Double> factors : combinations) {
      String all =
          IntStream.range(0, 5)
              .mapToObj(i -> loads.get(i).apply(factors.get(i) / 1.35))
              .collect(Collectors.joining());
      utilisations(Models.permanent(all), "ec")
          .forEach((check, use) -> forced.merge(check, use, Math::max));
    }
    assertThat(forced).hasSizeGreaterThan(40);
    forced.forEach(
        (check, use) ->
            assertThat(searched.getOrDefault(check, 0.0)).as(check).isCloseTo(use, within(0.002)));
  }
}
