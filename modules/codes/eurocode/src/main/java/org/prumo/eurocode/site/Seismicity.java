package org.prumo.eurocode.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Unit;
import org.prumo.model.api.ValueType;
import org.prumo.site.spi.Earthquake;
import org.prumo.site.spi.SeismicRules;

/** The site's earthquakes by EN 1998-1, section 3, with recommended or Portuguese values. */
record Seismicity(boolean portuguese, Fields parameters) implements SeismicRules {
  private static final List<String> GROUNDS = List.of("A", "B", "C", "D", "E");
  private static final List<String> CLASSES = List.of("I", "II", "III", "IV");

  /** For each type, and each ground: S, TB, TC and TD. Tables 3.2 and 3.3. */
  private static final double[][][] RECOMMENDED = {
    {
      {1, 0.15, 0.4, 2},
      {1.2, 0.15, 0.5, 2},
      {1.15, 0.2, 0.6, 2},
      {1.35, 0.2, 0.8, 2},
      {1.4, 0.15, 0.5, 2}
    },
    {
      {1, 0.05, 0.25, 1.2},
      {1.35, 0.05, 0.25, 1.2},
      {1.5, 0.1, 0.25, 1.2},
      {1.8, 0.1, 0.3, 1.2},
      {1.6, 0.05, 0.25, 1.2}
    }
  };

  /** The same with Smax, from the Portuguese annex. */
  private static final double[][][] ANNEX = {
    {
      {1, 0.1, 0.6, 2},
      {1.35, 0.1, 0.6, 2},
      {1.6, 0.1, 0.6, 2},
      {2, 0.1, 0.8, 2},
      {1.8, 0.1, 0.6, 2}
    },
    {
      {1, 0.1, 0.25, 2},
      {1.35, 0.1, 0.25, 2},
      {1.6, 0.1, 0.25, 2},
      {2, 0.1, 0.3, 2},
      {1.8, 0.1, 0.25, 2}
    }
  };

  /**
   * γI for each class: recommended; then Portuguese, for type 1, type 2, and type 2 in the Azores.
   */
  private static final double[][] IMPORTANCE_FACTORS = {
    {0.8, 1, 1.2, 1.4}, {0.65, 1, 1.45, 1.95}, {0.75, 1, 1.25, 1.5}, {0.85, 1, 1.15, 1.35}
  };

  /** agR in the zones 1.1 to 1.6, and 2.1 to 2.5. */
  private static final double[][] ZONE_ACCELERATIONS = {
    {2.5, 2, 1.5, 1, 0.6, 0.35}, {2.5, 2, 1.7, 1.1, 0.8}
  };

  private static final Attribute<Double> REFERENCE =
      Attribute.between("agR", Unit.M_PER_S2, 0.01, 10, "The reference peak acceleration on rock.");
  private static final Attribute<String> TYPE =
      Attribute.choice(
          "type", List.of("1", "2"), "The type of spectrum: 2 for magnitudes up to 5.5.");
  private static final Attribute<List<String>> ZONE =
      Attribute.of(
          "zone",
          new ValueType.Choices(
              List.of("1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "2.1", "2.2", "2.3", "2.4", "2.5")),
          "The seismic zone for type 1, for type 2, or both, such as 1.4 2.3.");
  private static final Attribute<Boolean> AZORES =
      Attribute.flag("azores", false, "Whether the site is in the Azores.");
  private static final Attribute<String> GROUND =
      Attribute.choice("ground", GROUNDS, "The ground type.");
  private static final Attribute<String> IMPORTANCE =
      Attribute.choice("importance", CLASSES, "The importance class.").orElse("II");
  private static final Attribute<Double> BEHAVIOUR =
      Attribute.between("q", Unit.NONE, 1, 8, "The behaviour factor.").orElse("1.5");

  private static final Attribute<Double> LOW_DUCTILITY =
      Attribute.between(
              "quakeLowDuctility", Unit.NONE, 1, 2, "The greatest q that needs no capacity design.")
          .orElse("1.5");

  static List<Attribute<?>> keys(boolean portuguese) {
    return portuguese
        ? List.of(ZONE, AZORES, GROUND, IMPORTANCE, BEHAVIOUR)
        : List.of(REFERENCE, TYPE, GROUND, IMPORTANCE, BEHAVIOUR);
  }

  static List<Attribute<Double>> parameters(boolean portuguese) {
    return List.of(LOW_DUCTILITY, frequent(portuguese, 0), frequent(portuguese, 1));
  }

  /** ν, by type of earthquake under the annex and otherwise by importance. */
  private static Attribute<Double> frequent(boolean portuguese, int row) {
    return portuguese
        ? Attribute.between(
                "quakeNuType" + (row + 1),
                Unit.NONE,
                0.1,
                1,
                "ν, for drift under type " + (row + 1) + ".")
            .orElse(row == 0 ? "0.4" : "0.55")
        : Attribute.between(
                row == 0 ? "quakeNu" : "quakeNuImportant",
                Unit.NONE,
                0.1,
                1,
                "ν, for drift in classes " + (row == 0 ? "I and II." : "III and IV."))
            .orElse(row == 0 ? "0.5" : "0.4");
  }

  @Override
  public List<Earthquake> earthquakes(Fields site) {
    int ground = GROUNDS.indexOf(site.get(GROUND));
    int importance = CLASSES.indexOf(site.get(IMPORTANCE));
    if (!portuguese) {
      double[] row = RECOMMENDED[site.get(TYPE).equals("1") ? 0 : 1][ground];
      Spectrum spectrum =
          new Spectrum(
              site.get(REFERENCE),
              IMPORTANCE_FACTORS[0][importance],
              row[0],
              false,
              row[1],
              row[2],
              row[3]);
      return List.of(quake("", spectrum, site, importance / 2));
    }
    List<String> zones = site.get(ZONE).stream().sorted().toList();
    if (zones.isEmpty()
        || zones.stream().map(zone -> zone.charAt(0)).distinct().count() < zones.size()) {
      throw site.error(ZONE, "give at most one zone of each type.");
    }
    List<Earthquake> quakes = new ArrayList<>();
    for (String zone : zones) {
      int type = zone.charAt(0) - '1';
      double[] row = ANNEX[type][ground];
      double factor = IMPORTANCE_FACTORS[type == 1 && site.get(AZORES) ? 3 : 1 + type][importance];
      Spectrum spectrum =
          new Spectrum(
              ZONE_ACCELERATIONS[type][zone.charAt(2) - '1'],
              factor,
              row[0],
              true,
              row[1],
              row[2],
              row[3]);
      quakes.add(quake("type " + (type + 1), spectrum, site, type));
    }
    return quakes;
  }

  private Quake quake(String name, Spectrum spectrum, Fields site, int row) {
    return new Quake(
        name,
        spectrum,
        site.get(BEHAVIOUR),
        parameters.get(LOW_DUCTILITY),
        parameters.get(frequent(portuguese, row)),
        site.get(Quake.DRIFT));
  }

  @Override
  public Optional<Earthquake> typed() {
    double q = parameters.get(LOW_DUCTILITY);
    double nu =
        Math.max(parameters.get(frequent(portuguese, 0)), parameters.get(frequent(portuguese, 1)));
    return Optional.of(
        new Quake("", new Spectrum(0, 1, 1, false, 0.15, 0.4, 2), q, q, nu, Quake.BRITTLE));
  }
}
