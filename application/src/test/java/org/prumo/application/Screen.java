package org.prumo.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Somewhere to open the window: the user's display, or an Xvfb of the test's own. */
record Screen(Map<String, String> environment, Optional<Process> server) implements AutoCloseable {

  static Screen any() throws IOException {
    boolean hasDisplay =
        System.getProperty("os.name").startsWith("Mac")
            || !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
    return hasDisplay ? new Screen(Map.of(), Optional.empty()) : xvfb("+extension");
  }

  static Screen withoutOpenGl() throws IOException {
    return xvfb("-extension");
  }

  /** Xvfb finds a free display, and prints its number when it is ready. */
  private static Screen xvfb(String glx) throws IOException {
    if (Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> new File(folder, "Xvfb").canExecute())) {
      String line = "*".repeat(72);
      String reason = "A WINDOW TEST WAS SKIPPED: it needs Xvfb, which is not installed.";
      System.err.println(String.join(System.lineSeparator(), line, reason, line));
      Assumptions.abort(reason);
    }
    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1366x768x24",
                "-nolisten",
                "tcp",
                "-noreset",
                glx,
                "GLX")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String number = server.inputReader().readLine();
    assertThat(number).as("the display that Xvfb opened").isNotNull();
    return new Screen(Map.of("DISPLAY", ":" + number), Optional.of(server));
  }

  @Override
  public void close() {
    server.ifPresent(Process::destroy);
  }
}
