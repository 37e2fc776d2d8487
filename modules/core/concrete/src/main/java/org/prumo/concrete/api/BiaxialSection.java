package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.DEGREE;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.PER_MILLE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.prumo.concrete.mechanics.Meridian;
import org.prumo.concrete.mechanics.Roots;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Clause;

/** A reinforced section of any shape under axial force and two moments, by strain compatibility. */
public record BiaxialSection(Outline outline, List<SectionBar> bars, ColumnLaws code) {
  private static final int ANGLES = 48;

  /**
   * The moments along one direction that can act with an axial force.
   *
   * @param least zero, unless the bars lie so unevenly that the force needs a moment to centre it
   */
  public record Resistance(double least, double moment) {
    public static final Resistance NONE = new Resistance(0, 0);
  }

  private record Failed(Meridian meridian, double state, Thrust forces) {}

  public BiaxialSection {
    bars = List.copyOf(bars);
  }

  public double steel() {
    return bars.stream().mapToDouble(SectionBar::area).sum();
  }

  /** The greatest tension. */
  public double tension() {
    return meridian(0, 1, 1).forces(Meridian.TENSION).n();
  }

  /** The greatest compression that the code allows, as a size. */
  public double compression() {
    return -code.axialShare() * meridian(0, 1, 1).forces(Meridian.COMPRESSION).n();
  }

  /** Angles are taken on the section scaled to a square, so that a thin one is evenly covered. */
  Meridian meridian(double angle, double width, double depth) {
    return new Meridian(outline, bars, code, Math.sin(angle) / width, Math.cos(angle) / depth);
  }

  /**
   * The resistance along a moment's direction, at its axial force; about y if there is no moment.
   */
  public Resistance resistance(Thrust acting, Calculation calc) {
    if (acting.n() >= tension() || -acting.n() > compression()) {
      calc.remark("The section cannot bear this axial force, even without a moment.");
      return Resistance.NONE;
    }
    double my = acting.moment() == 0 ? 1 : acting.my() / acting.moment();
    double mz = acting.moment() == 0 ? 0 : acting.mz() / acting.moment();
    ToDoubleFunction<Failed> along = failed -> failed.forces.my() * my + failed.forces.mz() * mz;
    List<Failed> crossings = crossings(acting.n(), my, mz);
    crossings.sort(Comparator.comparingDouble(along));
    if (crossings.isEmpty() || along.applyAsDouble(crossings.get(crossings.size() - 1)) <= 0) {
      calc.remark("At this axial force the section resists no moment in this direction.");
      return Resistance.NONE;
    }
    Failed farthest = crossings.get(crossings.size() - 1);
    show(farthest, calc);
    return new Resistance(
        Math.max(0, along.applyAsDouble(crossings.get(0))),
        calc.step("MRd", "√(MRdy² + MRdz²)", along.applyAsDouble(farthest), KNM, Clause.NONE));
  }

  /** Where the line of a moment cuts the section's contour at an axial force. */
  private List<Failed> crossings(double axial, double my, double mz) {
    double width = outline.width();
    double depth = outline.depth();
    DoubleFunction<Failed> failure =
        angle -> {
          Meridian meridian = meridian(angle, width, depth);
          double state =
              Roots.between(
                  at -> meridian.forces(at).n() - axial, Meridian.TENSION, Meridian.COMPRESSION);
          return new Failed(meridian, state, meridian.forces(state));
        };
    DoubleUnaryOperator aside =
        angle -> {
          Thrust forces = failure.apply(angle).forces;
          return forces.mz() * my - forces.my() * mz;
        };
    List<Failed> found = new ArrayList<>();
    double step = 2 * Math.PI / ANGLES;
    double before = aside.applyAsDouble(step / 3);
    for (int i = 1; i <= ANGLES; i++) {
      double angle = step / 3 + i * step;
      double after = aside.applyAsDouble(angle);
      if ((before > 0) != (after > 0)) {
        found.add(failure.apply(Roots.between(aside, angle - step, angle)));
      }
      before = after;
    }
    return found;
  }

  private void show(Failed failed, Calculation calc) {
    Meridian.Strains strains = failed.meridian.strains(failed.state);
    double stretch = failed.meridian.barStrain(strains);
    calc.given(
        "αn",
        Math.rint(failed.meridian.angle() * 1e9) / 1e9,
        DEGREE,
        "from local y to the neutral axis, found by equilibrium");
    calc.given(
        "x", strains.face() / strains.curvature(), M, "its depth below the most compressed corner");
    calc.given("εc", -strains.face(), PER_MILLE, "at that corner");
    calc.given("εt", stretch, PER_MILLE, "in the deepest bars");
    code.reduction().factor(code.laws(), stretch, calc);
    calc.given("MRdy", Math.rint(failed.forces.my() * 1e9) / 1e9, KNM, "of the stresses, about y");
    calc.given("MRdz", Math.rint(failed.forces.mz() * 1e9) / 1e9, KNM, "of the stresses, about z");
  }
}
