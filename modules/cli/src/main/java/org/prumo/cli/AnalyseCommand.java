package org.prumo.cli;

import java.util.ArrayList;
import java.util.List;
import org.prumo.analysis.api.Analysis;
import org.prumo.analysis.api.Result;
import org.prumo.cli.json.AnalysisJson;
import org.prumo.cli.text.AnalysisText;
import org.prumo.design.api.Code;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code prumo analyse}. */
@Command(
    name = "analyse",
    aliases = "analyze",
    description = "Solves the cases and the file's own combinations.")
final class AnalyseCommand extends ModelCommand {
  @Option(
      names = "--case",
      paramLabel = "ID",
      description = "Prints only this case or combination. May be repeated.")
  List<String> cases = new ArrayList<>();

  @Override
  int run(Model model) {
    Analysis analysis = Analysis.of(model, Code.materials(model), Progress.NONE);
    require(cases, analysis.results().keySet(), "case or combination");
    List<Result> results =
        analysis.results().values().stream()
            .filter(result -> cases.isEmpty() || cases.contains(result.id()))
            .toList();
    print(
        out -> AnalysisJson.write(out, analysis, results),
        page -> AnalysisText.write(page, analysis, results));
    analysis.notes().forEach(note -> say("Note: " + note));
    return Prumo.PASSED;
  }
}
