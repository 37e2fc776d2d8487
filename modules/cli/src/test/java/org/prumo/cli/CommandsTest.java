package org.prumo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands as an engineer meets them. */
class CommandsTest {
  private static final String FRAME = Run.PROJECT.resolve("examples/frame.prumo").toString();
  private static final String BENDING =
      "calc rc-bending b=0.5 h=1 d=0.96 fck=20 fyk=400 MEd=1530.85";

  @TempDir Path folder;

  private String edited(String model, String from, String to) throws IOException {
    String text = Files.readString(Run.CASES.resolve("models").resolve(model));
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("edited.prumo"), text.replace(from, to)).toString();
  }

  @Test
  void theExampleFramePassesUnderBothCodesSideBySide() {
    Run run = Run.of("design", FRAME);
    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.out())
        .containsPattern("V2-1 +beam +pass .* pass ")
        .contains("ec: pass (32 of 32", "nbr: pass (32 of 32");
  }

  @Test
  void anElementShowsItsWorking() {
    Run run = Run.typed("design models/simple-beam.prumo --element V1 --working");
    assertThat(run.out())
        .contains("MEdMax", "1531", "1.35 G + 1.5 Q", "[EN 1992-1-1", "Utilisation = ");
  }

  @Test
  void anOverrideChangesTheResultAndIsReported() throws IOException {
    String model =
        edited(
            "simple-beam.prumo",
            "</prumo>",
            "<overrides><override code=\"ec\" name=\"gammaQ\" value=\"1,6\"/></overrides></prumo>");
    Run run = Run.of("design", model, "--json");
    assertThat(run.number("codes/ec/elements/V1/values/MEdMax"))
        .isCloseTo((1.35 * 32.5 + 1.6 * 50) * 10.15 * 10.15 / 8, withinPercentage(0.01));
    assertThat(Run.of("design", model).out())
        .contains("Overridden by the office", "gammaQ = 1,6 instead of 1.5");
  }

  @Test
  void aMisspeltOverrideIsRefusedWithItsLine() throws IOException {
    Run run =
        Run.of(
            "design",
            edited(
                "simple-beam.prumo",
                "</prumo>",
                "<overrides><override code=\"ec\" name=\"gamaQ\" value=\"1.6\"/></overrides></prumo>"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("line 30", "gamaQ");
  }

  @Test
  void lockedBarsAreAuditedAndNotChosenAgain() throws IOException {
    String locked = folder.resolve("locked.prumo").toString();
    assertThat(
            Run.of(
                    "propose",
                    Run.CASES.resolve("models/simple-beam.prumo").toString(),
                    "--apply",
                    "lock",
                    "--out",
                    locked)
                .status())
        .isZero();
    assertThat(Run.of("design", locked).status()).isZero();
    Files.writeString(
        Path.of(locked), Files.readString(Path.of(locked)).replace("qz=\"-50\"", "qz=\"-70\""));
    assertThat(Run.of("design", locked).status()).isEqualTo(1);
  }

  @Test
  void aBeamOnItsSideIsNotAPass() throws IOException {
    Run run = Run.of("design", edited("simple-beam.prumo", "<beam ", "<beam roll=\"90\" "));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("rolled onto its side");
  }

  @Test
  void aModelWithNothingToDesignIsNotAPass() {
    Run run = Run.typed("design models/truss.prumo");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("UNCHECKED", "no element to design");
  }

  @Test
  void theLocaleChangesNothing() {
    String english = Run.typed(BENDING).out();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Run.typed(BENDING).out()).isEqualTo(english).contains("As");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void keysOnTheCommandLineFillATablesGaps() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "id,MEd,fck\n=1+1,1530.85,\nstronger,1530.85,40\n");
    Run run = Run.typed(BENDING.replace(" MEd=1530.85", "") + " --json --table '" + table + "'");
    assertThat(run.json().at("/rows/0/id").asText()).isEqualTo("=1+1");
    assertThat(run.number("rows/0/codes/ec/values/As")).isCloseTo(53.98, withinPercentage(0.6));
    assertThat(run.number("rows/1/codes/ec/values/As")).isLessThan(51);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "design models/simple-beam.prumo --code ecc | Did you mean ec?",
        "design models/simple-beam.prumo --element V9 | no designed element V9",
        "design models/absent.prumo | no such file",
        "analyse models/truss.prumo --case Z | no case or combination Z",
        "calc rc-bendin b=1 | Did you mean rc-bending?",
        "calc rc-bending b=30 cm | not KEY=VALUE",
        "calc rc-bending b=0.3 b=0.4 | given twice",
        "calc rc-bending b=0.3 | is missing",
        "propose models/simple-beam.prumo --apply lock | go together",
        "desing x | design",
        "modules | subcommand"
      })
  void misuseIsExplained(String line, String message) {
    Run run = Run.typed(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--help, Exit status",
    "design --help, --working",
    "calc, rc-shear",
    "calc rc-shear, VEd",
    "codes, nbr-2003",
    "codes ec, gammaC",
    "analyse models/close-modes.prumo, Period s"
  })
  void theProgramDescribesItself(String line, String text) {
    Run run = Run.typed(line);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains(text);
  }
}
