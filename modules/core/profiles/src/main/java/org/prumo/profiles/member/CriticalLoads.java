package org.prumo.profiles.member;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.DesignContext;
import org.prumo.model.api.Action;
import org.prumo.model.api.Member;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Force;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;

/**
 * The buckling analysis of a whole model under its permanent, imposed and snow loads, on all spans.
 */
record CriticalLoads(Mesh mesh, Response response, double factor) {

  static CriticalLoads of(DesignContext context) {
    return context.shared(
        CriticalLoads.class,
        CriticalLoads.class,
        () -> {
          Mesh mesh = context.mesh();
          Map<String, Double> factors = new LinkedHashMap<>();
          mesh.model().cases().values().stream()
              .filter(
                  loadCase ->
                      Set.of(Action.PERMANENT, Action.IMPOSED, Action.SNOW)
                          .contains(loadCase.action()))
              .forEach(loadCase -> factors.put(loadCase.id(), 1.0));
          Loading gravity = mesh.loading("gravity", factors);
          Structure structure = Solver.getDefault().prepare(mesh.frame(), Progress.NONE);
          double factor =
              structure.buckling(gravity, 1).stream()
                  .mapToDouble(BucklingMode::factor)
                  .findFirst()
                  .orElse(Double.POSITIVE_INFINITY);
          return new CriticalLoads(mesh, structure.nonlinear(gravity, false), factor);
        });
  }

  /**
   * The length of a pin-ended strut that buckles with the frame; none if gravity does not compress
   * it.
   */
  Optional<Double> length(Member member, double inertia) {
    double critical = -mesh.diagram(member, response).range(Force.N).min() * factor;
    return critical > 1e-9 && Double.isFinite(critical)
        ? Optional.of(PI * sqrt(mesh.elasticity(member).modulus() * inertia / critical))
        : Optional.empty();
  }
}
