package org.prumo.site.quake;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.prumo.design.api.MadeCase;
import org.prumo.design.api.ModalPeaks;
import org.prumo.design.api.Weights;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Vector;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Pushes;
import org.prumo.site.shape.Setting;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;

/** The ground's shaking along one direction, as it is analysed. Every result is a size. */
sealed interface Shake {
  /** The peak of a quantity that is linear in a response. */
  double peak(ToDoubleFunction<Response> quantity);

  /** The peaks of some sums of the forces along the direction, such as the storeys' shears. */
  double[] peaks(Function<IntToDoubleFunction, double[]> sums);

  /** The case that stands for it, with either sign. */
  MadeCase made(LoadCase loadCase, double factor);

  /** A loading that acts with either sign. */
  static MadeCase reversible(
      LoadCase loadCase, Loading loading, double factor, boolean bothPrincipal) {
    return new MadeCase.Static(
        loadCase,
        List.of(
            MadeCase.Alternative.of(loadCase.id(), loading, factor),
            new MadeCase.Alternative(
                loadCase.id() + " reversed",
                List.of(new MadeCase.Multiple(loading, -factor)),
                bothPrincipal)));
  }

  /** Static forces. */
  record Steady(Setting setting, Loading loading, Vector direction) implements Shake {
    @Override
    public double peak(ToDoubleFunction<Response> quantity) {
      return Math.abs(quantity.applyAsDouble(setting.ultimate().to(loading)));
    }

    @Override
    public double[] peaks(Function<IntToDoubleFunction, double[]> sums) {
      List<Vector> forces = Weights.onJoints(setting.frame(), loading);
      return Arrays.stream(sums.apply(joint -> forces.get(joint).dot(direction)))
          .map(Math::abs)
          .toArray();
    }

    @Override
    public MadeCase made(LoadCase loadCase, double factor) {
      return reversible(loadCase, loading, factor, true);
    }
  }

  /** Modes under a spectrum. */
  final class Vibrating implements Shake {
    private final Setting setting;
    private final Participation modes;
    private final Vector direction;
    private final DoubleUnaryOperator spectrum;
    private final double damping;
    private final ModalPeaks peaks;

    Vibrating(
        Setting setting,
        Participation modes,
        Vector direction,
        DoubleUnaryOperator spectrum,
        double damping) {
      this.setting = setting;
      this.modes = modes;
      this.direction = direction;
      this.spectrum = spectrum;
      this.damping = damping;
      this.peaks = modes.peaks(spectrum, damping);
    }

    @Override
    public double peak(ToDoubleFunction<Response> quantity) {
      return peaks.peak(modes.responses().stream().mapToDouble(quantity).toArray(), 0);
    }

    @Override
    public double[] peaks(Function<IntToDoubleFunction, double[]> sums) {
      List<double[]> modal =
          modes.shapes().stream().map(shape -> sums.apply(joint -> shape.forces()[joint])).toList();
      return IntStream.range(0, modal.get(0).length)
          .mapToDouble(i -> peaks.peak(modal.stream().mapToDouble(each -> each[i]).toArray(), 0))
          .toArray();
    }

    @Override
    public MadeCase made(LoadCase loadCase, double factor) {
      if (setting.mesh().isOneWay()) {
        setting
            .findings()
            .assume(
                "Modes do not add up with one-way bars or supports, so static forces stand for each spectrum: they follow the peak accelerations, and give the modal storey shears.");
        return reversible(loadCase, equivalent(loadCase.id()), factor, true);
      }
      return new MadeCase.Modal(
          loadCase,
          modes.responses(),
          modes.peaks(period -> factor * spectrum.applyAsDouble(period), damping),
          modes.shapes().stream().map(shape -> Arrays.stream(shape.forces()).sum()).toList());
    }

    private Loading equivalent(String name) {
      int joints = setting.frame().joints().size();
      double[] forces = peaks(force -> IntStream.range(0, joints).mapToDouble(force).toArray());
      if (setting.building().isPresent() && direction.z() == 0) {
        Building building = setting.building().get();
        double[] wanted = peaks(building::above);
        double[] given = building.above(joint -> forces[joint]);
        for (int joint = 0; joint < joints; joint++) {
          int tier = building.tierOf(joint);
          if (tier >= 0 && own(given, tier) > 0) {
            forces[joint] *= Math.max(0, own(wanted, tier)) / own(given, tier);
          }
        }
      }
      return Pushes.along(name, setting.frame(), direction, joint -> forces[joint]);
    }

    private static double own(double[] shears, int tier) {
      return shears[tier] - (tier + 1 < shears.length ? shears[tier + 1] : 0);
    }
  }
}
