package org.prumo.shell.commands;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.openide.awt.DynamicMenuContent;
import org.openide.util.actions.Presenter;

/** Menu items that are made afresh whenever their menu opens. */
final class LiveMenu extends AbstractAction implements Presenter.Menu {
  private final transient Supplier<List<? extends JComponent>> items;

  LiveMenu(Supplier<List<? extends JComponent>> items) {
    this.items = items;
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    throw new UnsupportedOperationException("Only its items act.");
  }

  @Override
  public JMenuItem getMenuPresenter() {
    return new Content();
  }

  private final class Content extends JMenuItem implements DynamicMenuContent {
    @Override
    public JComponent[] getMenuPresenters() {
      return items.get().toArray(JComponent[]::new);
    }

    @Override
    public JComponent[] synchMenuPresenters(JComponent[] old) {
      return getMenuPresenters();
    }
  }
}
