package org.prumo.cli.launch;

import java.nio.file.Path;
import java.util.List;

/**
 * A module, as its manifest and the platform's configuration describe it.
 *
 * @param needs the code names of the modules that it depends on
 * @param library whether it is loaded only when another module needs it
 */
public record InstalledModule(
    String codeName,
    String title,
    String version,
    String description,
    Path jar,
    List<String> needs,
    boolean library,
    boolean enabled) {
  /** The name that commands use, such as {@code beam}. */
  public String id() {
    return codeName.replaceFirst("^org\\.prumo\\.", "");
  }
}
