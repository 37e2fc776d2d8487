package org.prumo.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Prints an installation's class path with none of a user's changes, for the script to keep. */
public final class ClassPath {
  private ClassPath() {}

  /** The one argument is the installation's folder. */
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]);
    System.out.println(
        new Installation(home, home.resolve("no-user"))
            .classPath().stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)));
  }
}
