package org.prumo.site.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Figure;
import org.prumo.design.api.Step;
import org.prumo.design.api.StructureDesign;
import org.prumo.design.spi.StructureDesigner;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;

/** What a code's actions on the whole come to, as it is gathered. */
public final class Findings {
  private final String code;
  private final List<Check> checks = new ArrayList<>();
  private final Map<String, Quantity> values = new LinkedHashMap<>();
  private final Set<String> assumptions = new LinkedHashSet<>();
  private final Set<String> unchecked = new LinkedHashSet<>();
  private final List<Supplier<Figure>> figures = new ArrayList<>();

  public Findings(String code) {
    this.code = code;
  }

  public String code() {
    return code;
  }

  public void check(Check check) {
    checks.add(check);
  }

  public void value(String name, double value, Unit unit) {
    values.put(name, new Quantity(value, unit));
  }

  /** Keeps the greatest of the values that are given under one name. */
  public void greatest(String name, double value, Unit unit) {
    values.merge(
        name,
        new Quantity(value, unit),
        (one, other) -> one.value() >= other.value() ? one : other);
  }

  public void assume(String sentence) {
    assumptions.add(sentence);
  }

  /** Notes that the loads are not all that the code asks for, so that no element can pass. */
  public void lack(String reason) {
    unchecked.add(reason);
  }

  public void figure(Supplier<Figure> figure) {
    figures.add(figure);
  }

  /** Shows some arithmetic that is not a check, as a table. */
  public void working(String title, Consumer<Calculation> arithmetic) {
    figure(
        () -> {
          Calculation calc = Calculation.recording();
          arithmetic.accept(calc);
          return new Figure.Table(
              title + ", " + code,
              List.of("Working", "Clause"),
              calc.steps().stream()
                  .map(
                      step ->
                          List.of(
                              step.text(),
                              step instanceof Step.Formula formula
                                  ? formula.clause().toString()
                                  : ""))
                  .toList());
        });
  }

  public List<String> unchecked() {
    return List.copyOf(unchecked);
  }

  public StructureDesigner.Audit audit() {
    List<Supplier<Figure>> lazy = List.copyOf(figures);
    return new StructureDesigner.Audit(
        List.copyOf(checks),
        List.copyOf(assumptions),
        new StructureDesign(values, () -> lazy.stream().map(Supplier::get).toList()));
  }
}
