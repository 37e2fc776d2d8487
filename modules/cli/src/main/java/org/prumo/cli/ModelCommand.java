package org.prumo.cli;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;
import org.prumo.model.api.Words;
import picocli.CommandLine.Parameters;

/** A command that works on a model file. */
abstract class ModelCommand extends Subcommand {
  @Parameters(paramLabel = "MODEL", description = "A .prumo file.")
  Path file = Path.of("");

  /** Does the work, and gives the exit status. */
  abstract int run(Model model);

  @Override
  public Integer call() {
    Model model = ModelFile.read(file);
    try {
      return run(model);
    } catch (InputException fault) {
      throw fault.in(file.toString());
    }
  }

  /** Refuses an id that is not among those known. */
  static void require(List<String> ids, Collection<String> known, String kind) {
    for (String id : ids) {
      if (!known.contains(id)) {
        throw new InputException(
            "there is no " + kind + " " + id + ". " + Words.suggest(id, known));
      }
    }
  }
}
