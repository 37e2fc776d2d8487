package org.prumo.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Status;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;
import org.prumo.model.api.Numerals;
import org.prumo.model.api.Unit;

/** What must hold for any beam. */
class PropertiesTest {

  private static String code(long seed) {
    return Sketch.CODES.get(Math.floorMod(seed, Sketch.CODES.size()));
  }

  private static Model locked(Model model, String code) {
    return Sketch.apply(model, Sketch.design(model, code, "V"), "lock");
  }

  private static Model withBars(Model model, UnaryOperator<List<Entry>> change) {
    Entry beam = model.entry(model.elements().get("V"));
    return model.edit(beam, beam.withChildren(change.apply(new ArrayList<>(beam.children()))));
  }

  private static double metres(Entry entry, String attribute) {
    return Numerals.UNSETTLED.read(entry.text(attribute).orElseThrow(), Unit.M);
  }

  /** A simple span whose bottom bars are set by strength. */
  private static Sketch loadedSpan(long seed) {
    Random random = new Random(seed);
    double span = 5 + random.nextInt(8) * 0.5;
    return Sketch.onSupports(0.3, 0.7, span)
        .beam("V", "A B")
        .load("V", (900 + random.nextInt(700)) / (span * span), 600 / (span * span));
  }

  @Property(tries = 15, seed = "1", shrinking = ShrinkingMode.OFF)
  void lockedBarsSavedAndOpenedAuditTheSame(@ForAll long seed) {
    Model model = RandomBeams.sketch(seed).model();
    ElementDesign chosen = Sketch.design(model, code(seed), "V");
    Model opened = ModelFile.parse(ModelFile.format(Sketch.apply(model, chosen, "lock")));
    ElementDesign typed = Sketch.design(opened, code(seed), "V");
    assertThat(typed.summary()).isEqualTo(chosen.summary() + " (as typed)");
    assertThat(typed.status()).isEqualTo(Status.PASS);
    assertThat(typed.utilisation()).isCloseTo(chosen.utilisation(), within(1e-6));
    assertThat(typed.takeoff().rebar()).isCloseTo(chosen.takeoff().rebar(), withinPercentage(0.01));
    assertThat(Sketch.apply(opened, typed, "unlock").source()).isEqualTo(model.source());
  }

  @Property(tries = 10, seed = "2", shrinking = ShrinkingMode.OFF)
  void takingOutOrShorteningBottomBarsFails(@ForAll long seed) {
    Model model = locked(loadedSpan(seed).model(), code(seed));
    List<Entry> all = model.entry(model.elements().get("V")).children();
    for (Entry bars : all) {
      if (bars.text("face").orElse("").equals("bottom")) {
        Model without =
            withBars(
                model, children -> children.stream().filter(child -> !child.equals(bars)).toList());
        double middle = (metres(bars, "from") + metres(bars, "to")) / 2;
        Entry half = bars.with("to", Sketch.number(middle + 0.3)).without("legEnd");
        Model cut =
            withBars(
                model,
                children ->
                    children.stream().map(child -> child.equals(bars) ? half : child).toList());
        assertThat(Sketch.design(without, code(seed), "V").status()).isEqualTo(Status.FAIL);
        assertThat(Sketch.design(cut, code(seed), "V").status()).isEqualTo(Status.FAIL);
      }
    }
  }

  @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
  void takingOutAnyZoneOfLinksFails(@ForAll long seed) {
    Model model = locked(RandomBeams.sketch(seed).model(), code(seed));
    List<Entry> zones =
        model.entry(model.elements().get("V")).children().stream()
            .filter(child -> child.tag().equals("links"))
            .toList();
    Entry zone = zones.get(new Random(seed).nextInt(zones.size()));
    Model without =
        withBars(
            model, children -> children.stream().filter(child -> !child.equals(zone)).toList());
    assertThat(Sketch.design(without, code(seed), "V").status()).isEqualTo(Status.FAIL);
  }

  @Property(tries = 15, seed = "5", shrinking = ShrinkingMode.OFF)
  void moreLoadNeverLowersTheUtilisationOfGivenBars(@ForAll long seed) {
    Model model = locked(RandomBeams.sketch(seed).model(), code(seed));
    double before = 0;
    for (double factor : new double[] {0.5, 0.9, 1, 1.1, 2.5}) {
      double utilisation =
          Sketch.design(Model.of(scaled(model.source(), factor)), code(seed), "V").utilisation();
      assertThat(utilisation).as("at %s times the load", factor).isGreaterThanOrEqualTo(before);
      before = utilisation;
    }
    assertThat(before).isGreaterThan(1);
  }

  private static Entry scaled(Entry entry, double factor) {
    Entry scaled =
        entry.withChildren(entry.children().stream().map(child -> scaled(child, factor)).toList());
    for (String force : List.of("qz", "fx", "fy", "fz")) {
      if (entry.text(force).isPresent()) {
        scaled =
            scaled.with(force, Sketch.number(factor * Double.parseDouble(entry.text(force).get())));
      }
    }
    return scaled;
  }

  /** Two spans and an overhang on columns, at an angle in plan, typed as the given paths. */
  private static Map<String, ElementDesign> frame(long seed, double angle, String... paths) {
    Random random = new Random(seed);
    double first = 5 + random.nextInt(20) * 0.1;
    double second = first + 4 + random.nextInt(20) * 0.1;
    Sketch sketch =
        new Sketch()
            .inSpace()
            .rectangle("R", 0.25, 0.6)
            .section("<circle id='P' diameter='0.45'/>");
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    sketch
        .column("A", 0, 0, "P")
        .column("B", first * cos, first * sin, "P")
        .column("C", second * cos, second * sin, "P");
    sketch
        .node("M", first / 2 * cos, first / 2 * sin, 0)
        .node("T", (second + 1.5) * cos, (second + 1.5) * sin, 0);
    // Braced, since a sway imperfection acts along X and Y and so depends on the angle.
    List.of("A", "B", "C").forEach(node -> sketch.support(node, "fix='ux uy'"));
    double dead = 20 + random.nextInt(25);
    for (int i = 0; i < paths.length; i++) {
      sketch.beam("V" + i, paths[i]).load("V" + i, dead, 0);
    }
    return Sketch.designAll(sketch.model(), code(seed));
  }

  private static void assertAlike(Map<String, ElementDesign> other, ElementDesign whole) {
    for (String name : List.of("MEdMax", "VEd", "AsBottom", "AsTop")) {
      assertThat(
              other.values().stream()
                  .mapToDouble(design -> Sketch.value(design, name))
                  .max()
                  .orElseThrow())
          .as(name)
          .isCloseTo(Sketch.value(whole, name), withinPercentage(1e-3));
    }
    assertThat(other.values()).allSatisfy(design -> assertThat(Sketch.faults(design)).isEmpty());
    assertThat(other.values().stream().mapToDouble(design -> design.takeoff().rebar()).sum())
        .isCloseTo(whole.takeoff().rebar(), withinPercentage(3));
  }

  @Property(tries = 10, seed = "6", shrinking = ShrinkingMode.OFF)
  void aReversedTurnedOrSubdividedBeamGetsTheSameSteel(@ForAll long seed) {
    ElementDesign whole = frame(seed, 0, "A T").get("V0");
    assertAlike(frame(seed, 0, "T A"), whole);
    assertAlike(frame(seed, 2.2, "A T"), whole);
    assertAlike(frame(seed, 0, "A M B C T"), whole);
    assertAlike(frame(seed, 0, "A M", "B M", "B C", "T C"), whole);
  }
}
