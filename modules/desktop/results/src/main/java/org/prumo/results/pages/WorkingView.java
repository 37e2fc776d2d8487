package org.prumo.results.pages;

import java.util.Optional;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.prumo.results.tables.CheckChoice;
import org.prumo.results.tables.CheckRow;
import org.prumo.shell.api.Latest;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Snapshot;
import org.prumo.shell.api.View;
import org.prumo.shell.api.Watch;

/** The working of the chosen check, under the shown code. */
@TopComponent.Description(
    preferredID = "working",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "working", openAtStartup = true)
@TopComponent.OpenActionRegistration(displayName = "#workingTitle", preferredID = "working")
@ActionID(category = "Window", id = "org.prumo.results.pages.WorkingView")
@ActionReference(path = "Menu/Window", position = 50)
@Messages({
  "workingTitle=Working",
  "chooseCheck=Choose a designed element, then click a check to see its working.",
  "# {0} - a code",
  "# {1} - a check",
  "noSuchCheck={0} has no check named “{1}” here.",
  "structure=Structure"
})
public final class WorkingView extends View {
  private final Page page = new Page("working");
  private final transient Watch shown = new Watch();
  private final transient Latest writer = new Latest();

  public WorkingView() {
    super(Bundle.workingTitle());
    add(page);
  }

  @Override
  protected void display(Snapshot now) {
    page.markStale(now);
    Optional<CheckRow> row = CheckChoice.get().among(CheckRow.of(now), now);
    if (shown.changed(row, now.code(), now.element())) {
      writer.make(
          () -> write(now, row),
          page::display,
          words -> page.display(new Html().paragraph(words, Palette.FAIL)));
    }
  }

  private static Html write(Snapshot now, Optional<CheckRow> row) {
    String subject = now.element().orElse(Bundle.structure()) + ", " + now.code();
    return row.flatMap(chosen -> chosen.under(now.code()))
        .map(check -> Working.of(subject, check))
        .orElseGet(
            () ->
                new Html()
                    .paragraph(
                        row.map(chosen -> Bundle.noSuchCheck(now.code(), chosen.name()))
                            .orElse(Bundle.chooseCheck()),
                        Palette.FAINT));
  }
}
