package org.prumo.analysis.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.prumo.analysis.api.Models.EI;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.prumo.analysis.spi.Attached;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Line;
import org.prumo.model.api.Load;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Node;
import org.prumo.model.api.Six;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;

/**
 * An element from outside the core, shaped like a pile under a cap, brings springs, a link and a
 * load.
 */
class AttachedTest {
  private static final double SOIL = 4000;

  private record Pile(Member shaft, Node head) implements Attached {
    @Override
    public String id() {
      return "F";
    }

    @Override
    public String type() {
      return "pile";
    }

    @Override
    public List<Member> members() {
      return List.of(shaft);
    }

    @Override
    public void attach(Attachments frame) {
      for (int i = 0; i <= 200; i++) {
        frame.spring(
            shaft.point(i * 0.1), Direction.UX, Unit.KN_PER_M.of(SOIL * (i == 0 ? 0.05 : 0.1)));
      }
      frame.spring(shaft.point(20), Direction.UZ, Double.POSITIVE_INFINITY);
      frame.link(List.of(head.position(), shaft.point(0)));
      frame.load("P", new Load.OnNode(head, new Six(Vector.X.times(Unit.KN.of(100)), Vector.ZERO)));
    }
  }

  @Test
  void itBendsLikeHetenyisSemiInfiniteBeam() {
    Model empty = Models.model("A 0 0 1", "", "", "", "<analysis plane='xz'/>");
    Member shaft =
        Member.straight(
            "F.pile1",
            new Line(Vector.ZERO, new Vector(0, 0, -20)),
            empty.sections().get("S"),
            empty.materials().get("M"));
    Model model =
        new Model(
            empty.source(),
            "",
            List.of(),
            empty.materials(),
            empty.sections(),
            List.of(),
            empty.nodes(),
            List.of(),
            Map.of("F", new Pile(shaft, empty.nodes().get("A"))),
            empty.cases(),
            Map.of(),
            empty.analysis(),
            List.of(),
            List.of());
    double beta = Math.pow(SOIL / (4 * EI), 0.25);
    assertThat(Models.analyse(model).results().get("P").diagram(shaft).displacement(0).x())
        .isCloseTo(2 * beta / SOIL * (100 + beta * 100), withinPercentage(0.2));
  }
}
