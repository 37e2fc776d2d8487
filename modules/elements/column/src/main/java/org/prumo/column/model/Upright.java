package org.prumo.column.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.Grades;
import org.prumo.model.api.Element;
import org.prumo.model.api.Member;

/** What columns and walls have in common. Each of its members is designed lift by lift. */
public sealed interface Upright extends Element permits Column, Wall {
  Grades grades();

  Given given();

  /**
   * What the engineer has settled, instead of leaving it to the design.
   *
   * @param cover to the ties
   * @param lengthY the effective length of every lift, for bending about local y
   */
  record Given(
      Optional<Double> cover,
      Optional<Double> lengthY,
      Optional<Double> lengthZ,
      List<TypedCage> cages) {
    public Given {
      cages = List.copyOf(cages);
    }
  }

  /** The cage that was typed for a lift of one of its members; the one that names most wins. */
  default Optional<Cage> typed(Member member, int lift) {
    int leg = members().indexOf(member) + 1;
    return given().cages().stream()
        .filter(typed -> typed.leg().orElse(leg) == leg && typed.lift().orElse(lift) == lift)
        .max(
            Comparator.comparingInt(
                typed -> (typed.lift().isPresent() ? 2 : 0) + (typed.leg().isPresent() ? 1 : 0)))
        .map(TypedCage::cage);
  }
}
