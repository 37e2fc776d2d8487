package org.prumo.solver.service;

import java.util.List;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Structure;
import org.prumo.solver.eigen.Buckling;
import org.prumo.solver.eigen.Vibration;
import org.prumo.solver.nonlinear.Settling;
import org.prumo.solver.statics.Prestress;

/**
 * A factorised frame. Analyses that find their own axial forces start from the first-order frame,
 * so that a softened one never counts them twice.
 *
 * @param current the stiffness in use: the first-order one, or a softened one
 */
record PreparedFrame(Settling firstOrder, Settling current) implements Structure {
  @Override
  public int unknowns() {
    return current.statics().layout().freedoms().unknowns();
  }

  @Override
  public List<Response> linear(List<Loading> loadings) {
    return List.copyOf(current.statics().solve(loadings));
  }

  @Override
  public Response nonlinear(Loading loading, boolean secondOrder) {
    return secondOrder ? firstOrder.secondOrder(loading) : current.settle(loading).solution();
  }

  @Override
  public Structure softenedBy(Loading gravity) {
    Prestress prestress = new Prestress(firstOrder.settle(gravity).solution());
    return new PreparedFrame(
        firstOrder, new Settling(firstOrder.statics().under(prestress, gravity.name())));
  }

  @Override
  public List<BucklingMode> buckling(Loading loading, int count) {
    return Buckling.of(firstOrder, loading, count);
  }

  @Override
  public Modes modes(double[] masses, int count) {
    return new Vibration(current.statics(), masses, 3, count);
  }

  @Override
  public Modes swayModes(double[] masses, int count) {
    return new Vibration(current.statics(), masses, 2, count);
  }
}
