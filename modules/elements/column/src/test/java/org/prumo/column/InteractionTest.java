package org.prumo.column;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.prumo.column.model.Cage;
import org.prumo.column.steel.Layouts;
import org.prumo.concrete.api.BiaxialSection;
import org.prumo.concrete.api.ColumnLaws;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.InteractionSurface;
import org.prumo.concrete.api.Layer;
import org.prumo.concrete.api.Outline;
import org.prumo.concrete.api.RcSection;
import org.prumo.concrete.api.SectionBar;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.Thrust;
import org.prumo.concrete.spi.BendingRules;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.model.api.Section;

/**
 * The section mechanics against closed forms and a sum over fibres that shares no code with them.
 */
class InteractionTest {
  private static final Grades GRADES = Grades.of(30, 500);

  private static ColumnLaws laws(String id, Grades grades) {
    Code code = Code.named(id);
    return code.rules(ColumnRules.class)
        .orElseThrow()
        .laws(code.rules(BendingRules.class).orElseThrow().laws(grades, Calculation.QUIET));
  }

  private static BiaxialSection section(String code, Section shape, Cage.Bars bars, Grades grades) {
    return new BiaxialSection(
        Outline.of(shape),
        Layouts.of(shape, bars, 0.008, 0, 0.03).orElseThrow().bars(),
        laws(code, grades));
  }

  private static List<BiaxialSection> sections(String code, Grades grades) {
    return List.of(
        section(code, new Section.Rectangle("", 0.3, 0.5), new Cage.Grid(0.02, 2, 3), grades),
        section(code, new Section.Circle("", 0.5), new Cage.Ring(0.02, 8), grades),
        section(
            code,
            new Section.Tee("", 0.2, 0.6, 0.5, 0.2, true),
            new Cage.Grid(0.016, 3, 4),
            grades),
        section(
            code,
            new Section.Rectangle("", 0.2, 4),
            new Cage.Curtains(0.016, 3, 0.01, 0.25),
            grades));
  }

  /** C30 and B500 to the Eurocode, with the top corner crushing and the neutral axis at a depth. */
  private static Thrust byFibres(BiaxialSection section, double angle, double share) {
    Outline outline = section.outline();
    ToDoubleBiFunction<Double, Double> height = (y, z) -> y * Math.sin(angle) + z * Math.cos(angle);
    double[] heights =
        outline.corners().stream()
            .mapToDouble(at -> height.applyAsDouble(at.y(), at.z()))
            .sorted()
            .toArray();
    double top = heights[heights.length - 1];
    double x = share * (top - heights[0]);
    ToDoubleBiFunction<Double, Double> strain =
        (y, z) -> 0.0035 * (1 - (top - height.applyAsDouble(y, z)) / x);
    double left = outline.corners().stream().mapToDouble(Outline.Corner::y).min().orElseThrow();
    double bottom = outline.corners().stream().mapToDouble(Outline.Corner::z).min().orElseThrow();
    double cell = 0.002;
    double[] sums = new double[3];
    for (double y = left + cell / 2; y < left + outline.width(); y += cell) {
      for (double z = bottom + cell / 2; z < bottom + outline.depth(); z += cell) {
        double ratio = Math.min(1, strain.applyAsDouble(y, z) / 0.002);
        if (ratio > 0 && isInside(outline.corners(), y, z)) {
          add(sums, 20 * ratio * (2 - ratio) * cell * cell, y, z);
        }
      }
    }
    for (SectionBar bar : section.bars()) {
      add(
          sums,
          bar.area()
              * Math.max(
                  -500 / 1.15,
                  Math.min(500 / 1.15, 200_000 * strain.applyAsDouble(bar.y(), bar.z()))),
          bar.y(),
          bar.z());
    }
    return new Thrust(-sums[0], sums[1], sums[2]);
  }

  private static boolean isInside(List<Outline.Corner> corners, double y, double z) {
    boolean inside = false;
    Outline.Corner from = corners.get(corners.size() - 1);
    for (Outline.Corner to : corners) {
      if ((from.z() > z) != (to.z() > z)
          && y < from.y() + (to.y() - from.y()) * (z - from.z()) / (to.z() - from.z())) {
        inside = !inside;
      }
      from = to;
    }
    return inside;
  }

  private static void add(double[] sums, double force, double y, double z) {
    sums[0] += force;
    sums[1] += force * z;
    sums[2] += force * y;
  }

  @Test
  void agreesWithFibresAtAnyAngle() {
    for (BiaxialSection section : sections("ec", GRADES)) {
      for (double angle : List.of(0.4, 2.0, 4.0)) {
        Thrust failing = byFibres(section, angle, angle / 6 + 0.25);
        assertThat(section.resistance(failing, Calculation.QUIET).moment())
            .isCloseTo(failing.moment(), withinPercentage(0.3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"ec,30,0.999", "ec,80,0.997", "nbr,30,0.999", "us,30,0.98"})
  void theTableLiesInsideTheTrueSurfaceUnlessPhiDentsIt(String code, double fck, double least) {
    Random random = new Random(5);
    for (BiaxialSection section : sections(code, Grades.of(fck, 500))) {
      InteractionSurface surface = new InteractionSurface(section);
      for (int i = 0; i < 15; i++) {
        double n =
            0.9
                * (section.tension()
                    - random.nextDouble() * (section.tension() + section.compression()));
        double angle = 2 * Math.PI * random.nextDouble();
        Thrust along =
            new Thrust(
                n,
                section.outline().depth() * Math.cos(angle),
                section.outline().width() * Math.sin(angle));
        double scale = section.resistance(along, Calculation.QUIET).moment() / along.moment();
        assertThat(surface.utilisation(n, scale * along.my(), scale * along.mz()))
            .isBetween(least, 1.02);
      }
    }
  }

  @Test
  void squashLoadsFollowEachCode() {
    double steel = 6 * Math.PI * 1e-4;
    assertThat(sections("ec", GRADES).get(0).compression())
        .isCloseTo(0.15 * 20 + steel * 400, within(1e-9));
    assertThat(sections("nbr", GRADES).get(0).compression())
        .isCloseTo(0.15 * 0.85 * 30 / 1.4 + steel * 420, within(1e-9));
    BiaxialSection us = sections("us", GRADES).get(0);
    assertThat(us.compression())
        .isCloseTo(0.8 * 0.65 * (0.85 * 30 * (0.15 - steel) + 500 * steel), within(1e-9));
    assertThat(us.tension()).isCloseTo(0.9 * 500 * steel, within(1e-9));
    assertThat(new InteractionSurface(us).utilisation(-us.compression(), 0, 0))
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void oneAxisAgreesWithTheBeamRules() {
    for (String id : List.of("ec", "us")) {
      double arm = 0.25 - 0.048;
      double pair = 2 * Math.PI * 1e-4;
      RcSection beam =
          new RcSection(
              Shape.rectangle(0.3, 0.5),
              GRADES,
              List.of(
                  new Layer(0.25 - arm, pair), new Layer(0.25, pair), new Layer(0.25 + arm, pair)));
      for (double n : List.of(0.3, 0.0, -0.6, -1.5)) {
        assertThat(
                sections(id, GRADES)
                    .get(0)
                    .resistance(new Thrust(n, 1, 0), Calculation.QUIET)
                    .moment())
            .isCloseTo(
                Code.named(id)
                    .rules(BendingRules.class)
                    .orElseThrow()
                    .resistance(beam, n, Calculation.QUIET)
                    .moment(),
                withinPercentage(0.01));
      }
    }
  }
}
