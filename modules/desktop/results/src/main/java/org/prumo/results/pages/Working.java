package org.prumo.results.pages;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openide.util.NbBundle.Messages;
import org.prumo.design.api.Check;
import org.prumo.design.api.Status;
import org.prumo.design.api.Step;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Unit;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Verdict;

/** Writes out a check: its verdict, what governs it, its cure, and each step with its clause. */
@Messages({
  "# {0} - a combination",
  "under=Under {0}",
  "# {0} - a distance",
  "atPlace=at {0}",
  "# {0} - a demand",
  "# {1} - a resistance",
  "against={0} against {1}",
  "# {0} - a cure",
  "cure=To cure it: {0}"
})
final class Working {
  private Working() {}

  static Html of(String subject, Check check) {
    Verdict verdict = Verdict.of(check);
    Html page = new Html().heading(subject + ": " + check.name());
    String numbers =
        check
            .comparison()
            .map(
                found ->
                    Bundle.against(
                        found.unit().format(Math.abs(found.demand())),
                        found.unit().format(found.resistance())))
            .orElse("");
    page.markup(
        "<p><b>"
            + Html.span(verdict.text(), verdict.ink())
            + "</b> &nbsp; "
            + Html.span(numbers, verdict.ink())
            + " &nbsp; "
            + Html.span(check.clause().toString(), Palette.ACCENT)
            + "</p>");
    page.paragraph(
        Stream.concat(
                Stream.of(check.combination()).filter(loads -> !loads.isEmpty()).map(Bundle::under),
                check.at().map(at -> Bundle.atPlace(Unit.M.format(at))).stream())
            .collect(Collectors.joining(", ")),
        Palette.FAINT);
    if (!check.note().isBlank()) {
      page.paragraph(
          check.status() == Status.FAIL ? Bundle.cure(check.note()) : check.note(), verdict.ink());
    }
    page.markup("<table width=\"100%\" cellspacing=0 cellpadding=0>");
    check.working().stream()
        .filter(step -> !step.text().equals(check.note()))
        .forEach(step -> page.markup("<tr valign=top>" + cells(step) + "</tr>"));
    return page.markup("</table>");
  }

  private static String cells(Step step) {
    if (step instanceof Step.Given given) {
      return cells(
          given.symbol(),
          result(given.value()) + " &nbsp; " + Html.span(given.meaning(), Palette.FAINT));
    }
    if (step instanceof Step.Formula formula) {
      String result = formula.result().toString();
      String terms =
          Stream.of(formula.formula(), formula.substituted())
              .distinct()
              .filter(
                  term -> !term.isEmpty() && !term.equals(result) && !term.equals(formula.symbol()))
              .map(term -> Html.span(term, Palette.INK) + " = ")
              .collect(Collectors.joining());
      return cells(
          formula.symbol(),
          terms
              + result(formula.result())
              + " &nbsp; "
              + "<nobr>"
              + Html.span(formula.clause().toString(), Palette.ACCENT)
              + "</nobr>");
    }
    return "<td class=step colspan=2><i>" + Html.span(step.text(), Palette.INK) + "</i></td>";
  }

  private static String cells(String symbol, String rest) {
    return "<td class=step align=right nowrap>"
        + Html.span(symbol, Palette.INK)
        + "&nbsp;=&nbsp;</td><td class=step width=\"100%\">"
        + rest
        + "</td>";
  }

  private static String result(Quantity value) {
    return "<b>" + Html.span(value.toString().replace(' ', '\u00a0'), Palette.INK) + "</b>";
  }
}
