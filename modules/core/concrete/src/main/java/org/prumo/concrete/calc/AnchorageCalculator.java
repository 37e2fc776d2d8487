package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;
import static org.prumo.model.api.Unit.PERCENT;

import java.util.List;
import java.util.Locale;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.AnchorageRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-anchorage}. */
@ServiceProvider(service = Calculator.class)
public final class AnchorageCalculator implements Calculator {
  private static final Attribute<String> BOND =
      Attribute.choice("bond", List.of("good", "poor"), "Poor for level bars high in a deep pour.")
          .orElse("good");
  private static final Attribute<String> END =
      Attribute.choice("end", List.of("straight", "hooked", "compressed"), "How the bar ends.")
          .orElse("straight");
  private static final Attribute<Double> COVER =
      Attribute.between(
              "cover", M, 0.005, 1, "The least cover to the bar; its diameter unless given.")
          .optional();
  private static final Attribute<Double> GAP =
      Attribute.between(
              "gap",
              M,
              0.005,
              5,
              "The clear distance to the next bar; twice the cover unless given.")
          .optional();
  private static final Attribute<Double> RATIO =
      Attribute.between("ratio", NONE, 0, 1, "The steel needed over the steel provided.")
          .orElse("1");
  private static final Attribute<Double> LAPPED =
      Attribute.between(
              "lapped", PERCENT, 1, 100, "The share of the bars that are lapped at one place.")
          .orElse("100");

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-anchorage",
        "The anchorage and lap lengths of a ribbed bar.",
        Keys.BAR,
        Keys.FCK,
        Keys.FYK,
        BOND,
        END,
        COVER,
        GAP,
        RATIO,
        LAPPED);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Grades grades = Keys.grades(keys);
    double diameter = keys.get(Keys.BAR);
    double cover = keys.find(COVER).orElse(diameter);
    AnchorageRules.Bar bar =
        new AnchorageRules.Bar(
            grades,
            diameter,
            keys.get(BOND).equals("good"),
            cover,
            keys.find(GAP).orElse(2 * cover));
    AnchorageRules.End end = AnchorageRules.End.valueOf(keys.get(END).toUpperCase(Locale.ROOT));
    return Sheet.fill(
        code,
        grades,
        List.of(AnchorageRules.class),
        sheet -> {
          AnchorageRules rules = sheet.rules(AnchorageRules.class);
          sheet.value("lb", rules.basicLength(bar, calc), M);
          if (Double.isNaN(sheet.value("lbd", rules.length(bar, end, keys.get(RATIO), calc), M))) {
            sheet.unchecked("Anchorage", "This bar lies outside the range of the code's rule.");
          }
          double lap =
              rules.lap(
                  bar,
                  end != AnchorageRules.End.COMPRESSED,
                  keys.get(RATIO),
                  keys.get(LAPPED),
                  calc);
          sheet.value("lap", lap, M);
          sheet.value("mandrel", rules.mandrel(grades, diameter, false), MM);
          sheet.value("tail", rules.tail(diameter, false), MM);
          sheet.note(
              "lb anchors the design strength of a straight bar, and lbd is the length to provide.");
          sheet.note(
              Double.isNaN(lap)
                  ? "The code does not let a bar of this size be lapped."
                  : "The lap is of straight bars.");
        });
  }
}
