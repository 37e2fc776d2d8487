package org.prumo.shell.api;

import java.awt.BorderLayout;
import java.awt.Dimension;
import org.openide.windows.TopComponent;

/** A tab of the workbench. While it is open it is told of every change. */
@SuppressWarnings("this-escape")
public abstract class View extends TopComponent {
  private final transient Runnable listener = this::refresh;

  protected View(String title) {
    setName(title);
    setLayout(new BorderLayout());
    setMinimumSize(new Dimension(120, 80));
  }

  /** Brings the view up to date. It is called often; a {@link Watch} tells what has changed. */
  protected abstract void display(Snapshot now);

  /** Displays the shown model as it is now. */
  protected final void refresh() {
    display(Workbench.get().current().snapshot());
  }

  @Override
  protected final void componentOpened() {
    Workbench.get().listen(listener);
    refresh();
  }

  @Override
  protected final void componentClosed() {
    Workbench.get().forget(listener);
  }
}
