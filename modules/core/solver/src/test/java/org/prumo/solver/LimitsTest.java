package org.prumo.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.prumo.solver.Close.same;
import static org.prumo.solver.Sketch.force;
import static org.prumo.solver.Sketch.loading;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;
import org.prumo.solver.api.TooLargeException;

/** Cancelling, memory, and frames with next to nothing in them. */
class LimitsTest {
  @Test
  void everyAnalysisCanBeCancelledAtEveryReport() {
    RandomFrame frame = new RandomFrame(1).loadedTo(0.2);
    AtomicInteger left = new AtomicInteger(Integer.MAX_VALUE);
    Progress progress =
        doing -> {
          if (left.decrementAndGet() < 0) {
            throw new CancellationException(doing);
          }
        };
    Structure structure = Solver.getDefault().prepare(frame.sketch.frame(), progress);
    double[] masses = frame.random.doubles(frame.sketch.joints.size()).toArray();
    for (Runnable analysis :
        List.<Runnable>of(
            () -> Solver.getDefault().prepare(frame.sketch.frame(), progress),
            () -> structure.linear(List.of(frame.all())),
            () -> structure.nonlinear(frame.all(), true),
            () -> structure.buckling(frame.all(), 1),
            () -> structure.modes(masses, 2))) {
      left.set(Integer.MAX_VALUE);
      analysis.run();
      int reports = Integer.MAX_VALUE - left.get();
      assertThat(reports).isPositive();
      for (int allowed = 0; allowed < reports; allowed++) {
        left.set(allowed);
        assertThatThrownBy(analysis::run).isInstanceOf(CancellationException.class);
      }
    }
  }

  @Test
  void workTooLargeForTheHeapNamesTheSetting() {
    Structure structure = new RandomFrame(1).sketch.prepare();
    List<Loading> countless = Collections.nCopies(Integer.MAX_VALUE, loading());
    assertThatThrownBy(() -> structure.linear(countless))
        .isInstanceOf(TooLargeException.class)
        .hasMessageContaining("PRUMO_HEAP=");
  }

  @Test
  void emptyFrameSolves() {
    Structure structure = new Sketch().prepare();
    same(structure.nonlinear(loading(), true).totalReaction(), Vector.ZERO, 0);
    assertThat(structure.buckling(loading(), 1)).isEmpty();
    assertThat(structure.modes(new double[0], 3).all()).isEmpty();
  }

  @Test
  void loadThatIsNotANumberIsRefused() {
    assertThatThrownBy(() -> new RandomFrame(1).sketch.solve(force(2, Double.NaN, 0, 0)))
        .hasMessageContaining("not a finite number");
  }
}
