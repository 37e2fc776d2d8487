package org.prumo.cli.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * Prumo's modules, found as the platform finds them: in the installation, then in the user's
 * folder.
 */
public final class Installation {
  private static final String LOOKUP = "org.openide.util.lookup";

  private final Path home;
  private final List<Path> clusters;
  private final Map<String, InstalledModule> modules = new TreeMap<>();

  public Installation(Path home, Path userFolder) throws IOException {
    this.home = home;
    this.clusters = List.of(userFolder, home.resolve("prumo"));
    Set<String> seen = new HashSet<>();
    for (Path cluster : clusters) {
      for (Path config : configs(cluster)) {
        String name = config.getFileName().toString();
        if (seen.add(name.replaceFirst("_hidden$", "")) && name.endsWith(".xml")) {
          read(Files.readString(config))
              .ifPresent(module -> modules.put(module.codeName(), module));
        }
      }
    }
  }

  /** The installation that the start script named. */
  public static Installation current() throws IOException {
    return new Installation(
        Path.of(System.getProperty("prumo.home", "")),
        Path.of(System.getProperty("prumo.userdir", "")));
  }

  private static List<Path> configs(Path cluster) throws IOException {
    Path folder = cluster.resolve("config/Modules");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private Optional<InstalledModule> read(String config) throws IOException {
    Optional<Path> jar =
        clusters.stream()
            .map(cluster -> cluster.resolve(parameter(config, "jar")))
            .filter(Files::isRegularFile)
            .findFirst();
    if (jar.isEmpty()) {
      return Optional.empty();
    }
    try (JarFile file = new JarFile(jar.get().toFile(), false)) {
      Attributes manifest = file.getManifest().getMainAttributes();
      List<String> needs =
          Arrays.stream(value(manifest, "-Module-Dependencies").split(",", -1))
              .map(Installation::codeName)
              .filter(name -> !name.isEmpty())
              .toList();
      return Optional.of(
          new InstalledModule(
              codeName(value(manifest, "")),
              value(manifest, "-Name"),
              value(manifest, "-Specification-Version"),
              value(manifest, "-Short-Description"),
              jar.get(),
              needs,
              parameter(config, "autoload").equals("true"),
              !parameter(config, "enabled").equals("false")));
    }
  }

  private static String parameter(String config, String name) {
    String tag = "<param name=\"" + name + "\">";
    int at = config.indexOf(tag);
    return at < 0 ? "" : config.substring(at + tag.length(), config.indexOf('<', at + 1)).strip();
  }

  private static String value(Attributes manifest, String suffix) {
    return Objects.requireNonNullElse(manifest.getValue("OpenIDE-Module" + suffix), "");
  }

  private static String codeName(String dependency) {
    return dependency.strip().split("[/ >=]", 2)[0];
  }

  /** All of them, by code name. */
  public Collection<InstalledModule> modules() {
    return Collections.unmodifiableCollection(modules.values());
  }

  /** Whether it is switched on, and so is every module of ours that it needs. */
  public boolean isUsable(InstalledModule module) {
    return module.enabled()
        && module.needs().stream()
            .allMatch(
                need -> modules.containsKey(need) ? isUsable(modules.get(need)) : isPlatform(need));
  }

  private static boolean isPlatform(String codeName) {
    return codeName.startsWith("org.openide.") || codeName.startsWith("org.netbeans.");
  }

  private boolean needsWindow(InstalledModule module) {
    return module.needs().stream()
        .anyMatch(
            need ->
                modules.containsKey(need) ? needsWindow(modules.get(need)) : !need.equals(LOOKUP));
  }

  /**
   * The jars of the usable modules that run without the platform, and of the libraries that they
   * need.
   */
  public List<Path> classPath() {
    Set<Path> jars =
        new LinkedHashSet<>(List.of(home.resolve("platform/lib/org-openide-util-lookup.jar")));
    modules.values().stream()
        .filter(module -> !module.library() && isUsable(module) && !needsWindow(module))
        .forEach(module -> add(module, jars));
    return List.copyOf(jars);
  }

  private void add(InstalledModule module, Set<Path> jars) {
    if (jars.add(module.jar())) {
      module.needs().stream()
          .filter(modules::containsKey)
          .forEach(need -> add(Objects.requireNonNull(modules.get(need)), jars));
    }
  }
}
