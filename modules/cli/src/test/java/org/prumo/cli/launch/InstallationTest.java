package org.prumo.cli.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher sees the modules as the platform does. */
class InstallationTest {
  @TempDir Path folder;

  private void module(String cluster, String id, String needs, String state) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("OpenIDE-Module", "org.prumo." + id);
    manifest.getMainAttributes().putValue("OpenIDE-Module-Module-Dependencies", needs);
    Path jar =
        Files.createDirectories(folder.resolve(cluster).resolve("modules")).resolve(id + ".jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    configure(cluster, id, state);
  }

  private void configure(String cluster, String id, String state) throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve(cluster).resolve("config/Modules"))
            .resolve(id + ".xml"),
        "<module>" + state + "<param name=\"jar\">modules/" + id + ".jar</param></module>");
  }

  private List<String> loaded() throws IOException {
    return new Installation(folder.resolve("home"), folder.resolve("user"))
        .classPath().stream()
            .skip(1)
            .map(jar -> jar.getFileName().toString().replace(".jar", ""))
            .toList();
  }

  @Test
  void loadsWhatIsEnabledAndRunsWithoutTheWindow() throws IOException {
    String library = "<param name=\"autoload\">true</param>";
    module("home/prumo", "model", "org.openide.util.lookup > 8.0", "");
    module("home/prumo", "algebra", "", library);
    module("home/prumo", "charts", "", library);
    module("home/prumo", "beam", "org.prumo.model > 0.1, org.prumo.algebra/1 > 0.1", "");
    module("home/prumo", "shell", "org.openide.windows > 6, org.prumo.charts", "");
    module("user", "pad", "org.prumo.beam", "");
    module("user", "orphan", "org.prumo.absent", "");
    assertThat(loaded()).containsExactlyInAnyOrder("model", "algebra", "beam", "pad");

    configure("user", "beam", "<param name=\"enabled\">false</param>");
    assertThat(loaded()).containsExactly("model");
  }
}
