package org.prumo.column.audit;

import java.util.Comparator;
import java.util.Optional;
import org.prumo.column.forces.Acting;
import org.prumo.design.api.Check;
import org.prumo.design.api.Situation;

/**
 * A check, with the situation that governs it, whose name is written out only if the check is
 * shown.
 */
public record Finding(Check check, Optional<Situation> situation) {
  /** The worse of two: a failure, then what is unchecked, then the higher utilisation. */
  public static final Comparator<Finding> BY_HARM =
      Comparator.comparing((Finding finding) -> finding.check.status())
          .thenComparingDouble(finding -> finding.check.utilisation());

  public static Finding of(Check check) {
    return new Finding(check, Optional.empty());
  }

  static Finding of(Check check, Acting acting) {
    return new Finding(check, Optional.of(acting.situation()));
  }

  public Check named() {
    return situation.map(loads -> check.under(loads.name())).orElse(check);
  }
}
