package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.MPA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.prumo.concrete.api.Grades;
import org.prumo.concrete.spi.ConcreteRules;
import org.prumo.concrete.spi.Topic;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Clause;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/** What one calculation has found so far, under one code. */
final class Sheet {
  private final Code code;
  private final Map<String, Quantity> values = new LinkedHashMap<>();
  private final List<Check> checks = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Sheet(Code code) {
    this.code = code;
  }

  /** Fills a sheet, if the code has the contracts and covers the materials. */
  static Calculator.Outcome fill(
      Code code, Grades grades, List<Class<?>> contracts, Consumer<Sheet> work) {
    Sheet sheet = new Sheet(code);
    if (code.rules(ConcreteRules.class).isEmpty()
        || contracts.stream().anyMatch(contract -> code.rules(contract).isEmpty())) {
      sheet.unchecked("Code", "The code " + code.id() + " has no rules for this calculation.");
    } else {
      ConcreteRules concrete = sheet.rules(ConcreteRules.class);
      concrete
          .outOfRange(grades)
          .ifPresentOrElse(
              reason -> sheet.unchecked("Materials", reason),
              () -> {
                sheet.notes.addAll(concrete.notes(grades));
                work.accept(sheet);
              });
    }
    return new Calculator.Outcome(
        Collections.unmodifiableMap(sheet.values),
        List.copyOf(sheet.checks),
        List.copyOf(sheet.notes));
  }

  Code code() {
    return code;
  }

  <T> T rules(Class<T> contract) {
    return code.rules(contract).orElseThrow();
  }

  /** Keeps a figure, unless it is no finite number, and hands it back. */
  double value(String name, double value, Unit unit) {
    if (Double.isFinite(value)) {
      values.put(name, new Quantity(value, unit));
    }
    return value;
  }

  void check(
      String name,
      Check.Kind kind,
      Topic topic,
      String cure,
      Function<Calculation, Check.Comparison> arithmetic) {
    check(Check.of(name, kind, rules(ConcreteRules.class).clause(topic), arithmetic).curedBy(cure));
  }

  void check(Check check) {
    checks.add(check);
  }

  /** Fails where the bars would yield in service, since nothing elastic then holds. */
  void checkElastic(double stress, Grades grades) {
    check(
        Check.of(
                "Bars elastic in service",
                Check.Kind.SERVICE,
                Clause.NONE,
                calc -> new Check.Comparison(stress, grades.fyk(), MPA))
            .curedBy("The bars yield, so these figures do not hold. Add steel or depth."));
  }

  /** For a calculation in which the bars play no part. */
  void dropNotesOnBars() {
    notes.removeIf(note -> note.contains("fyk"));
  }

  void unchecked(String name, String reason) {
    checks.add(Check.unchecked(name, reason));
  }

  void note(String sentence) {
    notes.add(sentence);
  }
}
