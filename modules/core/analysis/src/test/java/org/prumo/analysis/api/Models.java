package org.prumo.analysis.api;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Words;
import org.prumo.solver.api.Diagram;

/**
 * Small models with one material and one section: EA = 2e6 kN, EI = 2e4 kN·m², 1 kN/m of weight.
 */
final class Models {
  static final double EI = 2e4;
  static final String FIXED = "fix='ux uy uz rx ry rz'";
  static final Materials NO_CODE =
      material -> {
        throw new AssertionError("An elastic material needs no code");
      };

  private Models() {}

  /** Nodes are written as "A 0 0 0; B 4 0 0". The loads are those of case P. */
  static Model model(String nodes, String supports, String elements, String loads, String more) {
    String points =
        Arrays.stream(nodes.split(";"))
            .map(
                node ->
                    "<node id='%s' x='%s' y='%s' z='%s'/>".formatted(Words.split(node).toArray()))
            .collect(Collectors.joining());
    return ModelFile.parse(
        """
        <prumo version='1'>
          <materials><elastic id='M' E='200000' weight='100'/></materials>
          <sections><general id='S' A='0.01' Iy='1e-4' Iz='1e-4' J='1e-4'/></sections>
          <nodes>%s</nodes><supports>%s</supports><elements>%s</elements>
          <cases><case id='P' action='permanent'>%s</case></cases>%s
        </prumo>"""
            .formatted(
                points,
                supports,
                elements.replace("<bar ", "<bar section='S' material='M' "),
                loads,
                more));
  }

  static Analysis analyse(Model model) {
    return Analysis.of(model, NO_CODE, Progress.NONE);
  }

  static Result solve(String nodes, String supports, String elements, String loads) {
    return analyse(model(nodes, supports, elements, loads, "")).results().get("P");
  }

  static Diagram diagram(Result result, String member) {
    return result.diagram(
        result.mesh().members().stream()
            .filter(each -> each.id().equals(member))
            .findFirst()
            .orElseThrow());
  }

  static double reaction(Result result, String node, Direction direction) {
    return Unit.KN.express(result.reactions().get(node).get(direction));
  }
}
