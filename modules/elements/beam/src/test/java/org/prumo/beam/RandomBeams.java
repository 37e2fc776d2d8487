package org.prumo.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Beams that an engineer could make work: 9 to 13 times as long as deep, and loaded to a moment of
 * 0.03 to 0.11 b·h²·fck on their longest span.
 */
final class RandomBeams {
  private final Random random;
  private final Sketch sketch = new Sketch().withSelfWeight();
  private final double b;
  private final double h;
  private final double longest;
  private final double load;
  private final List<Double> places = new ArrayList<>(List.of(0.0));

  private RandomBeams(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    longest = between(4, 9.5, 0.05);
    h = Math.max(0.4, Math.rint(longest / between(9, 13, 0.1) / 0.05) * 0.05);
    b = Math.max(0.2, Math.rint(h * between(0.3, 0.65, 0.01) / 0.05) * 0.05);
    double fck = between(25, 45, 5);
    sketch.grades(fck, random.nextInt(4) == 0 ? 400 : 500);
    load =
        Math.max(
            3,
            8
                    * between(0.03, 0.11, 0.001)
                    * b
                    * h
                    * h
                    * Math.min(fck, 30)
                    * 1000
                    / (1.45 * longest * longest)
                - 25 * b * h);
    int spans = 1 + random.nextInt(4);
    int main = random.nextInt(spans);
    for (int i = 0; i < spans; i++) {
      places.add(places.get(i) + (i == main ? longest : between(0.5 * longest, longest, 0.05)));
    }
  }

  static Sketch sketch(long seed) {
    return new RandomBeams(seed).build();
  }

  private double between(double least, double most, double step) {
    return Math.rint((least + (most - least) * random.nextDouble()) / step) * step;
  }

  private Sketch build() {
    if (random.nextInt(4) == 0) {
      sketch.section(
          "<%s id='R' b='%s' h='%s' bf='%s' hf='0.12'/>"
              .formatted(
                  random.nextBoolean() ? "tee" : "ell",
                  Sketch.number(b),
                  Sketch.number(h),
                  Sketch.number(b + between(0.3, 1.5, 0.1))));
    } else {
      sketch.rectangle("R", b, h);
    }
    int kind = random.nextInt(4);
    supports(kind);
    double end = places.get(places.size() - 1);
    String last = "N" + (places.size() - 1);
    if (random.nextInt(3) == 0) {
      last = "Tip";
      sketch.node(last, end + between(0.12 * longest, 0.27 * longest, 0.05), 0, 0);
    }
    sketch.beam("V", "N0 " + last);
    double live = between(0.15, 0.55, 0.01);
    double spread = random.nextInt(3) == 0 ? 0.55 : 1;
    sketch.load("V", spread * load * (1 - live), spread * load * live);
    if (spread < 1) {
      pointLoad(kind == 3, 0.2 * load * longest);
    }
    if (kind >= 2) {
      sketch.wind(
          "<nodeLoad node='N0' fx='%s' fy='%s'/>"
              .formatted(Sketch.number(0.04 * load * longest), kind == 3 ? "2" : "0"));
    }
    return sketch;
  }

  /** Plain supports without and with a width, and columns in a plane frame and in space. */
  private void supports(int kind) {
    double width = between(Math.max(0.35, 0.6 * h), Math.max(0.5, 0.8 * h), 0.05);
    sketch.rectangle("P", Math.max(b, 0.3), width);
    if (kind == 3) {
      sketch.inSpace();
    }
    for (int i = 0; i < places.size(); i++) {
      if (kind >= 2) {
        sketch.column("N" + i, places.get(i), 0, "P");
      } else {
        sketch
            .node("N" + i, places.get(i), 0, 0)
            .support(
                "N" + i,
                (i == 0 ? "fix='ux uz'" : "fix='uz'")
                    + (kind == 1 ? " width='" + Sketch.number(width) + "'" : ""));
      }
    }
  }

  /** In space, the load comes down a beam that the first span carries. */
  private void pointLoad(boolean carried, double force) {
    double at = between(0.25 * places.get(1), 0.75 * places.get(1), 0.05);
    if (carried) {
      sketch.node("S0", at, 0, 0).node("S1", at, 0.5 * longest, 0).support("S1", "fix='ux uy uz'");
      sketch.beam("S", "S0 S1").load("S", 2.8 * force / longest, 1.2 * force / longest);
    } else {
      sketch.dead(
          "<pointLoad on='V' at='%s' fz='%s'/>"
              .formatted(Sketch.number(at), Sketch.number(-force)));
    }
  }
}
