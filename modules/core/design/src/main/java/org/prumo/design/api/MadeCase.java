package org.prumo.design.api;

import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Action;
import org.prumo.model.api.LoadCase;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;

/**
 * A load case that a code makes for a structure, such as its wind. Combination rules name it by the
 * id of its {@link #loadCase}, which holds no loads of its own.
 */
public sealed interface MadeCase {
  LoadCase loadCase();

  /** A case with no loads, to stand for a made one. */
  static LoadCase standIn(String id, Action action) {
    return new LoadCase(id, action, Optional.empty(), false, Optional.empty(), 0, false, List.of());
  }

  /** A multiple of a loading. A loading that several share is solved once. */
  record Multiple(Loading loading, double factor) {}

  /**
   * One way in which a case may act, such as wind from one side.
   *
   * @param principal whether it is among the {@link DesignContext#fullyLoaded} situations
   */
  record Alternative(String name, List<Multiple> multiples, boolean principal) {
    public static Alternative of(String name, Loading loading, double factor) {
      return new Alternative(name, List.of(new Multiple(loading, factor)), true);
    }

    /** All its loads together. */
    public Loading loading() {
      return new Loading(
          name,
          multiples.stream()
              .flatMap(
                  each -> each.loading().loads().stream().map(load -> load.times(each.factor())))
              .toList());
    }
  }

  /** Static loads, of which one alternative acts at a time. At least one is principal. */
  record Static(LoadCase loadCase, List<Alternative> alternatives) implements MadeCase {}

  /**
   * The response to a spectrum, which acts with either sign. It serves the ultimate state alone.
   *
   * @param shapes the modes of the ultimate state's frame
   * @param shears the base shear in each shape; its peak is the principal situation
   */
  record Modal(LoadCase loadCase, List<Response> shapes, ModalPeaks peaks, List<Double> shears)
      implements MadeCase {}
}
