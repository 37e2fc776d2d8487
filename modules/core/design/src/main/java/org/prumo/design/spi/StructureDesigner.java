package org.prumo.design.spi;

import java.util.List;
import java.util.function.Function;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.MadeCase;
import org.prumo.design.api.StructureDesign;
import org.prumo.design.api.Sway;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.Structure;

/**
 * Makes a code's actions on the structure as a whole, and checks the whole. Register one as a
 * service.
 */
public interface StructureDesigner {
  /**
   * A model's frame under one code, factorised with the stiffness of each limit state.
   *
   * @param mesh with the stiffness of the ultimate state
   */
  record Frames(
      Code code,
      Mesh mesh,
      Structure ultimate,
      Frame elasticFrame,
      Structure elastic,
      Progress progress) {}

  /** What the whole comes to, once the combinations are solved. */
  record Audit(List<Check> checks, List<String> assumptions, StructureDesign design) {}

  /**
   * The loads to design for.
   *
   * @param cases those that the code makes. One with the id of a seismic case stands for it
   * @param combinations of the model's cases and the made ones
   * @param sway whether the ultimate state is to be of second order, which it is if included
   */
  record Plan(
      List<MadeCase> cases,
      CombinationRules.Combinations combinations,
      Sway sway,
      Function<DesignContext, Audit> audit) {}

  Plan plan(Frames frames, CombinationRules rules);
}
