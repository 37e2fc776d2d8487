package org.prumo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path CASES = Path.of("src/test/resources/cases");
  static final Path PROJECT = Path.of("../..");

  static Run of(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Prumo.run(new PrintWriter(out), new PrintWriter(err), arguments);
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a line as a shell would part it. Models are found beside the cases. */
  static Run typed(String line) {
    return of(
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(line)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .map(word -> word.startsWith("models/") ? CASES.resolve(word).toString() : word)
            .toArray(String[]::new));
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException notJson) {
      throw new AssertionError(out + err, notJson);
    }
  }

  /** The number at a path. A quantity stands for its value; bars around the path take the size. */
  double number(String path) {
    JsonNode found = json().at("/" + path.replace("|", ""));
    if (found.has("max")) {
      return Math.max(Math.abs(found.get("min").asDouble()), Math.abs(found.get("max").asDouble()));
    }
    JsonNode number = found.has("value") ? found.get("value") : found;
    assertThat(number.isNumber()).as("%s is a number", path).isTrue();
    return path.startsWith("|") ? Math.abs(number.asDouble()) : number.asDouble();
  }
}
