package org.prumo.column.audit;

import java.util.stream.IntStream;
import org.prumo.column.forces.LiftForces;
import org.prumo.column.frame.Lift;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.Sway;
import org.prumo.solver.api.Force;

/**
 * A lift with its forces, before it has any steel.
 *
 * @param isCrackedAtFoot whether any combination stretches a face at its foot
 * @param sway how the structure's own sway was dealt with
 */
public record Demand(
    Basis basis,
    LiftForces forces,
    Buckling aboutY,
    Buckling aboutZ,
    boolean isCrackedAtFoot,
    Sway sway) {
  public static Demand of(Lift lift, Clauses clauses, DesignContext context) {
    Basis basis = Basis.of(lift, clauses, context);
    LiftForces forces =
        new LiftForces(
            lift,
            context,
            clauses.column().thinFactor(basis.body().thickness(), Calculation.QUIET));
    return new Demand(
        basis,
        forces,
        new Buckling(basis, forces, Force.MY),
        new Buckling(basis, forces, Force.MZ),
        stretchesFoot(basis, forces),
        context.sway());
  }

  /** By the elastic stress at the corners of the box round it, with an L's weakest inertia. */
  private static boolean stretchesFoot(Basis basis, LiftForces forces) {
    boolean uneven = basis.form() == ColumnRules.Form.OTHER;
    double reach = uneven ? 0.7 : 0.5;
    double ofMy =
        reach
            * basis.outline().depth()
            / (uneven ? basis.outline().leastInertia() : basis.constants().iy());
    double ofMz =
        reach
            * basis.outline().width()
            / (uneven ? basis.outline().leastInertia() : basis.constants().iz());
    int foot = forces.lift().rising() ? 0 : forces.last();
    return IntStream.range(0, 4)
        .anyMatch(
            corner ->
                forces.greatest(
                        foot,
                        1 / basis.body().area(),
                        corner < 2 ? ofMy : -ofMy,
                        corner % 2 == 0 ? ofMz : -ofMz)
                    > 0);
  }

  public Lift lift() {
    return forces.lift();
  }

  public Clauses clauses() {
    return basis.clauses();
  }

  /** The vertical web steel in a metre that a wall's shear asks for. */
  public double webSteel(ShearAudit.Needs needs, Calculation calc) {
    return clauses()
        .cage()
        .verticalForShear(basis.body(), lift().member().length(), needs.links(), calc);
  }

  public double leastSteel(Calculation calc) {
    return clauses()
        .cage()
        .leastSteel(basis.body(), forces.compression(), basis.laws().laws().steelStress(), calc);
  }
}
