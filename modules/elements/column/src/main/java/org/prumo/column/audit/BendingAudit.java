package org.prumo.column.audit;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.column.forces.Acting;
import org.prumo.column.forces.Measure;
import org.prumo.column.forces.Worst;
import org.prumo.column.frame.Lift;
import org.prumo.concrete.api.ExponentRule;
import org.prumo.concrete.api.Flexure;
import org.prumo.concrete.api.InteractionSurface;
import org.prumo.concrete.api.Thrust;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.solver.api.Force;

/** Axial force with both moments, at each station of a lift and between its ends. */
public final class BendingAudit {
  /** Stands for the section between the ends, where slenderness does most. */
  private static final int BETWEEN = -1;

  private static final List<Force> READ = List.of(Force.N, Force.MY, Force.MZ);
  private static final double DIAGONAL = Math.sqrt(0.5);

  private static final double NEAR = 0.95;

  private final Demand demand;
  private final Fitted fitted;
  private final InteractionSurface surface;
  private final Bow aboutY;
  private final Bow aboutZ;
  private final double pull;
  private final int last;
  private final boolean uneven;
  private final List<Integer> places = new ArrayList<>();

  /** Design forces, with the share of the resistance that they use. */
  public record Point(Thrust thrust, double utilisation) {}

  /** The worst point of a lift, and where and when it acts. */
  public record Governing(Point point, int place, Acting acting) {}

  /** The pull is the tension that torsion adds to the bars. */
  public BendingAudit(Demand demand, Fitted fitted, double pull) {
    this.demand = demand;
    this.fitted = fitted;
    this.pull = pull;
    surface = fitted.surface();
    aboutY = demand.aboutY().with(fitted);
    aboutZ = demand.aboutZ().with(fitted);
    last = demand.forces().last();
    uneven = demand.basis().form() == ColumnRules.Form.OTHER;
    IntStream.rangeClosed(0, last).forEach(places::add);
    if (Stream.of(aboutY, aboutZ).anyMatch(bow -> bow.slender() && !bow.buckling().isUniform())) {
      places.add(BETWEEN);
    }
  }

  List<Bow> bows() {
    return List.of(aboutY, aboutZ);
  }

  private Measure measure(int place) {
    return Measure.of(
        place == BETWEEN ? List.of(0, last) : List.of(place),
        READ,
        acting -> point(acting, place).utilisation);
  }

  /** Whether it fails in a situation that the search has already met. It is quick. */
  public boolean isKnownToFail() {
    return places.stream().anyMatch(place -> demand.forces().isKnownToFail(measure(place)));
  }

  /** The worst of all combinations and patterns. */
  public Governing governing() {
    Governing governing = null;
    for (int place : places) {
      Worst worst = demand.forces().worst(measure(place));
      if (governing == null || Double.compare(worst.value(), governing.point.utilisation) > 0) {
        governing = new Governing(point(worst.acting(), place), place, worst.acting());
      }
    }
    return confirmed(Objects.requireNonNull(governing));
  }

  /** Where the table may lie outside a dented surface, a near thing is worked out exactly. */
  private Governing confirmed(Governing found) {
    Point point = found.point;
    if (demand.basis().laws().reduction().equals(Flexure.Reduction.NONE)
        || point.utilisation < NEAR
        || point.utilisation > 1
        || point.thrust.moment() == 0) {
      return found;
    }
    double exact =
        point.thrust.moment()
            / surface.section().resistance(point.thrust, Calculation.QUIET).moment();
    return exact > 1
        ? new Governing(new Point(point.thrust, exact), found.place, found.acting)
        : found;
  }

  /** The design forces of one situation, at each place. */
  public List<Point> points(Acting acting) {
    return places.stream().map(place -> point(acting, place)).toList();
  }

  private double axial(Acting acting, int place) {
    return place == BETWEEN
        ? Math.min(acting.get(0, Force.N), acting.get(last, Force.N))
        : acting.get(place, Force.N);
  }

  /** The moment from the analysis; between the ends, the larger of theirs. */
  private double analysed(Acting acting, int place, Force moment) {
    if (place != BETWEEN) {
      return acting.get(place, moment);
    }
    return acting.get(
        Math.abs(acting.get(0, moment)) > Math.abs(acting.get(last, moment)) ? 0 : last, moment);
  }

  private double design(Bow bow, Acting acting, int place, boolean imperfect, Calculation calc) {
    Force moment = bow.buckling().moment();
    double compression = -axial(acting, place);
    return place == BETWEEN
        ? bow.between(compression, acting.get(0, moment), acting.get(last, moment), imperfect, calc)
        : bow.at(compression, acting.get(place, moment), imperfect, calc);
  }

  /** The imperfection and the least moment act about one axis at a time. */
  private Point point(Acting acting, int place) {
    double plainY = design(aboutY, acting, place, false, Calculation.QUIET);
    double plainZ = design(aboutZ, acting, place, false, Calculation.QUIET);
    double fullY = design(aboutY, acting, place, true, Calculation.QUIET);
    double fullZ = design(aboutZ, acting, place, true, Calculation.QUIET);
    if (Double.isInfinite(fullY + fullZ)) {
      return new Point(
          new Thrust(
              axial(acting, place),
              analysed(acting, place, Force.MY),
              analysed(acting, place, Force.MZ)),
          Double.POSITIVE_INFINITY);
    }
    Point point = worse(signed(acting, place, fullY, plainZ), signed(acting, place, plainY, fullZ));
    if (uneven && place != BETWEEN) {
      point = worse(point, leastEitherWay(acting, place, plainY, plainZ));
    }
    if (aboutY.rules().hasLeastEllipse()) {
      double compression = Math.max(0, -axial(acting, place));
      double leastY =
          DIAGONAL * aboutY.rules().firstOrder(aboutY.strut(), compression, 0, Calculation.QUIET);
      double leastZ =
          DIAGONAL * aboutZ.rules().firstOrder(aboutZ.strut(), compression, 0, Calculation.QUIET);
      point =
          worse(
              point,
              signed(
                  acting,
                  place,
                  Math.max(plainY, leastY + bowed(aboutY, compression, place)),
                  Math.max(plainZ, leastZ + bowed(aboutZ, compression, place))));
    }
    return point;
  }

  /**
   * An uneven section takes each least moment both ways, since a pattern may cancel the analysed
   * one.
   */
  private Point leastEitherWay(Acting acting, int station, double sizeY, double sizeZ) {
    double n = axial(acting, station);
    double my = Math.copySign(sizeY, acting.get(station, Force.MY));
    double mz = Math.copySign(sizeZ, acting.get(station, Force.MZ));
    double leastY = aboutY.at(-n, 0, true, Calculation.QUIET);
    double leastZ = aboutZ.at(-n, 0, true, Calculation.QUIET);
    return worse(
        worse(pulled(n, leastY, mz), pulled(n, -leastY, mz)),
        worse(pulled(n, my, leastZ), pulled(n, my, -leastZ)));
  }

  /** A diagonal's share of the second-order moment that goes with the least one. */
  private static double bowed(Bow bow, double compression, int place) {
    return DIAGONAL
        * (place == BETWEEN
            ? bow.between(compression, 0, 0, false, Calculation.QUIET)
            : bow.at(compression, 0, false, Calculation.QUIET));
  }

  private static Point worse(Point one, Point other) {
    return Double.compare(one.utilisation, other.utilisation) >= 0 ? one : other;
  }

  /** On an uneven section, what is added to the analysed moment is tried both ways. */
  private Point signed(Acting acting, int place, double sizeY, double sizeZ) {
    double n = axial(acting, place);
    double analysedY = analysed(acting, place, Force.MY);
    double analysedZ = analysed(acting, place, Force.MZ);
    double my = Math.copySign(sizeY, analysedY);
    double mz = Math.copySign(sizeZ, analysedZ);
    Point point = pulled(n, my, mz);
    if (uneven) {
      double otherY = (place == BETWEEN ? 0 : 2 * analysedY) - my;
      double otherZ = (place == BETWEEN ? 0 : 2 * analysedZ) - mz;
      point =
          worse(
              worse(point, pulled(n, otherY, mz)),
              worse(pulled(n, my, otherZ), pulled(n, otherY, otherZ)));
    }
    return point;
  }

  private Point pulled(double n, double my, double mz) {
    Point point = new Point(new Thrust(n, my, mz), surface.utilisation(n, my, mz));
    return pull == 0
        ? point
        : worse(
            point, new Point(new Thrust(n + pull, my, mz), surface.utilisation(n + pull, my, mz)));
  }

  /** The sum of the code's simplified rule, for comparison. */
  public double exponentRule(Thrust thrust, Calculation calc) {
    return ExponentRule.sum(surface, thrust, aboutY.rules(), demand.basis().form(), calc);
  }

  Finding finding(Governing governing) {
    Lift lift = demand.lift();
    Point point = governing.point;
    Check check =
        Check.of(
            "Axial force and bending",
            Check.Kind.STRENGTH,
            aboutY.rules().clause(ColumnRules.Subject.INTERACTION),
            calc -> {
              if (calc.isRecording()) {
                show(governing, calc);
              }
              return comparison(point, calc);
            });
    double at =
        governing.place == BETWEEN
            ? (lift.from() + lift.to()) / 2
            : demand.forces().stations().get(governing.place).at();
    return Finding.of(
        check.at(at).curedBy("Enlarge the section, or use more bars or a stronger concrete."),
        governing.acting);
  }

  /**
   * The higher of two measures that reach 1 together: the moment against its resistance at this
   * axial force, and all three forces grown in proportion, which tells more near the squash load.
   */
  private Check.Comparison comparison(Point point, Calculation calc) {
    Thrust thrust = point.thrust;
    double resistance = Double.isFinite(point.utilisation) ? surface.resistance(thrust) : 0;
    if (resistance > 0 && thrust.moment() / resistance >= point.utilisation) {
      calc.remark("The check reads MRd from the table of the interaction surface.");
      return new Check.Comparison(thrust.moment(), resistance, KNM);
    }
    calc.remark(
        "The resistance is that with NEd, MyEd and MzEd growing in proportion, up to the interaction surface.");
    boolean axial = Math.abs(thrust.n()) * demand.basis().body().thickness() >= thrust.moment();
    double size = axial ? Math.abs(thrust.n()) : thrust.moment();
    return new Check.Comparison(
        size,
        point.utilisation == 0 ? surface.section().compression() : size / point.utilisation,
        axial ? KN : KNM);
  }

  private void show(Governing governing, Calculation calc) {
    Basis basis = demand.basis();
    calc.remark(
        demand.lift().name()
            + ", "
            + fitted.describe()
            + (governing.place == BETWEEN ? ", between its ends." : "."));
    aboutY.rules().thinFactor(basis.body().thickness(), calc);
    basis.clauses().bending().laws(basis.grades(), calc);
    for (Bow bow : bows()) {
      calc.remark("About " + bow.buckling().axis() + ":");
      bow.buckling().length(calc);
      bow.strut().slenderness(calc);
      if (demand.forces().compression() > 0) {
        bow.buckling().limit(bow.strut(), demand.forces().compression(), calc);
      }
      calc.remark(
          bow.slender()
              ? "The lift is slender."
              : "The lift is not slender, even under its greatest compression.");
      design(bow, governing.acting, governing.place, true, calc);
    }
    if (Double.isInfinite(governing.point.utilisation)) {
      return;
    }
    Thrust thrust = governing.point.thrust;
    calc.remark(
        "The imperfection and the least moment act about one axis at a time. The worst is:");
    if (pull > 0) {
      calc.given("Nt", pull, KN, "the bars' tension from torsion, added to NEd where it does harm");
    }
    calc.given("NEd", thrust.n(), KN, "tension positive");
    calc.given("MyEd", thrust.my(), KNM, "design moment about y");
    calc.given("MzEd", thrust.mz(), KNM, "design moment about z");
    calc.remark("By strain compatibility, at this axial force:");
    surface.section().resistance(thrust, calc);
    calc.remark("The simplified rule, for comparison:");
    exponentRule(thrust, calc);
  }
}
