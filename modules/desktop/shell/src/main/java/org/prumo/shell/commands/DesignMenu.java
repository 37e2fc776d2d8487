package org.prumo.shell.commands;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle.Messages;
import org.prumo.design.api.Code;
import org.prumo.design.spi.DesignCode;
import org.prumo.model.api.Model;
import org.prumo.shell.api.Dialogs;
import org.prumo.shell.api.Document;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Plain;

/** The Design menu. */
@Messages({
  "run=&Analyse and Design",
  "stop=&Stop",
  "codes=&Codes…",
  "codesTitle=Codes to design to",
  "codesButton=Design",
  "choiceOfCodes=choice of codes",
  "notInstalled=Its module is not installed.",
  "chooseOne=Choose at least one code."
})
public final class DesignMenu {
  private DesignMenu() {}

  @ActionID(category = "Design", id = "org.prumo.Run")
  @ActionRegistration(displayName = "#run", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/Design", position = 10),
    @ActionReference(path = "Shortcuts", name = "F5")
  })
  public static Action run() {
    return new Command(Bundle.run(), Document::run);
  }

  @ActionID(category = "Design", id = "org.prumo.Stop")
  @ActionRegistration(displayName = "#stop", lazy = false)
  @ActionReferences({
    @ActionReference(path = "Menu/Design", position = 20, separatorAfter = 25),
    @ActionReference(path = "Shortcuts", name = "S-F5")
  })
  public static Action stop() {
    return new Command(Bundle.stop(), Document::cancel).when(shown -> shown.snapshot().running());
  }

  @ActionID(category = "Design", id = "org.prumo.Codes")
  @ActionRegistration(displayName = "#codes", lazy = false)
  @ActionReference(path = "Menu/Design", position = 30)
  public static Action codes() {
    return new Command(Bundle.codes(), DesignMenu::chooseCodes);
  }

  /** The model's own codes come first, so that the one that analysis uses stays first. */
  static void chooseCodes(Document document) {
    Map<String, DesignCode> installed = Code.installed();
    List<String> chosen = Code.defaultIds(document.model());
    List<JCheckBox> boxes = new ArrayList<>();
    Box form = Box.createVerticalBox();
    for (String id :
        Stream.concat(chosen.stream(), installed.keySet().stream()).distinct().toList()) {
      JCheckBox box = Plain.text(new JCheckBox());
      box.setText(id);
      box.setSelected(chosen.contains(id));
      box.setFont(box.getFont().deriveFont(Font.BOLD));
      JLabel title =
          Plain.label(
              Optional.ofNullable(installed.get(id))
                  .map(DesignCode::title)
                  .orElse(Bundle.notInstalled()));
      title.setForeground(Palette.FAINT);
      title.setBorder(BorderFactory.createEmptyBorder(0, 22, 8, 8));
      boxes.add(box);
      form.add(box);
      form.add(title);
    }
    Dialogs.fillIn(
        Bundle.codesTitle(),
        form,
        Bundle.codesButton(),
        () ->
            apply(
                document,
                boxes.stream().filter(JCheckBox::isSelected).map(JCheckBox::getText).toList()));
  }

  private static boolean apply(Document document, List<String> ids) {
    if (ids.isEmpty()) {
      Dialogs.error(Bundle.chooseOne());
      return false;
    }
    Model model = document.model();
    document.edit(
        Bundle.choiceOfCodes(),
        model.edit(model.source(), model.source().with("codes", String.join(" ", ids))));
    return true;
  }
}
