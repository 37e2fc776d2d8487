package org.prumo.column.frame;

import java.util.stream.IntStream;

/** Joints gathered into groups that share none. */
final class Groups {
  private final int[] parents;

  Groups(int joints) {
    parents = IntStream.range(0, joints).toArray();
  }

  void join(int one, int other) {
    int first = shortened(one);
    int second = shortened(other);
    parents[Math.max(first, second)] = Math.min(first, second);
  }

  private int shortened(int joint) {
    int root = of(joint);
    parents[joint] = root;
    return root;
  }

  /** The lowest joint of a joint's group. It changes nothing, so threads may share it. */
  int of(int joint) {
    int root = joint;
    while (parents[root] != root) {
      root = parents[root];
    }
    return root;
  }
}
