package org.prumo.site.wind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.prumo.design.api.CombinationRule;
import org.prumo.design.api.MadeCase;
import org.prumo.model.api.Action;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Quantity;
import org.prumo.site.shape.Setting;
import org.prumo.site.shape.Site;
import org.prumo.site.spi.WindRules;

/** A model's own wind cases, raised to the level at which a code combines wind. */
public final class OwnWind {
  private final double factor;
  private final List<Blow> blows = new ArrayList<>();

  public OwnWind(Setting setting, Site site) {
    double level = setting.code().rules(WindRules.class).map(WindRules::level).orElse(1.0);
    boolean characteristic =
        site.fields()
            .find(Site.OWN_WIND)
            .map("characteristic"::equals)
            .orElse(
                setting.model().codes().stream().anyMatch(id -> !id.equals(setting.code().id())));
    factor = characteristic ? level : 1;
    for (LoadCase each : setting.model().cases().values()) {
      if (each.action() == Action.WIND) {
        blows.add(
            new Blow(
                each.id(),
                MadeCase.Alternative.of(each.id(), setting.mesh().loading(each), factor),
                true));
      }
    }
    if (level != 1 && !blows.isEmpty()) {
      String times = Quantity.figures(level);
      setting
          .findings()
          .assume(
              characteristic
                  ? "The model's own wind cases are characteristic, so they are multiplied by "
                      + times
                      + ". If they are at strength level, add <site ownWind=\"strength\"/>."
                  : "The model's own wind cases are at strength level. If they are a 50-year wind, add <site ownWind=\"characteristic\"/>.");
    }
  }

  /** Each case, already raised. */
  public List<Blow> blows() {
    return blows;
  }

  /** A rule with these cases' factors raised. */
  public CombinationRule raised(CombinationRule rule) {
    Map<String, CombinationRule.Factors> factors = new LinkedHashMap<>(rule.factors());
    for (Blow blow : blows) {
      factors.computeIfPresent(
          blow.caseId(),
          (id, own) ->
              new CombinationRule.Factors(factor * own.unfavourable(), factor * own.favourable()));
    }
    return new CombinationRule(
        rule.name(), rule.state(), rule.clause(), Collections.unmodifiableMap(factors));
  }
}
