package org.prumo.results.figures;

import java.awt.BorderLayout;
import java.awt.Font;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
import org.prumo.analysis.api.Analysis;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Element;
import org.prumo.shell.api.Banner;
import org.prumo.shell.api.Latest;
import org.prumo.shell.api.Outcome;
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
  "noResults=There are no results for {0}."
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
    Optional<Analysis> analysis = now.outcome().flatMap(Outcome::analysis);
    Optional<Element> analysed =
        analysis.flatMap(found -> now.element().map(found.mesh().model().elements()::get));
    if (now.elementDesign().isPresent()) {
      ElementDesign design = now.elementDesign().get();
      maker.make(
          () ->
              Stream.concat(design.figures().get().stream(), Stream.of(Tables.values(design)))
                  .toList(),
          made -> offer(design.element().id() + ", " + now.code(), design.summary(), made),
          this::say);
    } else if (analysed.isPresent()) {
      maker.make(
          () -> ForceCharts.of(analysed.get(), analysis.get()),
          made -> offer(analysed.get().id(), ForceCharts.summary(analysis.get()), made),
          this::say);
    } else {
      say(now.element().map(Bundle::noResults).orElse(Bundle.chooseElement()));
    }
  }

  /** Keeps to the figure with the same title, so that elements and codes can be compared. */
  private void offer(String heading, String line, List<Figure> made) {
    if (made.isEmpty()) {
      say(Bundle.noResults(heading));
      return;
    }
    List<String> names = made.stream().map(Figure::title).toList();
    int same = names.indexOf(Objects.toString(titles.getSelectedItem(), ""));
    int index = same >= 0 ? same : made.size() == figures.size() ? titles.getSelectedIndex() : 0;
    figures = made;
    subject.setText(heading);
    summary.setText(line);
    summary.setToolTipText(Plain.tip(line));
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
      put(Drawings.panel(drawing));
    } else if (figure instanceof Figure.Contour contour) {
      put(Contours.panel(contour));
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
