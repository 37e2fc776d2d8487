package org.prumo.steel;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.spi.Calculator;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import org.prumo.model.api.Words;
import org.prumo.profiles.api.Limit;
import org.prumo.steel.calc.MemberCalculator;

/** Small models for the tests. */
final class Models {
  private Models() {}

  /** Nodes are "id x y z", parted by semicolons. The section ids are profile names. */
  static Model of(String nodes, String supports, String elements, String cases, String more) {
    String points =
        Arrays.stream(nodes.split(";"))
            .map(
                node ->
                    "<node id='%s' x='%s' y='%s' z='%s'/>".formatted(Words.split(node).toArray()))
            .collect(Collectors.joining());
    String sections =
        Pattern.compile("section='([^']*)'")
            .matcher(elements)
            .results()
            .flatMap(found -> Words.split(found.group(1)).stream())
            .distinct()
            .map(name -> "<catalogue id='%1$s' name='%1$s'/>".formatted(name))
            .collect(Collectors.joining());
    String text =
        "<prumo version='1'><materials><steel id='S' grade='S235'/></materials><sections>%s</sections><nodes>%s</nodes><supports>%s</supports><elements>%s</elements><cases>%s</cases>%s</prumo>"
            .formatted(sections, points, supports, elements, cases, more);
    try {
      Path file = Files.createTempFile("steel", ".prumo");
      try {
        return ModelFile.read(Files.writeString(file, text));
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static String member(String id, String nodes, String section, String more) {
    return "<steelMember id='%s' nodes='%s' section='%s' material='S' %s/>"
        .formatted(id, nodes, section, more);
  }

  static String support(String node, String fixed) {
    return "<support node='%s' fix='%s'/>".formatted(node, fixed);
  }

  static String permanent(String loads) {
    return "<case id='G' action='permanent'>" + loads + "</case>";
  }

  static CodeDesign design(Model model, String code) {
    return Design.of(model, List.of(code), Progress.NONE).codes().get(0);
  }

  static double value(ElementDesign design, String name) {
    return design.values().get(name).number();
  }

  static Check check(ElementDesign design, Limit limit) {
    return design.checks().stream()
        .filter(check -> check.name().equals(limit.title()))
        .findFirst()
        .orElseThrow();
  }

  /** The calculator, with keys parted by semicolons. */
  static Calculator.Outcome calc(String code, String keys) {
    Entry entry = Entry.of("steel-member");
    for (String pair : keys.split(";", -1)) {
      entry =
          entry.with(
              pair.substring(0, pair.indexOf('=')).strip(), pair.substring(pair.indexOf('=') + 1));
    }
    Calculator calculator = new MemberCalculator();
    return calculator.run(
        calculator.schema().read(entry), Code.named(code), Calculation.recording());
  }
}
