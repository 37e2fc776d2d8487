package org.prumo.site.quake;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;
import org.prumo.design.api.Figure;
import org.prumo.design.api.MadeCase;
import org.prumo.model.api.Action;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Outline;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Findings;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Masses;
import org.prumo.site.shape.Pushes;
import org.prumo.site.shape.Setting;
import org.prumo.site.spi.Earthquake;
import org.prumo.solver.api.Modes;

/** The site's earthquakes on a building, by lateral forces or by modes. */
final class SiteShaking {
  private static final double DAMPING = 0.05;

  /** How many modes are sought, and how many if those move too little mass. */
  private static final List<Integer> MODE_COUNTS = List.of(12, 48);

  private final Setting setting;
  private final Building building;
  private final Findings findings;
  private final Quakes quakes;
  private final Masses masses;
  private final Map<Heading, Double> periods = new EnumMap<>(Heading.class);
  private final Map<Heading, Double> shortenings = new EnumMap<>(Heading.class);
  private final Map<Heading, Participation> modes = new EnumMap<>(Heading.class);

  SiteShaking(Setting setting, Earthquake first, boolean modal, Quakes quakes) {
    this.setting = setting;
    this.building = setting.building().orElseThrow();
    this.findings = setting.findings();
    this.quakes = quakes;
    this.masses =
        new Masses(
            setting.mesh(),
            building.base(),
            Masses.shares(each -> first.mass(each, setting.lasting().applyAsDouble(each))));
    if (masses.total() == 0) {
      throw new InputException(
          "the site has an earthquake, but the model has no permanent load or mass to shake.");
    }
    findings.value("seismicMass", masses.total(), Unit.TONNE);
    findings.assume(
        "The earthquake shakes the lowest foot of a column, horizontally; its vertical component is not analysed.");
    if (modal && !first.isNominal()) {
      vibrate();
    }
    for (Heading axis : Heading.axes(setting.frame())) {
      shortenings.put(
          axis, first.isNominal() ? 1 : Stiffening.periodFactor(setting, first, axis.along()));
      double period =
          shortening(axis)
              * Stream.ofNullable(modes.get(axis))
                  .flatMap(each -> each.modes().stream())
                  .max(Comparator.comparingDouble(Participation.Shape::share))
                  .filter(mode -> mode.share() > 0.5)
                  .map(Participation.Shape::period)
                  .orElseGet(() -> masses.period(setting.ultimate(), axis));
      periods.put(axis, period);
      findings.value("period" + axis.letter(), period, Unit.SECOND);
    }
  }

  private double shortening(Heading axis) {
    return shortenings.getOrDefault(axis, 1.0);
  }

  private void vibrate() {
    List<Heading> axes = Heading.axes(setting.frame());
    List<Modes.Mode> found = List.of();
    for (int count : MODE_COUNTS) {
      List<Modes.Mode> trial =
          setting
              .ultimate()
              .structure()
              .swayModes(masses.all(), Math.max(count, setting.model().analysis().modes()))
              .all();
      found = trial;
      if (trial.size() < count
          || axes.stream()
              .allMatch(
                  axis ->
                      trial.stream()
                              .mapToDouble(mode -> mode.participation().dot(axis.along()))
                              .sum()
                          >= Participation.ENOUGH + 0.005)) {
        break;
      }
    }
    for (Heading axis : axes) {
      Participation along = new Participation(setting, found, masses.all(), false, axis.along());
      modes.put(axis, along);
      findings.value("modalMass" + axis.letter(), along.share(), Unit.PERCENT);
      if (along.share() < Participation.ENOUGH) {
        findings.assume(
            "Along "
                + axis.letter()
                + ", "
                + found.size()
                + " modes move "
                + Unit.PERCENT.format(along.share())
                + " of the mass. The rest takes the spectrum's greatest acceleration at shorter periods.");
      }
    }
  }

  List<Component> components(Earthquake quake) {
    if (!quake.isNominal()) {
      findings.figure(() -> chart(quake));
    }
    return Heading.axes(setting.frame()).stream().map(axis -> component(quake, axis)).toList();
  }

  private Component component(Earthquake quake, Heading axis) {
    String id = setting.freeId(("Earthquake " + quake.name()).strip() + " " + axis.letter());
    double period = Objects.requireNonNull(periods.get(axis));
    Outline outline = building.outline();
    Earthquake.LateralForces lateral = quake.lateralForces(period, outline, Calculation.QUIET);
    double mass = masses.total();
    double shear = lateral.acceleration() * mass;
    double[] pattern = masses.pattern(lateral.exponent());
    Participation modal = modes.get(axis);
    Shake shake;
    if (modal == null) {
      lateral.refusal().ifPresent(reason -> findings.lack(reason + " Use method=\"modal\"."));
      if (!quake.isNominal()) {
        findings.assume("The building is regular in elevation, as lateral forces require.");
      }
      shake =
          new Shake.Steady(
              setting,
              Pushes.along(id, setting.frame(), axis.along(), joint -> shear * pattern[joint]),
              axis.along());
    } else {
      shake =
          new Shake.Vibrating(
              setting,
              modal,
              axis.along(),
              each -> quake.acceleration(shortening(axis) * each, Calculation.QUIET),
              DAMPING);
    }
    Storeys storeys =
        new Storeys(
            setting,
            building,
            quake,
            axis,
            shake,
            quake.isNominal() ? Optional.empty() : Optional.of(pattern));
    double found = storeys.baseShear();
    double scale =
        modal == null || found == 0 ? 1 : Math.max(1, lateral.modalShare() * shear / found);
    findings.working(
        id,
        calc -> {
          calc.given("m", mass, Unit.TONNE, "the seismic mass");
          calc.given(
              "a",
              quake.lateralForces(period, outline, calc).acceleration(),
              Unit.M_PER_S2,
              "of the lateral forces");
          calc.step("Fb", "a·m", shear, Unit.KN, Clause.NONE);
          if (modal != null) {
            calc.given("Vt", found, Unit.KN, "the base shear of the modes, which are used");
          }
          if (modal != null && lateral.modalShare() > 0) {
            calc.step(
                "scale",
                "max(1, " + Quantity.figures(lateral.modalShare()) + "·Fb/Vt)",
                scale,
                Unit.NONE,
                Clause.NONE);
          }
        });
    return quakes.component(
        MadeCase.standIn(id, Action.SEISMIC), quake, axis, shake, storeys, scale);
  }

  private Figure chart(Earthquake quake) {
    DoubleFunction<Figure.Point> point =
        period -> new Figure.Point(period, quake.acceleration(period, Calculation.QUIET));
    List<Double> marked =
        modes.isEmpty()
            ? List.copyOf(periods.values())
            : modes.entrySet().stream()
                .flatMap(
                    each ->
                        each.getValue().modes().stream()
                            .filter(mode -> mode.share() >= 0.01)
                            .map(mode -> shortening(each.getKey()) * mode.period()))
                .toList();
    double longest = Math.max(3, 1.2 * marked.stream().reduce(0.0, Math::max));
    String name = (findings.code() + " " + quake.name()).strip();
    return new Figure.Chart(
        "Design spectrum",
        new Figure.Axis("Period", Unit.SECOND),
        new Figure.Axis("Acceleration", Unit.M_PER_S2),
        false,
        List.of(
            new Figure.Series(
                name,
                Figure.Role.DEMAND,
                IntStream.rangeClosed(0, 300)
                    .mapToObj(i -> point.apply(longest * i / 300))
                    .toList()),
            new Figure.Series(
                name, Figure.Role.MARKS, marked.stream().map(point::apply).toList())));
  }
}
