package org.prumo.analysis.mesh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.prumo.analysis.api.Junction;
import org.prumo.analysis.api.Patch;
import org.prumo.model.api.Member;
import org.prumo.model.api.Support;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;

/** Where members meet supports and each other, and the spans between those places. */
public final class Spans {
  private record Span(String label, Vector centre) {}

  private final Frame frame;
  private final Map<String, List<Junction>> junctions = new HashMap<>();
  private final Span[] spanOfBar;

  public Spans(Framing framing) {
    frame = framing.frame();
    spanOfBar = new Span[frame.bars().size()];
    Map<Integer, List<Junction.Meeting>> meetings = new HashMap<>();
    for (Run run : framing.runs().values()) {
      joints(run)
          .forEach(
              (at, joint) ->
                  meetings
                      .computeIfAbsent(joint, key -> new ArrayList<>())
                      .add(new Junction.Meeting(run.element(), run.member(), at)));
    }
    for (Run run : framing.runs().values()) {
      List<Junction> found = new ArrayList<>();
      joints(run)
          .forEach(
              (at, joint) -> {
                List<Junction.Meeting> others =
                    meetings.getOrDefault(joint, List.of()).stream()
                        .filter(other -> !other.member().id().equals(run.member().id()))
                        .toList();
                List<Support> supports = framing.supportsAt(joint);
                if (!others.isEmpty() || !supports.isEmpty() || framing.isLinked(joint)) {
                  found.add(new Junction(at, supports, others, framing.isLinked(joint)));
                }
              });
      junctions.put(run.member().id(), List.copyOf(found));
      nameSpans(run, found);
    }
  }

  private Map<Double, Integer> joints(Run run) {
    Map<Double, Integer> joints = new LinkedHashMap<>();
    joints.put(0.0, frame.bars().get(run.pieces().get(0).bar()).startJoint());
    run.pieces().forEach(piece -> joints.put(piece.to(), frame.bars().get(piece.bar()).endJoint()));
    return joints;
  }

  private void nameSpans(Run run, List<Junction> found) {
    double length = run.pieces().get(run.pieces().size() - 1).to();
    double[] ends =
        DoubleStream.concat(DoubleStream.of(0, length), found.stream().mapToDouble(Junction::at))
            .distinct()
            .sorted()
            .toArray();
    int span = 1;
    for (Run.Piece piece : run.pieces()) {
      if (piece.to() > ends[span]) {
        span++;
      }
      spanOfBar[piece.bar()] =
          new Span(
              run.member().id() + (ends.length > 2 ? ":" + span : ""),
              run.member().point((ends[span - 1] + ends[span]) / 2));
    }
  }

  public List<Junction> junctions(Member member) {
    return junctions.getOrDefault(member.id(), List.of());
  }

  /** A loading, parted by the span or the node that each load is on. */
  public List<Patch> patches(Loading loading) {
    Map<Span, List<FrameLoad>> parted = new LinkedHashMap<>();
    loading
        .loads()
        .forEach(load -> parted.computeIfAbsent(span(load), key -> new ArrayList<>()).add(load));
    return parted.entrySet().stream()
        .map(
            part ->
                new Patch(
                    part.getKey().label(), part.getKey().centre(), List.copyOf(part.getValue())))
        .toList();
  }

  private Span span(FrameLoad load) {
    if (load instanceof FrameLoad.Distributed line) {
      return spanOfBar[line.bar()];
    }
    if (load instanceof FrameLoad.Concentrated point) {
      return spanOfBar[point.bar()];
    }
    if (load instanceof FrameLoad.Strain strain) {
      return spanOfBar[strain.bar()];
    }
    Joint joint =
        frame
            .joints()
            .get(
                load instanceof FrameLoad.OnJoint force
                    ? force.joint()
                    : ((FrameLoad.GroundMotion) load).joint());
    return new Span(joint.name(), joint.position());
  }
}
