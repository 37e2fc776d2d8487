package org.prumo.solver.statics;

import java.util.Arrays;
import java.util.List;
import org.prumo.solver.api.FrameLoad;

/** The loads of one loading that act on bars, found by bar. Unloaded bars take no room. */
final class BarLoads {
  static final BarLoads NONE = new BarLoads(List.of());

  private final List<FrameLoad> loads;
  private final int[] bars;
  private final int[] starts;

  BarLoads(List<FrameLoad> all) {
    long[] keys = new long[all.size()];
    int count = 0;
    for (int i = 0; i < keys.length; i++) {
      long bar = barOf(all.get(i));
      if (bar >= 0) {
        keys[count++] = (bar << Integer.SIZE) | i;
      }
    }
    Arrays.sort(keys, 0, count);
    FrameLoad[] sorted = new FrameLoad[count];
    int[] found = new int[count];
    int[] firsts = new int[count + 1];
    int loaded = 0;
    for (int i = 0; i < count; i++) {
      sorted[i] = all.get((int) keys[i]);
      int bar = barOf(sorted[i]);
      if (loaded == 0 || found[loaded - 1] != bar) {
        found[loaded] = bar;
        firsts[loaded++] = i;
      }
    }
    firsts[loaded] = count;
    loads = Arrays.asList(sorted);
    bars = Arrays.copyOf(found, loaded);
    starts = Arrays.copyOf(firsts, loaded + 1);
  }

  private static int barOf(FrameLoad load) {
    if (load instanceof FrameLoad.Distributed line) {
      return line.bar();
    }
    if (load instanceof FrameLoad.Concentrated point) {
      return point.bar();
    }
    return load instanceof FrameLoad.Strain strain ? strain.bar() : -1;
  }

  /** The bars that have loads, ascending. */
  int[] bars() {
    return bars;
  }

  List<FrameLoad> on(int bar) {
    int at = Arrays.binarySearch(bars, bar);
    return at < 0 ? List.of() : loads.subList(starts[at], starts[at + 1]);
  }
}
