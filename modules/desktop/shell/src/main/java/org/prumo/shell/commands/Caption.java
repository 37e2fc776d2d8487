package org.prumo.shell.commands;

import org.openide.util.NbBundle.Messages;
import org.openide.windows.OnShowing;
import org.prumo.shell.api.Dialogs;
import org.prumo.shell.api.Document;
import org.prumo.shell.api.Workbench;

/** Keeps the window's title on the shown model. */
@OnShowing
public final class Caption implements Runnable {
  static String of(Document document) {
    return document.name() + (document.isModified() ? " *" : "");
  }

  @Override
  @Messages({"# {0} - a model", "caption={0} – Prumo"})
  public void run() {
    Command.follow(() -> Dialogs.owner().setTitle(Bundle.caption(of(Workbench.get().current()))));
  }
}
