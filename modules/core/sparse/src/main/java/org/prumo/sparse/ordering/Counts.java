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

  /**
   * Moves part of a list down to {@code kept}, leaving out items already seen with this mark, and
   * returns its new end.
   */
  public static int keepUnseen(int[] list, int from, int to, int kept, int[] seen, int mark) {
    int end = kept;
    for (int at = from; at < to; at++) {
      if (seen[list[at]] != mark) {
        seen[list[at]] = mark;
        list[end++] = list[at];
      }
    }
    return end;
  }
}
