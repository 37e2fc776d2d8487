package org.prumo.solver.constraint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.prumo.solver.api.Bar;

/**
 * Orders bars as a truss would be erected: always the joint with the most bars to those already
 * placed (Tarjan and Yannakakis, 1984). Few variables are then ever left undecided, however the
 * frame was numbered, and the elimination stays sparse.
 */
final class GrowthOrder {
  private record Candidate(int joint, int ties, int arrival) {}

  private GrowthOrder() {}

  static List<Bar> of(List<Bar> bars, int joints) {
    List<List<Bar>> meeting = new ArrayList<>();
    for (int joint = 0; joint < joints; joint++) {
      meeting.add(new ArrayList<>());
    }
    for (Bar bar : bars) {
      meeting.get(bar.startJoint()).add(bar);
      meeting.get(bar.endJoint()).add(bar);
    }
    PriorityQueue<Candidate> waiting =
        new PriorityQueue<>(
            Comparator.comparingInt(Candidate::ties)
                .reversed()
                .thenComparingInt(Candidate::arrival));
    boolean[] placed = new boolean[joints];
    int[] ties = new int[joints];
    int arrivals = 0;
    List<Bar> ordered = new ArrayList<>();
    for (int seed = 0; seed < joints; seed++) {
      waiting.add(new Candidate(seed, 0, arrivals++));
      while (!waiting.isEmpty()) {
        int joint = waiting.remove().joint();
        for (Bar bar : placed[joint] ? List.<Bar>of() : meeting.get(joint)) {
          int other = bar.startJoint() == joint ? bar.endJoint() : bar.startJoint();
          if (placed[other]) {
            ordered.add(bar);
          } else {
            waiting.add(new Candidate(other, ++ties[other], arrivals++));
          }
        }
        placed[joint] = true;
      }
    }
    return ordered;
  }
}
