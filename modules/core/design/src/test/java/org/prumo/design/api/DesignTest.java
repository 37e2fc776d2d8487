package org.prumo.design.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.openide.util.lookup.ServiceProvider;
import org.openide.util.lookup.ServiceProviders;
import org.prumo.analysis.api.Materials;
import org.prumo.analysis.api.Softening;
import org.prumo.analysis.api.Station;
import org.prumo.design.api.CombinationRule.Factors;
import org.prumo.design.spi.Chapter;
import org.prumo.design.spi.CombinationRules;
import org.prumo.design.spi.CombinationRules.Combinations;
import org.prumo.design.spi.DesignCode;
import org.prumo.design.spi.ElementDesigner;
import org.prumo.design.spi.StiffnessRules;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Action;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.model.spi.ElementType;
import org.prumo.model.spi.MemberAttributes;
import org.prumo.solver.api.Force;

/** The pipeline, with a code and an element that exist only here. */
class DesignTest {
  /** Combines permanent cases only. */
  @ServiceProvider(service = DesignCode.class)
  public static final class Toy implements DesignCode {
    private static final Attribute<Double> GAMMA =
        Attribute.positive("gamma", Unit.NONE, "Load factor.").orElse("2");

    @Override
    public String id() {
      return "toy";
    }

    @Override
    public String title() {
      return "A toy";
    }

    @Override
    public List<Attribute<Double>> parameters() {
      return List.of(GAMMA);
    }

    @Override
    public List<Object> rules(Fields parameters) {
      CombinationRules combining =
          cases ->
              new Combinations(
                  List.of(
                      CombinationRule.of(
                          "U",
                          LimitState.ULTIMATE,
                          Clause.NONE,
                          cases,
                          each ->
                              each.action() == Action.PERMANENT
                                  ? Factors.exactly(parameters.get(GAMMA))
                                  : Factors.ABSENT)),
                  List.of(),
                  List.of());
      return List.of(combining, (Materials) material -> new Elasticity(1, 0, 0, 0));
    }
  }

  private record Prop(String id, String type, List<Member> members) implements Element {}

  /** A member that resists 100 kN·m, and breaks its module if it is called Faulty. */
  @ServiceProviders({
    @ServiceProvider(service = ElementType.class),
    @ServiceProvider(service = ElementDesigner.class)
  })
  public static final class Props implements ElementType, ElementDesigner {
    @Override
    public Schema schema() {
      return Schema.of(type(), "").and(MemberAttributes.REQUIRED).and(MemberAttributes.OPTIONAL);
    }

    @Override
    public Element read(Fields fields, Scope scope) {
      return new Prop(
          fields.id(), type(), List.of(MemberAttributes.read(fields, scope, Material.class)));
    }

    @Override
    public String type() {
      return "prop";
    }

    @Override
    public ElementDesign design(Element element, DesignContext context) {
      if (element.id().equals("Faulty")) {
        throw new ArithmeticException("a slip");
      }
      double moment =
          context
              .envelope(element.members().get(0), LimitState.ULTIMATE)
              .largest(Force.MY, Station.after(0))
              .value();
      Check check =
          Check.of(
              "Bending",
              Check.Kind.STRENGTH,
              Clause.NONE,
              calc -> new Check.Comparison(moment, Unit.KNM.of(100), Unit.KNM));
      Map<String, Quantity> sags = new HashMap<>();
      for (LimitState state : List.of(LimitState.ULTIMATE, LimitState.PERMANENT)) {
        int tip = context.mesh().nodeJoints().get("B");
        sags.put(
            state.name(),
            new Quantity(
                context
                    .readings(
                        state,
                        Vector.ZERO,
                        response -> new double[] {response.displacement(tip).linear().z()})
                    .greatest(-1),
                Unit.MM));
      }
      return new ElementDesign(
          element, "", List.of(check), sags, Takeoff.NONE, List.of(), List::of, List::of);
    }
  }

  private static CodeDesign design(String more, Progress progress) {
    Model model =
        ModelFile.parse(
            """
        <prumo version='1'>
          <materials><elastic id='M' E='30000'/></materials><sections><rectangle id='S' b='0.3' h='0.5'/></sections>
          <nodes><node id='A'/><node id='B' x='4'/><node id='C' y='4'/></nodes>
          <supports><support node='A' fix='ux uy uz rx ry rz'/></supports>
          <elements><prop id='V' nodes='A B' section='S' material='M'/></elements>
          <cases><case id='G' action='permanent'><nodeLoad node='B' fz='-10'/></case></cases>%s
        </prumo>"""
                .formatted(more));
    return Design.of(model, List.of("toy"), progress).codes().get(0);
  }

  /** Halves the bending stiffness of a model that has a node called Cracked. */
  @ServiceProvider(service = Chapter.class)
  public static final class Cracking implements Chapter {
    @Override
    public Set<String> codes() {
      return Set.of("toy");
    }

    @Override
    public List<Attribute<Double>> parameters(String code) {
      return List.of();
    }

    @Override
    public List<Object> rules(String code, Fields parameters) {
      return List.of(
          (StiffnessRules)
              (role, material, model) ->
                  Optional.of(
                      new Softening.Share(1, model.nodes().containsKey("Cracked") ? 0.5 : 1)));
    }
  }

  @Test
  void reducedStiffnessAppliesAtTheUltimateStateAlone() {
    String more = "<nodes><node id='Cracked' z='9'/></nodes><analysis shearDeformation='false'/>";
    Map<String, Quantity> tip = design(more, Progress.NONE).element("V").values();
    double elastic = 10 * 64 / (3 * 3e7 * 0.3 * 0.125 / 12);
    assertThat(tip.get("PERMANENT").value()).isCloseTo(elastic, within(1e-9));
    assertThat(tip.get("ULTIMATE").value()).isCloseTo(2 * elastic / 0.5, within(1e-9));
  }

  @Test
  void anOverrideReachesTheCheckAndIsListed() {
    assertThat(design("", Progress.NONE).element("V").utilisation()).isCloseTo(0.8, within(1e-9));
    CodeDesign overridden =
        design(
            "<overrides><override code='toy' name='gamma' value='3'/></overrides>", Progress.NONE);
    assertThat(overridden.status()).isEqualTo(Status.FAIL);
    assertThat(overridden.code().overrides())
        .containsExactly("gamma = 3 instead of 2. Load factor.");
  }

  @Test
  void aCaseThatTheCodeLeavesOutIsNotAPass() {
    CodeDesign design =
        design(
            "<cases><case id='W' action='wind'><nodeLoad node='B' fz='-99'/></case></cases>",
            Progress.NONE);
    assertThat(design.element("V").status()).isEqualTo(Status.UNCHECKED);
    assertThat(design.checks().get(0).note()).contains("Case W");
  }

  @Test
  void aLoadOutOfAPlaneModelsPlaneIsNotAPass() {
    assertThat(
            design(
                    "<cases><case id='H' action='permanent'><nodeLoad node='B' fy='5'/></case></cases><analysis plane='xz'/>",
                    Progress.NONE)
                .status())
        .isEqualTo(Status.UNCHECKED);
  }

  @Test
  void aChordInARigidStoreyIsNotAPass() {
    String truss =
        "<nodes><node id='Ridge' x='2' z='1'/></nodes><elements><bar id='R' nodes='A Ridge B' section='S' material='M'/></elements>";
    assertThat(design(truss, Progress.NONE).status()).isEqualTo(Status.PASS);
    CodeDesign rigid =
        design(
            truss + "<storeys><storey id='1' z='0' diaphragm='rigid'/></storeys>", Progress.NONE);
    assertThat(rigid.element("V").governing().orElseThrow().note())
        .contains("hides the thrust of R");
  }

  @Test
  void aFaultInAModuleSparesTheOtherElements() {
    CodeDesign design =
        design(
            "<elements><prop id='Faulty' nodes='A C' section='S' material='M'/></elements>",
            Progress.NONE);
    assertThat(design.elements().values())
        .extracting(ElementDesign::status)
        .containsExactly(Status.PASS, Status.UNCHECKED);
  }

  @Test
  void itCanBeCancelled() {
    Progress cancelling =
        doing -> {
          if (doing.startsWith("Designing")) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> design("", cancelling)).isInstanceOf(CancellationException.class);
  }
}
