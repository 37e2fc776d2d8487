package org.prumo.column.figures;

import java.util.ArrayList;
import java.util.List;
import org.prumo.column.audit.Audited;
import org.prumo.concrete.spi.AnchorageRules;

/**
 * Vertical bars that are cut together, with heights measured along the stack from its foot.
 *
 * @param owner the lift whose cage they follow
 * @param hook the leg of the bend at their top; zero if they end straight
 * @param starters whether they only lap with the owner's bars, from below
 */
public record Run(Audited owner, double from, double to, double hook, boolean starters) {

  /**
   * The bars of lifts that stand on each other. A lift too short for a lap has none: the bars from
   * below pass through it, or its own begin below it.
   */
  public static List<Run> of(List<Audited> stack) {
    List<Run> runs = new ArrayList<>();
    double level = 0;
    double from = 0;
    Audited owner = null;
    for (int i = 0; i < stack.size(); i++) {
      Audited lift = stack.get(i);
      boolean isShort = isShort(lift);
      if (owner == null) {
        owner = lift;
        from = lift.splice().starters() && isShort ? level - lift.splice().anchorage() : level;
        if (lift.splice().starters() && !isShort) {
          runs.add(
              new Run(
                  lift,
                  level - Math.max(lift.lap(), lift.splice().anchorage()),
                  level + lift.lap(),
                  0,
                  true));
        }
      }
      level += lift.lift().length();
      if (i + 1 == stack.size() || stack.get(i + 1).splice().starters()) {
        double cover = lift.fitted().layout().cover();
        runs.add(
            new Run(owner, from, level + lift.lift().headDepth() / 2 - cover, hook(lift), false));
        owner = null;
      } else if (!isShort(stack.get(i + 1))) {
        runs.add(new Run(owner, from, level + stack.get(i + 1).lap(), 0, false));
        owner = null;
      }
    }
    return runs;
  }

  private static boolean isShort(Audited lift) {
    return lift.lap() > lift.lift().length() - lift.fitted().layout().cover();
  }

  /** Bars that end in a floor are bent into it, far enough to anchor from its soffit. */
  private static double hook(Audited lift) {
    double bar = lift.fitted().bars().diameter();
    AnchorageRules rules = lift.demand().clauses().anchorage();
    double standard =
        rules.tail(bar, false)
            + rules.mandrel(lift.demand().basis().grades(), bar, false) / 2
            + bar;
    double depth = lift.lift().headDepth();
    double left =
        depth == 0 ? 0 : lift.splice().anchorage() - depth + lift.fitted().layout().cover();
    return Math.ceil(Math.max(standard, left) / 0.01 - 1e-9) * 0.01;
  }
}
