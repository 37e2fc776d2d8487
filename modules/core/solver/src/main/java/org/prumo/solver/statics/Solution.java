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
  private final Balance balance;
  private final double[] motions;
  private final double[] reactions;
  private final List<String> warnings;

  Solution(
      Layout layout,
      IntFunction<Element> elements,
      BarLoads loads,
      Balance balance,
      List<String> warnings) {
    this.layout = layout;
    this.elements = elements;
    this.loads = loads;
    this.balance = balance;
    this.warnings = List.copyOf(warnings);
    motions = balance.motions();
    reactions = balance.reactions();
  }

  /** The frame held in a shape by loads on its joints alone, such as those of inertia. */
  public static Solution ofShape(
      Stiffness stiffness, double[] motions, double[] jointLoads, List<String> warnings) {
    Layout layout = stiffness.layout();
    double[] ground = new double[layout.frame().restraints().size()];
    double[] left = stiffness.leftOver(jointLoads, motions, ground);
    Balance balance = new Balance(stiffness, motions, left, ground, 0);
    return new Solution(layout, stiffness.elements(), BarLoads.NONE, balance, warnings);
  }

  /** The same solution, which builds each element anew when asked, instead of keeping them all. */
  public Solution lightened(Prestress prestress) {
    return new Solution(layout, prestress::element, loads, balance, warnings);
  }

  Layout layout() {
    return layout;
  }

  Element element(int bar) {
    return elements.apply(bar);
  }

  BarLoads loads() {
    return loads;
  }

  /** Six for each joint; not to be changed. */
  public double[] motions() {
    return motions;
  }

  /** The size of its largest load, as a force. */
  public double size() {
    return balance.size();
  }

  public double reactionOf(int restraint) {
    return reactions[restraint];
  }

  Vector forceOnLink(int joint) {
    return balance.forceOnLink(joint);
  }

  /** The part of a bar's axial force that comes from the motion of its joints. */
  double pull(int bar) {
    Span span = layout.spans().get(bar);
    double[] deformations = new double[Span.DEFORMATIONS];
    span.deform(motions, deformations);
    return span.axialStiffness() * deformations[0];
  }

  public double leastAxialForce(int bar) {
    return Element.axialForce(layout.spans().get(bar), loads.on(bar), pull(bar)).range().min();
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
