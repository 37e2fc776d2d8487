package org.prumo.solver.eigen;

import java.util.List;
import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Response;

/** The response to a spectrum: every quantity is combined from its own values in the modes. */
record PeakResponse(List<Response> shapes, Cqc cqc, List<String> warnings) implements Response {
  @Override
  public Six displacement(int joint) {
    return peak(shapes.stream().map(shape -> shape.displacement(joint)).toList());
  }

  @Override
  public Six reaction(int joint) {
    return peak(shapes.stream().map(shape -> shape.reaction(joint)).toList());
  }

  private Six peak(List<Six> modal) {
    return Six.of(way -> cqc.peak(modal, six -> six.get(way)));
  }

  @Override
  public Vector totalReaction() {
    return cqc.peak(shapes.stream().map(Response::totalReaction).toList());
  }

  @Override
  public Diagram diagram(int bar) {
    return new PeakDiagram(shapes.stream().map(shape -> shape.diagram(bar)).toList(), cqc);
  }
}
