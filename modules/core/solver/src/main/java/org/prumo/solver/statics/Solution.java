package org.prumo.solver.statics;

import java.util.List;
import java.util.function.IntFunction;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.bar.Element;
import org.prumo.solver.bar.Span;

/** The motions of the joints and the reactions. All else is worked out when it is asked for. */
public final class Solution implements Response {
  private final Layout layout;
  private final IntFunction<Element> elements;
  private final BarLoads loads;
  private final double[] motions;
  private final double[] reactions;
  private final List<String> warnings;

  Solution(
      Layout layout,
      IntFunction<Element> elements,
      BarLoads loads,
      double[] motions,
      double[] reactions,
      List<String> warnings) {
    this.layout = layout;
    this.elements = elements;
    this.loads = loads;
    this.motions = motions;
    this.reactions = reactions;
    this.warnings = List.copyOf(warnings);
  }

  @Override
  public Six displacement(int joint) {
    return new Six(Span.vector(motions, 6 * joint), Span.vector(motions, 6 * joint + 3));
  }

  @Override
  public Six reaction(int joint) {
    double[] six = new double[6];
    for (int c = 0; c < 6; c++) {
      int restraint = layout.freedoms().restraintAt(6 * joint + c);
      six[c] = restraint < 0 ? 0 : reactions[restraint];
    }
    return new Six(Span.vector(six, 0), Span.vector(six, 3));
  }

  @Override
  public Vector totalReaction() {
    double[] total = new double[6];
    for (int r = 0; r < reactions.length; r++) {
      Restraint restraint = layout.frame().restraints().get(r);
      total[restraint.direction().index()] += reactions[r];
    }
    return Span.vector(total, 0);
  }

  @Override
  public Diagram diagram(int bar) {
    return elements.apply(bar).diagram(motions, loads.on(bar));
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
