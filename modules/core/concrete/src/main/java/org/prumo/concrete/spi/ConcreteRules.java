package org.prumo.concrete.spi;

import java.util.List;
import java.util.Optional;
import org.prumo.concrete.api.Ageing;
import org.prumo.concrete.api.Elastic;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.Shape;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** A concrete code's range, its materials and its references. */
public interface ConcreteRules {
  /** Where a rule stands. */
  Clause clause(Topic topic);

  /** Why these materials lie outside the code. If they do, no other rule may be asked. */
  Optional<String> outOfRange(Grades grades);

  /** A sentence for each strength that is used as typed, though not one of the code's grades. */
  List<String> notes(Grades grades);

  /** The stress in bars that work as a tie: fyd, or fy with its strength reduction factor. */
  double tieStress(Grades grades, Calculation calc);

  /** The constants in service, with any modulus that was typed. */
  Elastic elastic(Grades grades, Shape shape, Calculation calc);

  /**
   * The final creep coefficient; not a number outside the rule's range.
   *
   * @param notionalSize twice the area over the perimeter that dries
   */
  double creep(Grades grades, double notionalSize, Ageing ageing, Calculation calc);

  /** The final shrinkage strain, as a size; not a number outside the rule's range. */
  double shrinkage(Grades grades, double notionalSize, Ageing ageing, Calculation calc);
}
