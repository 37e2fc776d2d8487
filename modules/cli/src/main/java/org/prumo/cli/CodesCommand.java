package org.prumo.cli;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.prumo.cli.json.CatalogueJson;
import org.prumo.cli.json.Json;
import org.prumo.design.api.Code;
import org.prumo.design.spi.DesignCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code prumo codes}. */
@Command(
    name = "codes",
    description = "Lists the installed codes, or the values of one that an office may override.")
final class CodesCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "CODE",
      description = "The code whose parameters to list.")
  @Nullable String id;

  @Override
  public Integer call() {
    Map<String, DesignCode> all = Code.installed();
    if (id == null) {
      print(
          out -> out.array("codes", all.values(), code -> describe(out, code)),
          page ->
              page.table(
                  List.of("Code", "Standards"),
                  all.values().stream().map(code -> List.of(code.id(), code.title())).toList()));
    } else {
      DesignCode code = Objects.requireNonNull(all.get(Code.named(id).id()));
      print(
          out -> describe(out, code),
          page -> page.paragraph(code.title()).attributes("Parameter", Code.parameters(code)));
    }
    return Prumo.PASSED;
  }

  private static void describe(Json out, DesignCode code) {
    out.text("id", code.id())
        .text("title", code.title())
        .array(
            "parameters",
            Code.parameters(code),
            parameter -> CatalogueJson.attribute(out, parameter));
  }
}
