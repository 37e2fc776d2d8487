package org.prumo.shell.commands;

import java.awt.Component;
import java.awt.EventQueue;
import java.awt.event.ActionEvent;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.AbstractAction;
import javax.swing.JButton;
import org.jspecify.annotations.Nullable;
import org.openide.awt.Actions;
import org.openide.util.actions.Presenter;
import org.prumo.shell.api.Document;
import org.prumo.shell.api.Plain;
import org.prumo.shell.api.Workbench;

/** An action on the shown model, whose name and availability follow that model. */
final class Command extends AbstractAction implements Presenter.Toolbar {
  private final transient Consumer<Document> effect;
  private @Nullable Glyph glyph;

  Command(String name, Consumer<Document> effect) {
    super(name);
    this.effect = effect;
  }

  Command drawn(Glyph icon) {
    glyph = icon;
    return this;
  }

  Command when(Predicate<Document> possible) {
    follow(() -> setEnabled(possible.test(Workbench.get().current())));
    return this;
  }

  Command named(Function<Document, String> name) {
    follow(() -> putValue(NAME, name.apply(Workbench.get().current())));
    return this;
  }

  /** Runs an update soon, and after every change. The platform makes actions on any thread. */
  static void follow(Runnable update) {
    EventQueue.invokeLater(
        () -> {
          Workbench.get().listen(update);
          update.run();
        });
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    effect.accept(Workbench.get().settled());
  }

  @Override
  public Component getToolbarPresenter() {
    JButton button = new JButton(glyph);
    button.setFocusable(false);
    button.setDisabledIcon(glyph);
    button.addActionListener(this);
    Runnable update =
        () -> {
          String name = Actions.cutAmpersand(String.valueOf(getValue(NAME)));
          button.setEnabled(isEnabled());
          button.setToolTipText(Plain.tip(name));
          button.getAccessibleContext().setAccessibleName(name);
        };
    addPropertyChangeListener(event -> update.run());
    update.run();
    return button;
  }
}
