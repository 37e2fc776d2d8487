package org.prumo.design.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openide.util.Lookup;
import org.prumo.design.actions.Combined;
import org.prumo.design.actions.Loaded;
import org.prumo.design.spi.CombinationRules;
import org.prumo.design.spi.ElementDesigner;
import org.prumo.model.api.Action;
import org.prumo.model.api.Element;
import org.prumo.model.api.InputException;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;

/** Designs a model to one code. */
final class CodeRun {
  private static final System.Logger LOG = System.getLogger(CodeRun.class.getName());

  private final Code code;
  private final Analyses analyses;
  private final Loaded loaded;
  private final Model model;
  private final Progress progress;
  private final Map<String, ElementDesigner> designers = new HashMap<>();

  CodeRun(Code code, Analyses analyses, Progress progress) {
    this.analyses = analyses;
    this.code = code;
    this.loaded = analyses.elastic(code);
    this.model = loaded.mesh().model();
    this.progress = progress;
    Lookup.getDefault()
        .lookupAll(ElementDesigner.class)
        .forEach(designer -> designers.putIfAbsent(designer.type(), designer));
  }

  CodeDesign design() {
    CombinationRules.Combinations combinations =
        code.rules(CombinationRules.class)
            .orElseThrow(
                () -> new InputException("the code " + code.id() + " gives no combinations."))
            .combine(loaded.cases());
    List<CombinationRule> rules = new ArrayList<>(combinations.rules());
    rules.add(
        CombinationRule.of(
            "Permanent",
            LimitState.PERMANENT,
            Clause.NONE,
            loaded.cases(),
            loadCase ->
                loadCase.action() == Action.PERMANENT || loadCase.action() == Action.PRESTRESS
                    ? CombinationRule.Factors.exactly(1)
                    : CombinationRule.Factors.ABSENT));
    Combined elastic = loaded.combine(rules);
    Combined combined =
        analyses
            .softened(code)
            .map(softened -> softened.combine(rules).withService(elastic))
            .orElse(elastic);
    List<Check> gaps =
        Stream.of(combinations.unchecked(), uncombined(rules), combined.doubts())
            .flatMap(List::stream)
            .map(reason -> Check.unchecked("Actions", reason))
            .toList();
    Map<String, ElementDesign> elements = new LinkedHashMap<>();
    model.elements().values().stream().filter(Element::isDesigned).toList().parallelStream()
        .map(element -> design(element, combined).and(gaps))
        .toList()
        .forEach(design -> elements.put(design.element().id(), design));
    List<Check> general =
        elements.isEmpty()
            ? List.of(
                Check.unchecked(
                    "Design", "The model has no element to design; a bar is only analysed."))
            : gaps;
    List<String> assumptions =
        Stream.of(
                loaded.mesh().notes().stream(),
                modelAssumptions().stream(),
                combinations.assumptions().stream(),
                combined.assumptions().stream(),
                Stream.of(analyses.describe(code)),
                elements.values().stream().flatMap(design -> design.assumptions().stream()))
            .flatMap(Function.identity())
            .distinct()
            .toList();
    return new CodeDesign(
        code, Collections.unmodifiableMap(elements), general, List.copyOf(rules), assumptions);
  }

  private ElementDesign design(Element element, Combined combined) {
    progress.report("Designing " + element.id() + " to " + code.id());
    ElementDesigner designer = designers.get(element.type());
    if (designer == null) {
      return ElementDesign.unchecked(
          element, "No installed module designs a " + element.type() + ".");
    }
    try {
      return designer.design(element, combined.context(code));
    } catch (InputException | CancellationException stop) {
      throw stop;
    } catch (RuntimeException fault) {
      LOG.log(System.Logger.Level.DEBUG, "Designing " + element.id(), fault);
      return ElementDesign.unchecked(element, "The " + element.type() + " module failed: " + fault);
    }
  }

  /** A load that no ultimate combination holds must not be passed over in silence. */
  private List<String> uncombined(List<CombinationRule> rules) {
    if (model.cases().isEmpty()) {
      return List.of("The model has no load cases.");
    }
    return model.cases().values().stream()
        .filter(
            loadCase ->
                rules.stream()
                    .noneMatch(
                        rule ->
                            rule.state() == LimitState.ULTIMATE
                                && rule.factors().containsKey(loadCase.id())))
        .map(
            loadCase ->
                "Case "
                    + loadCase.id()
                    + " ("
                    + loadCase.action().key()
                    + ") is in none of the ultimate combinations of "
                    + code.id()
                    + ".")
        .toList();
  }

  private List<String> modelAssumptions() {
    List<String> assumptions = new ArrayList<>();
    long weighed = model.cases().values().stream().filter(LoadCase::selfWeight).count();
    if (weighed != 1) {
      assumptions.add(
          weighed == 0
              ? "No case has selfWeight, so the loads are taken to include it."
              : "Self-weight is counted in " + weighed + " cases.");
    }
    if (model.elements().values().stream()
        .anyMatch(element -> !element.isDesigned() && !element.members().isEmpty())) {
      assumptions.add("Bars are analysed and not designed, and are not in the quantities.");
    }
    if (!model.combinations().isEmpty()) {
      assumptions.add("The file's own combinations are for analyse; design makes the code's.");
    }
    model.settings(Overrides.class).byCode().keySet().stream()
        .filter(id -> !Code.installed().containsKey(id))
        .forEach(
            id ->
                assumptions.add(
                    "The overrides for " + id + " are not used: no such code is installed."));
    assumptions.add("Fire, fatigue and the ground under plain supports are outside the scope.");
    return assumptions;
  }
}
