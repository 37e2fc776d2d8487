package org.prumo.analysis.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.prumo.model.api.Combination;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Load;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.solver.api.BucklingMode;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Modes;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;
import org.prumo.solver.api.UnstableException;

/** One run of {@link Analysis#of}. */
final class Analyser {
  private static final int BUCKLING_SHAPES = 3;
  private static final int MODES_FOR_A_SPECTRUM = 30;
  private static final double ENOUGH_MASS = 0.9;

  private final Mesh mesh;
  private final Model model;
  private final Progress progress;
  private final Structure structure;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, Spectral> spectra = new HashMap<>();
  private final Map<String, Result> results = new LinkedHashMap<>();

  Analyser(Mesh mesh, Progress progress) {
    this.mesh = mesh;
    this.model = mesh.model();
    this.progress = progress;
    this.structure = Solver.getDefault().prepare(mesh.frame(), progress);
  }

  Analysis run() {
    notes.addAll(mesh.notes());
    List<Modes.Mode> modes = vibrate();
    List<Loading> cases = model.cases().values().stream().map(mesh::loading).toList();
    List<Response> responses = structure.linear(cases);
    for (int i = 0; i < cases.size(); i++) {
      Loading loading = cases.get(i);
      add(
          loading,
          spectra.containsKey(loading.name()) ? spectra.get(loading.name()) : responses.get(i),
          model.combinations().isEmpty());
    }
    combine();
    return new Analysis(
        mesh,
        structure.unknowns(),
        Collections.unmodifiableMap(results),
        modes,
        List.copyOf(notes));
  }

  private void combine() {
    boolean secondOrder = model.analysis().secondOrder();
    boolean nonlinear = secondOrder || mesh.isOneWay();
    if (mesh.isOneWay()) {
      notes.add(
          "Tension-only bars and supports that lift act one way in combinations only. Cases are linear.");
    }
    if (secondOrder && model.combinations().isEmpty()) {
      notes.add("Second order applies to combinations, and the model has none. Cases are linear.");
    }
    List<Combination> combinations = List.copyOf(model.combinations().values());
    List<Loading> loadings =
        combinations.stream().map(each -> mesh.loading(each.id(), each.factors())).toList();
    List<Response> linear = nonlinear ? List.of() : structure.linear(loadings);
    for (int i = 0; i < loadings.size(); i++) {
      progress.report("Solving " + loadings.get(i).name());
      Response steady =
          nonlinear ? structure.nonlinear(loadings.get(i), secondOrder) : linear.get(i);
      List<Shaken.Term> shaking = new ArrayList<>();
      combinations
          .get(i)
          .factors()
          .forEach(
              (id, factor) -> {
                if (spectra.containsKey(id)) {
                  shaking.add(new Shaken.Term(spectra.get(id), Math.abs(factor)));
                }
              });
      if (nonlinear && !shaking.isEmpty()) {
        notes.add(
            "In "
                + loadings.get(i).name()
                + ", the spectrum's share is linear and of first order.");
      }
      add(loadings.get(i), shaking.isEmpty() ? steady : new Shaken(steady, shaking), true);
    }
  }

  private void add(Loading loading, Response response, boolean mayBuckle) {
    List<BucklingMode> buckling =
        mayBuckle && model.analysis().buckling()
            ? structure.buckling(loading, BUCKLING_SHAPES)
            : List.of();
    if (!buckling.isEmpty() && buckling.get(0).factor() <= 1) {
      Response shape = buckling.get(0).shape();
      throw new UnstableException(
          "The structure buckles under "
              + loading.name()
              + ": its critical load factor is "
              + Quantity.figures(buckling.get(0).factor())
              + ".",
          IntStream.range(0, mesh.frame().joints().size()).mapToObj(shape::displacement).toList());
    }
    notes.addAll(response.warnings());
    results.put(loading.name(), new Result(loading.name(), mesh, response, buckling));
  }

  private List<Modes.Mode> vibrate() {
    List<LoadCase> shaken =
        model.cases().values().stream().filter(loadCase -> !loadCase.spectra().isEmpty()).toList();
    int count =
        model.analysis().modes() == 0 && !shaken.isEmpty()
            ? MODES_FOR_A_SPECTRUM
            : model.analysis().modes();
    if (count == 0) {
      return List.of();
    }
    double[] masses = mesh.masses();
    if (Arrays.stream(masses).allMatch(mass -> mass == 0)) {
      throw new InputException(
          "modes need mass. Give nodes a mass, or give mass=\"1\" to the cases whose loads are mass.");
    }
    model.cases().values().stream()
        .filter(loadCase -> loadCase.selfWeight() && loadCase.massFactor() == 0)
        .forEach(
            loadCase ->
                notes.add(
                    "The self-weight in case "
                        + loadCase.id()
                        + " is not counted as mass. To count it, give the case mass=\"1\"."));
    progress.report("Finding the modes");
    Modes modes = structure.modes(masses, count);
    if (modes.all().size() < model.analysis().modes()) {
      notes.add("The masses allow only " + modes.all().size() + " modes.");
    }
    shaken.forEach(loadCase -> shake(loadCase, modes));
    return modes.all();
  }

  private void shake(LoadCase loadCase, Modes modes) {
    Load.Spectrum spectrum = loadCase.spectra().get(0);
    spectra.put(loadCase.id(), Spectral.of(modes, mesh.masses(), spectrum));
    double share =
        modes.all().stream()
            .mapToDouble(mode -> mode.participation().dot(spectrum.direction()))
            .sum();
    if (share < ENOUGH_MASS) {
      notes.add(
          "In case "
              + loadCase.id()
              + " the modes move only "
              + Unit.PERCENT.format(share)
              + " of the mass. Ask for more modes.");
    }
    if (modes.all().stream()
        .anyMatch(
            mode ->
                mode.period() > Collections.max(spectrum.periods())
                    || mode.period() < spectrum.periods().get(0))) {
      notes.add(
          "In case "
              + loadCase.id()
              + " a period lies beyond the spectrum's points, so the nearest acceleration was used.");
    }
  }
}
