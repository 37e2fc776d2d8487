package org.prumo.column.audit;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.prumo.column.forces.Acting;
import org.prumo.column.forces.Measure;
import org.prumo.column.forces.Worst;
import org.prumo.column.model.Cage;
import org.prumo.column.steel.Layout;
import org.prumo.column.steel.Limb;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.api.SectionBar;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.api.Tube;
import org.prumo.concrete.api.Web;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.concrete.spi.ShearRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.concrete.spi.TorsionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.solver.api.Force;

/** Shear along both axes with torsion, on one truss. The two shears are added as an ellipse. */
public final class ShearAudit {
  private static final List<Force> READ = List.of(Force.N, Force.VY, Force.VZ, Force.T);

  /**
   * The torque up to which no detailing for torsion is asked, over fctm·A²/u: a quarter of
   * cracking.
   */
  private static final double SLIGHT_TORQUE = 0.12;

  private static final double WALL_DEPTH = 0.8;

  /** Below this utilisation, no combination can gain enough on the fan's to matter. */
  private static final double WORTH_CLIMBING = 0.5;

  private final Demand demand;
  private final Fitted fitted;
  private final ShearRules shear;
  private final TorsionRules torsion;
  private final Way alongZ;
  private final Way alongY;
  private final double slightTorque;

  /**
   * The web that bears the shear along one axis.
   *
   * @param legs of the ties that cross it; none across a wall
   * @param helped whether compression is counted on
   */
  private record Way(
      Force force, Shape shape, double d, double steel, double legs, boolean helped) {}

  /**
   * What the forces ask of the ties besides strength.
   *
   * @param spacing the greatest
   * @param pull the tension that torsion puts in the bars
   * @param links those that strength asks for along z
   */
  public record Needs(double spacing, double pull, double links) {}

  public ShearAudit(Demand demand, Fitted fitted) {
    this.demand = demand;
    this.fitted = fitted;
    shear = demand.clauses().shear();
    torsion = demand.clauses().torsion();
    alongZ = way(true);
    alongY = way(false);
    Shape tube = alongZ.shape;
    slightTorque =
        SLIGHT_TORQUE
            * demand.basis().elastic().tensile()
            * tube.area()
            * tube.area()
            / (2 * (tube.b() + tube.h()));
  }

  private Way way(boolean isZ) {
    Basis basis = demand.basis();
    Layout layout = fitted.layout();
    Force force = isZ ? Force.VZ : Force.VY;
    Limb limb = basis.limbs().get(isZ ? 0 : basis.limbs().size() - 1);
    double b = isZ ? limb.width() : limb.depth();
    double h = isZ ? limb.depth() : limb.width();
    double steel = fitted.measured().steel();
    if (basis.form() == ColumnRules.Form.CIRCLE) {
      return new Way(
          force,
          Shape.rectangle(Math.PI / 4 * h, h),
          h / 2 + (h - 2 * layout.edge()) / Math.PI,
          steel / 2,
          Math.PI / 2,
          true);
    }
    if (fitted.bars() instanceof Cage.Curtains wall) {
      return isZ
          ? new Way(
              force,
              Shape.rectangle(b, h),
              WALL_DEPTH * h,
              2 * wall.pairs() * BarRow.area(wall.diameter()),
              2,
              false)
          : new Way(force, Shape.rectangle(b, h), h - layout.edge(), steel / 2, 0, true);
    }
    List<SectionBar> face = layout.faces().get(isZ ? 0 : layout.faces().size() - 1).bars();
    long crossing =
        layout.crossTies().stream()
            .filter(tie -> tie.isAlongZ() == isZ && tie.span() > h - 2 * layout.edge() - 1e-6)
            .count();
    return new Way(
        force,
        Shape.rectangle(b, h),
        h - layout.edge(),
        face.size() * face.get(0).area(),
        2.0 + (double) crossing,
        true);
  }

  private Web web(Way way, Acting acting, int station) {
    double axial = acting.get(station, Force.N) * way.shape.area() / demand.basis().body().area();
    return new Web(
        way.shape,
        demand.basis().grades(),
        way.d,
        way.steel,
        way.helped ? axial : Math.max(0, axial));
  }

  private Tube tube(Web web) {
    return new Tube(web, fitted.layout().edge(), fitted.layout().cover() + fitted.tie() / 2);
  }

  /** One situation at one station, with the truss that suits it. */
  private final class Loaded {
    final Web webZ;
    final Web webY;
    final Tube tube;
    final double vz;
    final double vy;
    final double torque;
    final Truss truss;

    Loaded(Acting acting, int station) {
      webZ = web(alongZ, acting, station);
      webY = web(alongY, acting, station);
      tube = tube(webZ);
      vz = Math.abs(acting.get(station, Force.VZ));
      vy = Math.abs(acting.get(station, Force.VY));
      double acts = Math.abs(acting.get(station, Force.T));
      torque =
          acts > 1e-3 * slightTorque && acts > torsion.negligible(tube, vz, Calculation.QUIET)
              ? acts
              : 0;
      truss =
          shear.addsConcrete()
              ? Truss.of(1)
              : Truss.flattest(
                  shear.flattestStrut(),
                  Truss.UPRIGHT,
                  struts(Truss.of(1), Calculation.QUIET) / 2 + 1e-9);
    }

    double struts(Truss tried, Calculation calc) {
      calc.remark("Along z:");
      calc.given("Vz", vz, KN, "factored shear");
      double z =
          torque > 0
              ? torsion.interaction(tube, tried, vz, torque, calc)
              : vz / shear.crushing(webZ, tried, calc);
      calc.given("uz", z, NONE, "the share used, with any torque");
      calc.remark("Along y:");
      double y = calc.given("Vy", vy, KN, "factored shear") / shear.crushing(webY, tried, calc);
      calc.given("uy", y, NONE, "the share used");
      return calc.step("u", "√(uy² + uz²)", Math.sqrt(y * y + z * z), NONE, Clause.NONE);
    }

    double ties(double spacing, Calculation calc) {
      double leg = BarRow.area(fitted.tie()) / spacing;
      double twisted = torque > 0 ? torsion.needed(tube, truss, torque, calc).leg() : 0;
      calc.remark("Along z, with the ties that torsion leaves:");
      double z =
          calc.given(
              "uz", share(alongZ, webZ, vz, leg, twisted, calc), NONE, "Vz over that resistance");
      calc.remark("Along y:");
      double y =
          calc.given(
              "uy", share(alongY, webY, vy, leg, twisted, calc), NONE, "Vy over that resistance");
      double both = calc.step("u", "√(uy² + uz²)", Math.sqrt(y * y + z * z), NONE, Clause.NONE);
      return torque > 0
          ? Math.max(
              both,
              calc.given("ut", twisted / leg, NONE, "the share of an outer leg that torsion takes"))
          : both;
    }

    private double share(
        Way way, Web web, double acting, double leg, double twisted, Calculation calc) {
      calc.given(way.force.key(), acting, KN, "factored shear");
      double links = Math.max(0, way.legs * leg - Math.min(2, way.legs) * twisted);
      double resistance =
          links == 0 ? shear.withoutLinks(web, calc) : shear.resistance(web, truss, links, calc);
      return acting < 1e-12 ? 0 : acting / resistance;
    }

    /** A web that needs links must have a beam's least, at a beam's spacing. */
    double spacing(Way way, Web web, double acting) {
      if (way.legs == 0
          || acting
              <= (shear.addsConcrete() ? 0.5 : 1) * shear.withoutLinks(web, Calculation.QUIET)) {
        return Double.POSITIVE_INFINITY;
      }
      return Math.min(
          shear.spacingAlong(web, truss, acting, Calculation.QUIET),
          way.legs * BarRow.area(fitted.tie()) / shear.leastLinks(web, truss, Calculation.QUIET));
    }
  }

  /**
   * Shear is the same all along a lift with no load on it, and the top has the least compression.
   */
  private List<Integer> stations() {
    int last = demand.forces().last();
    return last > 1
        ? IntStream.rangeClosed(0, last).boxed().toList()
        : List.of(demand.lift().rising() ? last : 0);
  }

  public Needs needs() {
    double spacing = Double.POSITIVE_INFINITY;
    double steel = 0;
    double links = 0;
    for (int station : stations()) {
      for (Acting acting : demand.forces().shearFan()) {
        Loaded loaded = new Loaded(acting, station);
        spacing =
            Math.min(
                spacing,
                Math.min(
                    loaded.spacing(alongZ, loaded.webZ, loaded.vz),
                    loaded.spacing(alongY, loaded.webY, loaded.vy)));
        if (demand.basis().body().wall()) {
          links =
              Math.max(
                  links,
                  shear.linksNeeded(loaded.webZ, loaded.truss, loaded.vz, Calculation.QUIET));
        }
        if (loaded.torque > 0) {
          steel =
              Math.max(
                  steel,
                  torsion
                      .needed(loaded.tube, loaded.truss, loaded.torque, Calculation.QUIET)
                      .longitudinal());
        }
        if (loaded.torque > slightTorque) {
          TorsionRules.Steel least =
              torsion.least(loaded.tube, loaded.truss, loaded.torque, Calculation.QUIET);
          spacing =
              Math.min(
                  spacing,
                  Math.min(
                      torsion.linkSpacing(loaded.tube, Calculation.QUIET),
                      BarRow.area(fitted.tie()) / least.leg()));
          steel = Math.max(steel, least.longitudinal());
        }
      }
    }
    return new Needs(
        spacing,
        steel * demand.clauses().concrete().tieStress(demand.basis().grades(), Calculation.QUIET),
        links);
  }

  private record Found(Worst worst, int station) {}

  private Found worst(ToDoubleFunction<Loaded> used) {
    Found found = null;
    for (int station : stations()) {
      Measure measure =
          Measure.of(
              List.of(station), READ, acting -> used.applyAsDouble(new Loaded(acting, station)));
      Worst worst = demand.forces().worstKnown(measure);
      worst = worst.value() < WORTH_CLIMBING ? worst : demand.forces().worst(measure);
      if (found == null || Worst.BY_VALUE.compare(worst, found.worst) > 0) {
        found = new Found(worst, station);
      }
    }
    return Objects.requireNonNull(found);
  }

  /** Whether ties at a spacing are strong enough. */
  public boolean holds(double spacing) {
    return worst(loaded -> loaded.ties(spacing, Calculation.QUIET)).worst.value() <= 1;
  }

  List<Finding> findings(double spacing) {
    return List.of(
        finding(
            "Shear and torsion",
            Topic.SHEAR_LINKS,
            "Use thicker or closer ties, or enlarge the section.",
            (loaded, calc) -> loaded.ties(spacing, calc)),
        finding(
            "Strut crushing",
            Topic.SHEAR_CRUSHING,
            "Enlarge the section, or use a stronger concrete.",
            (loaded, calc) -> loaded.struts(loaded.truss, calc)));
  }

  private Finding finding(
      String name, Topic topic, String cure, ToDoubleBiFunction<Loaded, Calculation> used) {
    Found found = worst(loaded -> used.applyAsDouble(loaded, Calculation.QUIET));
    Loaded loaded = new Loaded(found.worst.acting(), found.station);
    Check check =
        Check.of(
            name,
            Check.Kind.STRENGTH,
            demand.clauses().concrete().clause(topic),
            calc -> {
              calc.given(
                  "T",
                  Math.abs(found.worst.acting().get(found.station, Force.T)),
                  KNM,
                  "factored torque");
              double share = used.applyAsDouble(loaded, calc);
              double resultant = Math.hypot(loaded.vy, loaded.vz);
              return resultant < 1e-6 || loaded.torque > slightTorque
                  ? new Check.Comparison(Math.min(share, Check.MOST_UTILISATION), 1, NONE)
                  : new Check.Comparison(resultant, resultant / share, KN);
            });
    return Finding.of(
        check.at(demand.forces().stations().get(found.station).at()).curedBy(cure),
        found.worst.acting());
  }
}
