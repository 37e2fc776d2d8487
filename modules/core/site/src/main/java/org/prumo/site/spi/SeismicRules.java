package org.prumo.site.spi;

import java.util.List;
import java.util.Optional;
import org.prumo.model.api.Fields;

/** A code's earthquakes. */
public interface SeismicRules {
  /** Those that a code's {@code earthquake} entry describes; none where the code asks for none. */
  List<Earthquake> earthquakes(Fields site);

  /**
   * The one whose factors and limits serve a model's own seismic cases when there is no entry;
   * nothing if even those depend on the site.
   */
  Optional<Earthquake> typed();
}
