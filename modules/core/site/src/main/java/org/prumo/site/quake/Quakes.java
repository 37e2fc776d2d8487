package org.prumo.site.quake;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.MadeCase;
import org.prumo.model.api.Action;
import org.prumo.model.api.Fields;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.shape.Findings;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Profile;
import org.prumo.site.shape.Setting;
import org.prumo.site.spi.Earthquake;
import org.prumo.site.spi.SeismicRules;

/** Makes a code's seismic cases and combinations, from the site and from the model's own cases. */
public final class Quakes {
  /** The share of the shaking along the other axes that acts with that along one. */
  private static final double COMPANION = 0.3;

  /** The design moment of an earthquake about the base, and the factor on what holds it down. */
  public record Tipping(String caseId, Heading axis, double moment, double stabilising) {}

  private final Setting setting;
  private final List<LoadCase> others;
  private final List<MadeCase> cases = new ArrayList<>();
  private final List<CombinationRule> rules = new ArrayList<>();
  private final List<Tipping> tippings = new ArrayList<>();
  private final Map<Heading, Profile> profiles = new EnumMap<>(Heading.class);
  private final Map<String, Check> checks = new LinkedHashMap<>();

  /** The others are the cases that are not seismic, made ones included. */
  public Quakes(Setting setting, Optional<Fields> data, List<LoadCase> others) {
    this.setting = setting;
    this.others = others;
    List<LoadCase> typed =
        setting.model().cases().values().stream()
            .filter(each -> each.action() == Action.SEISMIC)
            .toList();
    setting.code().rules(SeismicRules.class).ifPresent(seismic -> shake(seismic, data, typed));
    checks.values().forEach(setting.findings()::check);
    setting
        .building()
        .ifPresent(
            building ->
                profiles.forEach(
                    (axis, profile) ->
                        profile.show(
                            "earthquake along " + axis.letter(),
                            building.tiers(),
                            setting.findings())));
  }

  private void shake(SeismicRules seismic, Optional<Fields> data, List<LoadCase> typed) {
    Findings findings = setting.findings();
    List<Earthquake> quakes = data.map(seismic::earthquakes).orElse(List.of());
    String method = data.map(fields -> fields.get(SiteKeys.METHOD)).orElse("cases");
    if (data.isPresent() && quakes.isEmpty()) {
      findings.assume("At this site the code asks for no seismic design.");
    }
    for (Earthquake quake : quakes) {
      quake.assumptions().forEach(findings::assume);
      setting
          .building()
          .ifPresent(building -> quake.unchecked(building.outline()).forEach(findings::lack));
    }
    if (!quakes.isEmpty() && method.equals("cases")) {
      if (typed.isEmpty()) {
        findings.lack("The earthquake's method is cases, but the model has no seismic case.");
      }
    } else if (!quakes.isEmpty() && setting.building().isEmpty()) {
      findings.lack(
          "The site has an earthquake, but the model has no columns or walls, so it is not a building.");
    } else if (!quakes.isEmpty()) {
      SiteShaking shaking = new SiteShaking(setting, quakes.get(0), method.equals("modal"), this);
      quakes.forEach(quake -> combine(quake, shaking.components(quake)));
    }
    if (!typed.isEmpty()) {
      quakes.stream()
          .max(Comparator.comparingDouble(quake -> quake.limits().displacement()))
          .or(seismic::typed)
          .ifPresentOrElse(
              quake -> combine(quake, new TypedShaking(setting, quake, this).components(typed)),
              () ->
                  findings.lack(
                      "The seismic combinations of "
                          + findings.code()
                          + " depend on the site. Give its earthquake entry, with method=\"cases\"."));
    }
  }

  /**
   * Checks the storeys under a shaking, and makes its cases.
   *
   * @param scale the factor on the forces, besides that for second order
   */
  Component component(
      LoadCase loadCase,
      Earthquake quake,
      Heading axis,
      Shake shake,
      Storeys storeys,
      double scale) {
    double factor = scale * storeys.secondOrder();
    Profile profile = storeys.profile(factor);
    profiles.merge(axis, profile, Profile::with);
    setting
        .findings()
        .greatest("seismicShear" + axis.letter(), scale * storeys.baseShear(), Unit.KN);
    double stabilising = quake.factors(MadeCase.standIn("", Action.PERMANENT), 1).favourable();
    tippings.add(new Tipping(loadCase.id(), axis, profile.moments().get(0), stabilising));
    if (!quake.isNominal()) {
      for (Check check :
          List.of(storeys.driftCheck(loadCase.id()), storeys.thetaCheck(loadCase.id()))) {
        checks.merge(
            check.name(),
            check,
            (one, other) -> one.utilisation() >= other.utilisation() ? one : other);
      }
    }
    List<MadeCase> made = new ArrayList<>(List.of(shake.made(loadCase, factor)));
    storeys
        .torsion()
        .ifPresent(
            torsion ->
                made.add(
                    Shake.reversible(
                        MadeCase.standIn(
                            setting.freeId("Torsion of " + loadCase.id()), Action.SEISMIC),
                        torsion,
                        factor,
                        false)));
    return new Component(axis.along(), made);
  }

  private void combine(Earthquake quake, List<Component> components) {
    components.forEach(component -> cases.addAll(component.cases()));
    List<Component> directed =
        components.stream().filter(each -> each.direction().length() > 0).toList();
    for (Component leading : directed.isEmpty() ? components : directed) {
      List<List<Component>> companies = List.of(List.of());
      for (Vector direction : List.of(Vector.X, Vector.Y, Vector.Z)) {
        List<Component> candidates =
            directed.stream()
                .filter(each -> each.direction().equals(direction) && mayAccompany(each, leading))
                .toList();
        if (!candidates.isEmpty() && !quake.isNominal()) {
          companies =
              companies.stream()
                  .flatMap(
                      company ->
                          candidates.stream()
                              .map(one -> Stream.concat(company.stream(), Stream.of(one)).toList()))
                  .toList();
        }
      }
      for (List<Component> company : companies) {
        rules.add(rule(quake, leading, company, companies.size() > 1, components));
      }
    }
  }

  private static boolean mayAccompany(Component one, Component leading) {
    return !one.direction().equals(leading.direction())
        && (one.loadCase().group().isEmpty()
            || !one.loadCase().group().equals(leading.loadCase().group()));
  }

  private CombinationRule rule(
      Earthquake quake,
      Component leading,
      List<Component> company,
      boolean named,
      List<Component> all) {
    Map<String, CombinationRule.Factors> factors =
        new LinkedHashMap<>(
            CombinationRule.of(
                    "",
                    LimitState.ULTIMATE,
                    Clause.NONE,
                    others,
                    each -> quake.factors(each, setting.lasting().applyAsDouble(each)))
                .factors());
    for (Component component : all) {
      boolean whole =
          component.equals(leading)
              || (component.direction().length() == 0 && mayAccompany(component, leading));
      if (whole || company.contains(component)) {
        component
            .cases()
            .forEach(
                each ->
                    factors.put(
                        each.loadCase().id(),
                        CombinationRule.Factors.exactly(whole ? 1 : COMPANION)));
      }
    }
    String with =
        named
            ? company.stream()
                .map(each -> each.loadCase().id())
                .collect(Collectors.joining(" and ", ", with ", ""))
            : "";
    return new CombinationRule(
        "Seismic, " + leading.loadCase().id() + " leading" + with,
        LimitState.ULTIMATE,
        quake.combination(),
        Collections.unmodifiableMap(factors));
  }

  public List<MadeCase> cases() {
    return cases;
  }

  public List<CombinationRule> rules() {
    return rules;
  }

  public List<Tipping> tippings() {
    return tippings;
  }
}
