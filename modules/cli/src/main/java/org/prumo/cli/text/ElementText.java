package org.prumo.cli.text;

import org.prumo.design.api.Check;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Unit;

/** One element in full: its values side by side, then for each code its tables and checks. */
public record ElementText(Page page, Design design, String id) {
  public void write(boolean working) {
    page.heading(id);
    CheckText.values(
        page,
        "Value",
        design.codes().stream().map(code -> code.code().id()).toList(),
        design.codes().stream().map(code -> code.element(id).values()).toList());
    for (CodeDesign code : design.codes()) {
      ElementDesign element = code.element(id);
      page.heading(id + " to " + code.code().id() + ": " + CheckText.verdict(element.status()))
          .paragraph(element.summary());
      for (Figure figure : element.figures().get()) {
        if (figure instanceof Figure.Table table) {
          page.line(table.title()).table(table.headings(), table.rows());
        }
      }
      CheckText.table(page, element.checks());
      if (working) {
        element.checks().forEach(this::working);
      }
    }
  }

  private void working(Check check) {
    page.line(
        check.name()
            + check.at().map(at -> ", at " + Unit.M.format(at)).orElse("")
            + ": "
            + CheckText.verdict(check.status()));
    if (!check.combination().isEmpty()) {
      page.line("  Under " + check.combination());
    }
    CheckText.working(page, check.working());
  }
}
