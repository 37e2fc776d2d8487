package org.prumo.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A command with answers from outside the project, as the files in {@code cases} give them. */
record Case(String group, JsonNode spec) {
  private static final Map<String, Run> RUNS = new HashMap<>();

  static List<Case> all() throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.list(Run.CASES)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).sorted().toList()) {
        String group = file.getFileName().toString().replace(".toml", "");
        new TomlMapper()
            .readTree(file.toFile())
            .get("case")
            .forEach(spec -> cases.add(new Case(group, spec)));
      }
    }
    return cases;
  }

  Run run() {
    return RUNS.computeIfAbsent(spec.get("run").asText() + " --json", Run::typed);
  }

  List<Integer> statuses() {
    JsonNode exit = spec.path("exit");
    return exit.isArray()
        ? exit.valueStream().map(JsonNode::asInt).toList()
        : List.of(exit.asInt(0));
  }

  double allowed(double wanted) {
    return wanted == 0
        ? spec.path("zero").asDouble(1e-3)
        : Math.abs(wanted) * spec.path("tolerance").asDouble(0.002);
  }

  @Override
  public String toString() {
    return group + ": " + spec.get("name").asText();
  }
}
