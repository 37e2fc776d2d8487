package org.prumo.results.pages;

import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.prumo.design.api.CodeDesign;
import org.prumo.shell.api.Outcome;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Snapshot;
import org.prumo.shell.api.View;
import org.prumo.shell.api.Watch;

/** What the engineer should know before trusting the results. */
@TopComponent.Description(preferredID = "notes", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "figures", openAtStartup = true, position = 20)
@TopComponent.OpenActionRegistration(displayName = "#notesTitle", preferredID = "notes")
@ActionID(category = "Window", id = "org.prumo.results.pages.NotesView")
@ActionReference(path = "Menu/Window", position = 70)
@Messages({
  "notesTitle=Notes",
  "# {0} - a count",
  "notesWarn=Notes ({0} to read)",
  "noNotes=The model has not been analysed yet.",
  "analysis=Analysis",
  "# {0} - joints",
  "# {1} - bars",
  "# {2} - unknowns",
  "size={0} joints, {1} bars, {2} unknowns.",
  "warnings=Notes and warnings",
  "overrides=The office's overrides",
  "assumptions=Assumptions",
  "combinations=Combinations (unfavourable|favourable)",
  "quantities=Quantities of the designed elements"
})
public final class NotesView extends View {
  private final Page page = new Page("notes");
  private final transient Watch outcome = new Watch();

  public NotesView() {
    super(Bundle.notesTitle());
    add(page);
  }

  @Override
  protected void display(Snapshot now) {
    page.markStale(now);
    if (outcome.changed(now.outcome())) {
      page.display(
          now.outcome()
              .map(NotesView::write)
              .orElseGet(() -> new Html().paragraph(Bundle.noNotes(), Palette.FAINT)));
      int count = now.outcome().map(NotesView::warnings).orElse(0);
      setDisplayName(count == 0 ? Bundle.notesTitle() : Bundle.notesWarn(count));
    }
  }

  private static int warnings(Outcome outcome) {
    return (outcome.problem().isPresent() ? 1 : 0)
        + outcome.analysis().map(analysis -> analysis.notes().size()).orElse(0)
        + outcome.codes().stream().mapToInt(design -> design.code().overrides().size()).sum();
  }

  private static Html write(Outcome outcome) {
    Html page = new Html().paragraph(outcome.problem().orElse(""), Palette.FAIL);
    outcome
        .analysis()
        .ifPresent(
            analysis ->
                page.heading(Bundle.analysis())
                    .paragraph(
                        Bundle.size(
                            analysis.mesh().frame().joints().size(),
                            analysis.mesh().frame().bars().size(),
                            String.valueOf(analysis.unknowns())),
                        Palette.INK)
                    .list(Bundle.warnings(), analysis.notes()));
    for (CodeDesign design : outcome.codes()) {
      page.heading(design.code().id() + ": " + design.code().title())
          .list(Bundle.overrides(), design.code().overrides())
          .list(Bundle.assumptions(), design.assumptions())
          .list(
              Bundle.quantities(),
              design.takeoff().byName().entrySet().stream()
                  .filter(item -> item.getValue().value() > 0)
                  .map(item -> item.getKey() + " " + item.getValue())
                  .toList())
          .list(
              Bundle.combinations(),
              design.combinations().stream()
                  .map(rule -> rule.name() + ": " + rule.formula())
                  .toList());
    }
    return page;
  }
}
