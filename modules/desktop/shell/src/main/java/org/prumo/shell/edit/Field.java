package org.prumo.shell.edit;

import java.awt.EventQueue;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import org.openide.util.NbBundle.Messages;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Model;
import org.prumo.model.api.Unit;
import org.prumo.model.api.ValueType;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Plain;

/** The editor of one attribute. It shows the unit of a bare number, and the default when empty. */
@Messages("required=required")
final class Field {
  private static final Pattern NAMES_UNIT = Pattern.compile("[\\p{L}&&[^eE]]|[°%‰]");

  private final JTextField text;
  private final JComponent component;

  /** The last argument is run when a value is entered, picked from the list, or left. */
  Field(Attribute<?> attribute, String value, Model model, Runnable entered) {
    List<String> choices = choices(attribute.type(), model);
    if (choices.isEmpty()) {
      text = new JTextField(value, 4);
      text.addActionListener(
          event -> {
            entered.run();
            Optional.ofNullable(text.getRootPane())
                .map(JRootPane::getDefaultButton)
                .ifPresent(JButton::doClick);
          });
      component = text;
    } else {
      JComboBox<String> list = Plain.choice();
      list.setModel(new DefaultComboBoxModel<>(choices.toArray(String[]::new)));
      list.setEditable(true);
      list.setSelectedItem(value);
      list.setPrototypeDisplayValue("x");
      list.addActionListener(event -> EventQueue.invokeLater(entered));
      text = (JTextField) list.getEditor().getEditorComponent();
      text.setColumns(3);
      component = list;
    }
    text.setName(attribute.name());
    text.getAccessibleContext().setAccessibleName(attribute.name());
    text.setCaretPosition(0);
    component.setToolTipText(Plain.tip(attribute.help()));
    component.putClientProperty(
        "JTextField.placeholderText",
        attribute.fallback().orElse(attribute.required() ? Bundle.required() : ""));
    showUnit(unit(attribute.type()));
    onFocus(() -> {}, entered);
  }

  private static List<String> choices(ValueType<?> type, Model model) {
    if (type instanceof ValueType.Choice choice) {
      return choice.words();
    }
    if (type instanceof ValueType.Reference reference
        && !(reference.several() && reference.group().equals("nodes"))) {
      return Edits.ids(model, reference.group());
    }
    return type instanceof ValueType.Flag ? List.of("true", "false") : List.of();
  }

  private static String unit(ValueType<?> type) {
    if (type instanceof ValueType.Rows rows) {
      return rows.units().stream().map(Unit::label).collect(Collectors.joining(" ")).strip();
    }
    return type instanceof ValueType.Measure measure ? measure.unit().label() : "";
  }

  private void showUnit(String unit) {
    if (unit.isEmpty()) {
      return;
    }
    JLabel label = Plain.label(unit + " ");
    label.setForeground(Palette.FAINT);
    Runnable update = () -> label.setVisible(!NAMES_UNIT.matcher(text.getText()).find());
    update.run();
    text.addCaretListener(event -> update.run());
    text.putClientProperty("JTextField.trailingComponent", label);
  }

  void onFocus(Runnable gained, Runnable lost) {
    text.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            gained.run();
          }

          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              lost.run();
            }
          }
        });
  }

  JComponent component() {
    return component;
  }

  String value() {
    return text.getText();
  }

  void set(String value) {
    if (!value.equals(value())) {
      text.setText(value);
    }
  }

  void markWrong(boolean wrong) {
    component.putClientProperty("JComponent.outline", wrong ? "error" : null);
  }
}
