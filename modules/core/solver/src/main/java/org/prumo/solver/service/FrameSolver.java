package org.prumo.solver.service;

import org.openide.util.lookup.ServiceProvider;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;
import org.prumo.solver.nonlinear.Settling;
import org.prumo.solver.statics.Layout;
import org.prumo.solver.statics.Statics;

/** The stiffness method, with exact bars. */
@ServiceProvider(service = Solver.class)
public final class FrameSolver implements Solver {
  @Override
  public Structure prepare(Frame frame, Progress progress) {
    Settling firstOrder = new Settling(Statics.firstOrder(new Layout(frame, progress)));
    return new PreparedFrame(firstOrder, firstOrder);
  }
}
