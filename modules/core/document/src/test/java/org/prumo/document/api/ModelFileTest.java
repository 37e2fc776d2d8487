package org.prumo.document.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.prumo.model.api.Entry;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;

/** Opening, refusing, editing and saving. */
class ModelFileTest {
  private static final String MODEL =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <prumo version="1" name="Fundação &amp; viga">
        <materials>
          <elastic id="M" E="200 GPa"/>
        </materials>
        <sections>
          <!-- as built -->
          <rectangle id="R" b="30 cm" h="0.5"/>
        </sections>
        <nodes>
          <node id="A" x="0" y="0" z="0"/>
          <node id="B" x="4" y="0" z="0"/>
        </nodes>
        <supports>
          <support node="A" fix="ux uy uz rx ry rz"/>
        </supports>
        <elements>
          <bar id="V" nodes="A B" section="R" material="M"/>
        </elements>
        <cases>
          <case id="W-1" action="wind">
            <lineLoad on="V" qz="-2"/>
          </case>
          <case id="W" action="wind"/>
        </cases>
        <combinations>
          <combination id="C" formula="1.5 W-1 - 0.9*W+W"/>
        </combinations>
      </prumo>
      """;

  @TempDir Path folder;

  private static Entry first(Model model, int group) {
    return model.source().items().get(group).items().get(0);
  }

  @Test
  void savingKeepsTheTextWithItsUnitsAndComments() {
    assertThat(ModelFile.format(ModelFile.parse(MODEL))).isEqualTo(MODEL);
  }

  @Test
  void aCaseCalledEIsNoExponent() {
    String text = MODEL.replace("id=\"W-1\"", "id=\"E\"").replace("1.5 W-1 - 0.9*W+W", "1.0E+1W");
    assertThat(ModelFile.parse(text).combinations().get("C").factors())
        .isEqualTo(Map.of("E", 1.0, "W", 1.0));
  }

  @Test
  void formulasReadIdsThatHoldSigns() {
    Map<String, Double> factors = ModelFile.parse(MODEL).combinations().get("C").factors();
    assertThat(factors.get("W-1")).isEqualTo(1.5);
    assertThat(factors.get("W")).isCloseTo(0.1, within(1e-12));
  }

  @Property(seed = "1", tries = 200)
  void anyNameSurvivesSavingAndOpening(
      @ForAll @CharRange(from = ' ', to = '\u2fff') @Chars({'<', '&', '"', '\n', '\t', '\r'})
          String name) {
    Model model = ModelFile.parse(MODEL);
    Model named = model.edit(model.source(), model.source().with("name", "x" + name));
    assertThat(ModelFile.parse(ModelFile.format(named))).isEqualTo(named);
  }

  @Property(seed = "2", tries = 1500)
  void damagedTextOpensOrIsRefusedWithALine(@ForAll Random random) {
    StringBuilder text = new StringBuilder(MODEL);
    String letters = "<>\"=/&;:-., \n019eEAB!?";
    int at = random.nextInt(text.length());
    text.replace(
        at,
        at + random.nextInt(4),
        random.nextBoolean()
            ? ""
            : String.valueOf(letters.charAt(random.nextInt(letters.length()))));
    try {
      Model model = ModelFile.parse(text.toString());
      assertThat(ModelFile.parse(ModelFile.format(model))).isEqualTo(model);
    } catch (InputException refused) {
      assertThat(refused).hasMessageStartingWith("line ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void theBytesDecideTheEncoding(String charset) throws IOException {
    Path file =
        Files.write(
            folder.resolve("m.prumo"),
            MODEL.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
    assertThat(ModelFile.read(file)).isEqualTo(ModelFile.parse(MODEL));
  }

  @Test
  void letterCaseAndOrderDoNotMatter() {
    String typed =
        MODEL.replace(
            "<rectangle id=\"R\" b=\"30 cm\" h=\"0.5\"",
            "<Rectangle H=\"0.5\" ID=\"R\" b=\"30 cm\"");
    assertThat(ModelFile.format(ModelFile.parse(typed))).isEqualTo(MODEL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "h=\"0.5\" | h=\"50\" | line 8: rectangle R, h=\"50\": this must be at most 15 m",
        "h=\"0.5\" | `\n\n h=\"-1\"\n` | line 10: rectangle R, h=",
        "h=\"0.5\" | `` | line 8: rectangle R: h is missing",
        "h=\"0.5\" | h=\"0.5\" class=\"java.io.File\" | class=\"java.io.File\": this name is not known",
        "id=\"B\" | id=\"A\" | line 12: node A, id=\"A\": another of the nodes",
        "x=\"4\" | x=\"0\" | nodes A and B are at the same place",
        "qz=\"-2\" | qz=\"-2\" to=\"5\" | beyond the member's length of 4 m",
        "<lineLoad on=\"V\" qz=\"-2\"/> | <settlement node=\"B\" uz=\"1\"/> | no support holds B",
        "<lineLoad on | <areaLoad on | has no surface",
        "<lineLoad on | <linLoad on | Did you mean lineLoad?",
        "<lineLoad on | 5 kN <lineLoad on | \"5 kN\" stands outside any attribute",
        "fix=\"ux uy | kx=\"5\" fix=\"ux uy | ux is fixed too",
        "0.9*W+W | 0.9 Z | there is no case Z",
        "supports> | suports> | Did you mean supports?",
        "</prumo> | </prumo><more/> | not well-formed",
        "</prumo> | <node id=\"Z\"/></prumo> | belongs inside <nodes>"
      })
  void faultsHaveAPlaceAndACause(String right, String wrong, String message) {
    assertThatThrownBy(() -> ModelFile.parse(MODEL.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> ModelFile.parse("<a>".repeat(100_000)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nested");
  }

  @Test
  void anAbsentModulesElementOpensAndIsSavedUntouched() {
    String text =
        MODEL
            .replace(
                "  </elements>",
                "    <joist z=\"1,250\" id=\"J\">\n      <notch at=\"1\"/>\n    </joist>\n  </elements>")
            .replace("on=\"V\"", "on=\"J.top\"");
    Model model = ModelFile.parse(text);
    assertThat(ModelFile.format(model)).isEqualTo(text);
    assertThatThrownBy(model::requireModules).hasMessageContainingAll("line 19", "joist", "module");
  }

  @Test
  void aNewIdIsCarriedToAllThatNameIt() {
    Model model = ModelFile.parse(MODEL);
    for (int group : new int[] {2, 4, 5}) {
      model = model.edit(first(model, group), first(model, group).with("id", "New" + group));
    }
    assertThat(ModelFile.format(model))
        .contains("nodes=\"New2 B\"", "node=\"New2\"", "on=\"New4\"", "1.5 New5 - 0.9*W+W");
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNoLitter() throws IOException {
    Model model = ModelFile.parse(MODEL);
    Path file = folder.resolve("m.prumo");
    ModelFile.write(model, file);
    ModelFile.write(model, file);
    assertThatThrownBy(
            () ->
                ModelFile.write(
                    model.edit(model.source(), model.source().with("name", "a\u0007")), file))
        .hasMessageContaining("control character");
    assertThat(file).usingCharset(StandardCharsets.UTF_8).hasContent(MODEL);
    assertThat(folder.toFile().list()).containsExactly("m.prumo");
  }
}
