package org.prumo.cli.text;

import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;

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
        element.checks().forEach(check -> CheckText.working(page, check));
      }
    }
  }
}
