package org.prumo.results.figures;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.shell.api.Banner;
import org.prumo.shell.api.Latest;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Plain;
import org.prumo.shell.api.Snapshot;
import org.prumo.shell.api.View;
import org.prumo.shell.api.Watch;

/** The figures of the chosen element under the shown code, one at a time. */
@TopComponent.Description(
    preferredID = "figures",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "figures", openAtStartup = true, position = 10)
@TopComponent.OpenActionRegistration(displayName = "#figuresTitle", preferredID = "figures")
@ActionID(category = "Window", id = "org.prumo.results.figures.FiguresView")
@ActionReference(path = "Menu/Window", position = 60)
@Messages({
  "figuresTitle=Figures",
  "chooseElement=Click an element, in the 3D view, the tree or the table, to see its charts and drawings.",
  "# {0} - an element",
  "noDesign={0} has no design. Its forces can be seen in the 3D view."
})
public final class FiguresView extends View {
  private final JLabel subject = Plain.label("");
  private final JComboBox<String> titles = Plain.choice();
  private final Proposals proposals = new Proposals();
  private final JPanel controls = new JPanel(new BorderLayout(8, 2));
  private final JLabel summary = Plain.label("");
  private final JPanel stage = new JPanel(new BorderLayout());
  private final Banner banner = new Banner();
  private final transient Watch shown = new Watch();
  private final transient Latest maker = new Latest();
  private transient List<Figure> figures = List.of();

  public FiguresView() {
    super(Bundle.figuresTitle());
    subject.setFont(subject.getFont().deriveFont(Font.BOLD));
    summary.setForeground(Palette.FAINT);
    titles.setName("figures");
    titles.addActionListener(event -> draw());
    controls.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 4));
    controls.add(subject, BorderLayout.WEST);
    controls.add(titles);
    controls.add(proposals, BorderLayout.EAST);
    controls.add(summary, BorderLayout.SOUTH);
    stage.setName("figure");
    stage.setBackground(Palette.PAPER);
    add(controls, BorderLayout.NORTH);
    add(stage);
    add(banner, BorderLayout.SOUTH);
  }

  @Override
  protected void display(Snapshot now) {
    banner.markStale(now);
    proposals.follow(now);
    if (!shown.changed(now.outcome(), now.element(), now.code())) {
      return;
    }
    maker.cancel();
    now.elementDesign()
        .ifPresentOrElse(
            design ->
                maker.make(
                    () ->
                        Stream.concat(
                                design.figures().get().stream(), Stream.of(Tables.values(design)))
                            .toList(),
                    made -> offer(design, now.code(), made),
                    this::say),
            () -> say(now.element().map(Bundle::noDesign).orElse(Bundle.chooseElement())));
  }

  /** Keeps to the figure with the same title, so that elements and codes can be compared. */
  private void offer(ElementDesign design, String code, List<Figure> made) {
    List<String> names = made.stream().map(Figure::title).toList();
    int same = names.indexOf(Objects.toString(titles.getSelectedItem(), ""));
    int index = same >= 0 ? same : made.size() == figures.size() ? titles.getSelectedIndex() : 0;
    figures = made;
    subject.setText(design.element().id() + ", " + code);
    summary.setText(design.summary());
    summary.setToolTipText(Plain.tip(design.summary()));
    controls.setVisible(true);
    titles.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
    titles.setSelectedIndex(index);
  }

  private void draw() {
    Figure figure = figures.get(titles.getSelectedIndex());
    titles.setToolTipText(Plain.tip(figure.title()));
    if (figure instanceof Figure.Chart chart) {
      put(Charts.panel(chart));
    } else if (figure instanceof Figure.Drawing drawing) {
      put(new DrawingPanel(drawing));
    } else {
      put(Tables.panel((Figure.Table) figure));
    }
  }

  private void say(String words) {
    JTextArea text = Plain.paragraph(words);
    text.setForeground(Palette.FAINT);
    controls.setVisible(false);
    put(text);
  }

  private void put(JComponent content) {
    stage.removeAll();
    stage.add(content);
    stage.revalidate();
    stage.repaint();
  }
}
