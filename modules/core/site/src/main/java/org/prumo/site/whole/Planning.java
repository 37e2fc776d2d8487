package org.prumo.site.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.LimitState;
import org.prumo.design.api.MadeCase;
import org.prumo.design.api.Sway;
import org.prumo.design.spi.CombinationRules;
import org.prumo.design.spi.StructureDesigner;
import org.prumo.model.api.Action;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Fields;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Role;
import org.prumo.site.api.SiteKeys;
import org.prumo.site.panel.Panel;
import org.prumo.site.quake.Quakes;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Findings;
import org.prumo.site.shape.Linear;
import org.prumo.site.shape.Setting;
import org.prumo.site.shape.Site;
import org.prumo.site.spi.StabilityRules;
import org.prumo.site.spi.WindRules;
import org.prumo.site.wind.Blow;
import org.prumo.site.wind.OwnWind;
import org.prumo.site.wind.SiteWind;

/** Makes one code's cases and combinations for a model, and decides the order of its analysis. */
final class Planning {
  private final CombinationRules combining;
  private final Setting setting;
  private final Findings findings;
  private final Site site;
  private final List<LoadCase> others;
  private final List<MadeCase> made = new ArrayList<>();
  private final List<Blow> blows = new ArrayList<>();

  Planning(StructureDesigner.Frames frames, CombinationRules combining) {
    this.combining = combining;
    Mesh mesh = frames.mesh();
    site = mesh.model().settings(Site.class);
    findings = new Findings(frames.code().id());
    others =
        mesh.model().cases().values().stream()
            .filter(each -> each.action() != Action.SEISMIC)
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, CombinationRule.Factors> lasting =
        combining.combine(others).rules().stream()
            .filter(rule -> rule.state() == LimitState.QUASI_PERMANENT)
            .findFirst()
            .map(CombinationRule::factors)
            .orElse(Map.of());
    Linear ultimate = Linear.of(mesh.frame(), frames.ultimate(), frames.progress());
    setting =
        new Setting(
            frames.code(),
            mesh,
            Building.of(mesh),
            ultimate,
            frames.elastic().equals(frames.ultimate())
                ? ultimate
                : Linear.of(frames.elasticFrame(), frames.elastic(), frames.progress()),
            each -> lasting.getOrDefault(each.id(), CombinationRule.Factors.ABSENT).unfavourable(),
            findings);
  }

  StructureDesigner.Plan plan() {
    Optional<Fields> windData = data(Site.WIND);
    Optional<Fields> quakeData = data(Site.EARTHQUAKE);
    OwnWind own = new OwnWind(setting, site);
    blow(windData, own);
    site.fields().children(Heat.SCHEMA.tag()).forEach(heat -> made.add(Heat.made(heat, setting)));
    made.forEach(each -> others.add(each.loadCase()));
    CombinationRules.Combinations combinations = combining.combine(others);
    List<CombinationRule> rules = new ArrayList<>(combinations.rules());
    WindEffects wind = new WindEffects(setting, blows, rules);
    rules.replaceAll(own::raised);
    Quakes quakes = new Quakes(setting, quakeData, others);
    made.addAll(quakes.cases());
    Optional<StabilityRules> stability = setting.code().rules(StabilityRules.class);
    Sway sway = sway(stability, wind, rules);
    int ultimate =
        (int) rules.stream().takeWhile(rule -> rule.state() == LimitState.ULTIMATE).count();
    rules.addAll(ultimate, quakes.rules());
    Optional<Equilibrium> equilibrium = stability.map(each -> new Equilibrium(setting, each));
    if (stability.isPresent() && setting.building().isPresent()) {
      Building building = setting.building().get();
      wind.show(
          building,
          stability.get().drift(building.outline()),
          site.fields().find(Site.CHECK_DRIFT).orElse(windData.isPresent()));
    }
    if (windData.isPresent() || quakeData.isPresent()) {
      if (isAnchored()) {
        findings.assume(
            "The structure is anchored, so overturning and uplift are for its foundations to resist.");
      } else {
        equilibrium.ifPresent(each -> each.check(wind.pushes(), quakes.tippings()));
      }
    }
    noteWhatIsAbsent();
    return new StructureDesigner.Plan(
        List.copyOf(made),
        new CombinationRules.Combinations(
            rules,
            combinations.assumptions(),
            Stream.concat(combinations.unchecked().stream(), findings.unchecked().stream())
                .toList()),
        sway,
        context -> {
          equilibrium.ifPresent(each -> each.listPulls(context));
          return findings.audit();
        });
  }

  /** The code's entry for an action. If only other codes have one, says what this one lacks. */
  private Optional<Fields> data(String action) {
    String code = setting.code().id();
    Optional<Fields> data = site.data(code, action);
    List<String> holders = site.holders(action);
    if (data.isEmpty() && !holders.isEmpty()) {
      SiteKeys keys = SiteKeys.installed().get(code);
      String cure = ", and " + code + " has no rules for it.";
      if (keys != null) {
        List<Attribute<?>> needed = action.equals(Site.WIND) ? keys.pressure() : keys.spectrum();
        cure =
            ", but not for "
                + code
                + ". Add <"
                + keys.tag()
                + "><"
                + action
                + "/></"
                + keys.tag()
                + "> to the site; its keys are "
                + needed.stream().map(Attribute::name).collect(Collectors.joining(", "))
                + ".";
      }
      findings.lack(
          "The site gives the " + action + " for " + String.join(" and ", holders) + cure);
    }
    return data;
  }

  private void blow(Optional<Fields> data, OwnWind own) {
    if (data.isPresent()) {
      blows.addAll(
          SiteWind.blows(
              setting, site, setting.code().rules(WindRules.class).orElseThrow(), data.get()));
    }
    if (!blows.isEmpty()) {
      made.add(
          new MadeCase.Static(
              MadeCase.standIn(blows.get(0).caseId(), Action.WIND),
              blows.stream().map(Blow::loads).toList()));
      if (!own.blows().isEmpty()) {
        findings.assume(
            "The model's own wind cases act together with the site's wind, from whichever side it blows.");
      }
    }
    blows.addAll(own.blows());
  }

  /** Adds the imperfection to the rules, and checks the sway. */
  private Sway sway(
      Optional<StabilityRules> stability, WindEffects wind, List<CombinationRule> rules) {
    boolean asked = setting.model().analysis().secondOrder();
    if (stability.isEmpty() || setting.building().isEmpty()) {
      findings.assume(
          (stability.isEmpty() ? "The code has no rules on sway" : "The model has no columns")
              + ", so no sway imperfection is applied and the stability of the whole is not checked."
              + (asked ? "" : " The analysis is of first order."));
      return asked ? Sway.INCLUDED : Sway.UNCOVERED;
    }
    Leaning leaning =
        new Leaning(
            setting,
            setting.building().get(),
            stability.get(),
            wind,
            rules.stream().filter(rule -> rule.state() == LimitState.ULTIMATE).toList());
    leaning
        .imperfection()
        .ifPresent(
            imperfection -> {
              made.add(imperfection);
              rules.replaceAll(rule -> leaning.leaning(rule, imperfection));
            });
    boolean needed = leaning.needsSecondOrder();
    if (!asked) {
      findings.assume(
          needed
              ? "The code's rules on sway call for second order, so the ultimate forces are of second order."
              : "Sway adds too little to count, so the analysis is of first order.");
    }
    return needed || asked ? Sway.INCLUDED : Sway.NEGLIGIBLE;
  }

  /** It is if the site says so, if it has foundations, or if a support holds it above its base. */
  private boolean isAnchored() {
    double ground = site.fields().find(Site.GROUND).orElse(setting.base());
    return site.fields().get(Site.ANCHORED)
        || setting.model().elements().values().stream()
            .anyMatch(element -> element.role() == Role.FOUNDATION)
        || setting.model().supports().stream()
            .filter(support -> support.holds(Direction.UX) || support.holds(Direction.UY))
            .flatMap(support -> support.nodes().stream())
            .anyMatch(node -> node.position().z() > Math.max(ground, setting.base()) + 2);
  }

  private void noteWhatIsAbsent() {
    List<String> absent =
        Stream.of(Site.WIND, Site.EARTHQUAKE)
            .filter(action -> site.holders(action).isEmpty())
            .collect(Collectors.toCollection(ArrayList::new));
    if (site.fields().children(Heat.SCHEMA.tag()).isEmpty()) {
      absent.add("temperature");
    }
    for (Attribute<?> forWind : List.of(Site.PARAPET, Site.WIND_ON, Site.WIDTH)) {
      if (absent.contains(Site.WIND) && site.fields().has(forWind)) {
        findings.assume("The site's " + forWind.name() + " is not used, since it gives no wind.");
      }
    }
    if (!absent.isEmpty()) {
      findings.assume(
          "No site gives the "
              + String.join(" or ", absent)
              + ", so none acts beyond the model's own cases.");
    }
    if (setting.model().elements().values().stream().anyMatch(Panel.class::isInstance)) {
      findings.assume(
          "Panels only hand on their loads: they have no weight or stiffness, and are not designed.");
    }
  }
}
