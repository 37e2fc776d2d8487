package org.prumo.cli;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.prumo.cli.launch.Installation;
import org.prumo.cli.launch.InstalledModule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code prumo modules}. */
@Command(
    name = "modules",
    description = "Shows the installed modules.",
    subcommands = ModulesCommand.Listing.class)
final class ModulesCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  boolean help;

  @Command(name = "list", description = "Lists the installed modules.")
  static final class Listing extends Subcommand {
    @Override
    public Integer call() throws IOException {
      Installation installation = Installation.current();
      List<InstalledModule> modules =
          installation.modules().stream().filter(module -> !module.library()).toList();
      Function<InstalledModule, String> state =
          module ->
              installation.isUsable(module)
                  ? "enabled"
                  : module.enabled() ? "incomplete" : "disabled";
      print(
          out ->
              out.array(
                  "modules",
                  modules,
                  module ->
                      out.text("id", module.id())
                          .text("name", module.title())
                          .text("version", module.version())
                          .text("state", state.apply(module))
                          .text("description", module.description())),
          page ->
              page.table(
                  List.of("Module", "Version", "State", "What it does"),
                  modules.stream()
                      .map(
                          module ->
                              List.of(
                                  module.id(),
                                  module.version(),
                                  state.apply(module),
                                  module.description()))
                      .toList()));
      return Prumo.PASSED;
    }
  }
}
