package org.prumo.model.spi;

import java.util.Collection;
import java.util.Optional;
import org.prumo.model.api.Section;
import org.prumo.model.api.Words;

/** Finds rolled and welded sections by name. Register it as a service. */
public interface SectionCatalogue {
  /** The section of this name, under the given id. */
  Optional<Section> find(String id, String name);

  /** The names that it knows, from which a near miss is suggested. */
  Collection<String> names();

  /** A sentence that offers what may have been meant by a name that it does not know. */
  default String suggest(String typed) {
    return Words.suggest(typed, names());
  }
}
