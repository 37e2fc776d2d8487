package org.prumo.solver.service;

import java.util.List;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Structure;
import org.prumo.solver.statics.Statics;

/** A factorised frame. */
final class PreparedFrame implements Structure {
  private final Statics statics;

  PreparedFrame(Statics statics) {
    this.statics = statics;
  }

  @Override
  public int unknowns() {
    return statics.layout().freedoms().unknowns();
  }

  @Override
  public List<Response> linear(List<Loading> loadings) {
    return List.copyOf(statics.solve(loadings));
  }

  @Override
  public Response nonlinear(Loading loading, boolean secondOrder) {
    throw new UnsupportedOperationException("This solver is linear only.");
  }

  @Override
  public Structure softenedBy(Loading gravity) {
    throw new UnsupportedOperationException("This solver is linear only.");
  }

  @Override
  public List<BucklingMode> buckling(Loading loading, int count) {
    throw new UnsupportedOperationException("This solver is linear only.");
  }

  @Override
  public Modes modes(double[] masses, int count) {
    throw new UnsupportedOperationException("This solver is linear only.");
  }
}
