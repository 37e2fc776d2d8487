package org.prumo.site.quake;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.prumo.design.api.Weights;
import org.prumo.model.api.Action;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Load;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Masses;
import org.prumo.site.shape.Setting;
import org.prumo.site.spi.Earthquake;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Modes;

/** The model's own seismic cases: spectra, and static forces. */
final class TypedShaking {
  /** As many as {@code analyse} finds when the model does not say. */
  private static final int MODES = 30;

  private final Setting setting;
  private final Earthquake quake;
  private final Quakes quakes;
  private @Nullable List<Modes.Mode> modes;

  TypedShaking(Setting setting, Earthquake quake, Quakes quakes) {
    this.setting = setting;
    this.quake = quake;
    this.quakes = quakes;
  }

  List<Component> components(List<LoadCase> typed) {
    setting
        .findings()
        .assume(
            "The model's seismic cases are design values for low ductility, and act with either sign. Those along one axis act in turn, with 30 % of one along each other axis.");
    return typed.stream()
        .map(each -> each.spectra().isEmpty() ? steady(each) : spectrum(each))
        .toList();
  }

  private Component steady(LoadCase loadCase) {
    setting
        .findings()
        .assume("Static seismic cases are taken to hold their own accidental torsion.");
    Loading loading = setting.mesh().loading(loadCase);
    List<Vector> forces = Weights.onJoints(setting.frame(), loading);
    Vector total = forces.stream().reduce(Vector.ZERO, Vector::plus);
    Vector direction =
        total.length() <= 1e-3 * forces.stream().mapToDouble(Vector::length).sum()
            ? Vector.ZERO
            : Stream.of(Vector.X, Vector.Y, Vector.Z)
                .max(Comparator.comparingDouble(axis -> Math.abs(axis.dot(total))))
                .orElseThrow();
    return component(
        loadCase, direction, new Shake.Steady(setting, loading, direction), Optional.empty());
  }

  private Component spectrum(LoadCase loadCase) {
    double[] masses = setting.mesh().masses();
    if (Arrays.stream(masses).allMatch(mass -> mass == 0)) {
      throw new InputException(
          "case "
              + loadCase.id()
              + " is a spectrum, which needs mass. Give nodes a mass, or give mass=\"1\" to the cases whose loads are mass.");
    }
    for (LoadCase each : setting.model().cases().values()) {
      if (each.action() == Action.PERMANENT && each.massFactor() == 0) {
        setting
            .findings()
            .assume(
                "Case "
                    + each.id()
                    + " gives no mass, so the model's spectra do not shake its load.");
      }
    }
    if (modes == null) {
      int count = setting.model().analysis().modes();
      modes = setting.ultimate().structure().modes(masses, count == 0 ? MODES : count).all();
    }
    Load.Spectrum spectrum = loadCase.spectra().get(0);
    Participation along = new Participation(setting, modes, masses, true, spectrum.direction());
    if (along.share() < Participation.ENOUGH) {
      setting
          .findings()
          .assume(
              "In case "
                  + loadCase.id()
                  + " the modes move "
                  + Unit.PERCENT.format(along.share())
                  + " of the mass. The rest takes the spectrum's greatest acceleration at shorter periods.");
    }
    double shortening = Stiffening.periodFactor(setting, quake, spectrum.direction());
    Shake shake =
        new Shake.Vibrating(
            setting,
            along,
            spectrum.direction(),
            period -> spectrum.acceleration(shortening * period),
            spectrum.damping());
    double[] pattern = new Masses(setting.mesh(), setting.base(), LoadCase::massFactor).pattern(1);
    return component(loadCase, spectrum.direction(), shake, Optional.of(pattern));
  }

  private Component component(
      LoadCase loadCase, Vector direction, Shake shake, Optional<double[]> pattern) {
    Optional<Heading> axis =
        Heading.axes(setting.frame()).stream()
            .filter(each -> each.along().equals(direction))
            .findFirst();
    if (axis.isEmpty() || setting.building().isEmpty()) {
      return new Component(direction, List.of(shake.made(loadCase, 1)));
    }
    Storeys storeys =
        new Storeys(setting, setting.building().get(), quake, axis.get(), shake, pattern);
    return quakes.component(loadCase, quake, axis.get(), shake, storeys, 1);
  }
}
