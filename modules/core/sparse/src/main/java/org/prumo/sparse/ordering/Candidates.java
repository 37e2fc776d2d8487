package org.prumo.sparse.ordering;

/** The nodes still to be eliminated, in buckets by score. Of equals, the newest comes first. */
final class Candidates {
  /** Circular lists: the nodes come first in these arrays, then a head for each bucket. */
  private final int[] next;

  private final int[] previous;
  private final int firstHead;
  private int lowestHead;

  Candidates(int nodes, int highestScore) {
    firstHead = nodes;
    lowestHead = nodes;
    next = new int[nodes + highestScore + 1];
    for (int head = firstHead; head < next.length; head++) {
      next[head] = head;
    }
    previous = next.clone();
  }

  void add(int node, int score) {
    int head = Math.min(firstHead + score, next.length - 1);
    int first = next[head];
    next[node] = first;
    previous[node] = head;
    previous[first] = node;
    next[head] = node;
    lowestHead = Math.min(lowestHead, head);
  }

  void remove(int node) {
    next[previous[node]] = next[node];
    previous[next[node]] = previous[node];
  }

  int takeBest() {
    while (next[lowestHead] == lowestHead) {
      lowestHead++;
    }
    int node = next[lowestHead];
    remove(node);
    return node;
  }
}
