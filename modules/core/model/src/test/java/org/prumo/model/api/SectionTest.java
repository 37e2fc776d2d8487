package org.prumo.model.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Constants against the polygon formulas, which share nothing with the sections' own. */
class SectionTest {
  static Stream<Section> sections() {
    return Stream.of(
        new Section.Rectangle("R", 0.2, 0.5),
        new Section.Tee("T", 0.2, 0.6, 1.1, 0.12, false),
        new Section.Tee("L", 0.25, 0.5, 0.7, 0.1, true));
  }

  @ParameterizedTest
  @MethodSource("sections")
  void theOutlineIsCentredAndHasTheSameConstants(Section section) {
    double[] sums = new double[5];
    List<Vector> outline = section.outline();
    for (int i = 0; i < outline.size(); i++) {
      Vector a = outline.get(i);
      Vector b = outline.get((i + 1) % outline.size());
      double cross = a.y() * b.z() - b.y() * a.z();
      sums[0] += cross / 2;
      sums[1] += cross * (a.z() * a.z() + a.z() * b.z() + b.z() * b.z()) / 12;
      sums[2] += cross * (a.y() * a.y() + a.y() * b.y() + b.y() * b.y()) / 12;
      sums[3] += cross * (a.y() + b.y());
      sums[4] += cross * (a.z() + b.z());
    }
    Section.Constants own = section.constants();
    assertThat(sums)
        .containsExactly(new double[] {own.area(), own.iy(), own.iz(), 0, 0}, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.1406", "2, 0.229", "10, 0.312"})
  void torsionFollowsTimoshenkosTable(double ratio, double coefficient) {
    assertThat(new Section.Rectangle("R", ratio, 1).constants().j() / ratio)
        .isCloseTo(coefficient, within(5e-4));
  }

  @Test
  void localAxesFollowTheConvention() {
    assertThat(Axes.along(Vector.Y, 0).y().distance(Vector.X.times(-1))).isLessThan(1e-12);
    assertThat(Axes.along(new Vector(0, 1e-5, 3), 0).y().distance(Vector.Y)).isLessThan(1e-5);
    assertThat(Axes.along(Vector.X, Math.PI / 2).y().distance(Vector.Z)).isLessThan(1e-12);
  }
}
