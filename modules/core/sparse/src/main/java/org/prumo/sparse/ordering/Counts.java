package org.prumo.sparse.ordering;

import java.util.Arrays;

/** Steps shared by the lists that are kept in plain arrays. */
public final class Counts {
  private Counts() {}

  /** Turns list i's length, held at i + 1, into its start, held at i, and returns a copy. */
  public static int[] accumulate(int[] starts) {
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    return starts.clone();
  }

  /** An array of links that lead nowhere: −1. */
  public static int[] unlinked(int size) {
    int[] links = new int[size];
    Arrays.fill(links, -1);
    return links;
  }
}
