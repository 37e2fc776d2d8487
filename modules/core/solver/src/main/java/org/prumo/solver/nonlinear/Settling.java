package org.prumo.solver.nonlinear;

import java.util.List;
import java.util.Set;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.UnstableException;
import org.prumo.solver.statics.Prestress;
import org.prumo.solver.statics.Solution;
import org.prumo.solver.statics.Statics;

/** Brings a factorised frame to rest under a loading. Threads may share it. */
public final class Settling {
  private static final int MOST_ITERATIONS = 100;

  /** Changes of axial force: small enough, and small enough if rounding allows no better. */
  private static final double CONVERGED = 1e-8;

  private static final double STALLED = 1e-5;

  private final Statics statics;
  private final Influence influence;

  public Settling(Statics statics) {
    this.statics = statics;
    influence = new Influence(statics);
  }

  public Statics statics() {
    return statics;
  }

  /** Settles the one-way bars and restraints, with the stiffness as it is. */
  public Settled settle(Loading loading) {
    return new Slackening(statics, influence, loading, Set.of()).settle();
  }

  /** Settles them on the deformed shape, by solving again until the axial forces stop changing. */
  public Solution secondOrder(Loading loading) {
    Settled settled = settle(loading);
    Prestress assumed = new Prestress(settled.solution());
    double previous = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Statics softened = statics.under(assumed, loading.name());
      settled = new Slackening(softened, new Influence(softened), loading, settled.idle()).settle();
      Prestress found = new Prestress(settled.solution());
      double change = found.distance(assumed);
      if (change <= CONVERGED || (change <= STALLED && change >= previous)) {
        return settled.solution().lightened(assumed);
      }
      previous = change;
      assumed = found;
    }
    throw new UnstableException(
        "No equilibrium was found under "
            + loading.name()
            + ": its axial forces keep changing, as they do close to the critical load.",
        List.of());
  }
}
