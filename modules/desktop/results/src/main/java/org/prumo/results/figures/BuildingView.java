package org.prumo.results.figures;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.windows.TopComponent;
import org.prumo.design.api.CodeDesign;
import org.prumo.design.api.Design;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Quantity;
import org.prumo.shell.api.Banner;
import org.prumo.shell.api.Latest;
import org.prumo.shell.api.Outcome;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Plain;
import org.prumo.shell.api.Snapshot;
import org.prumo.shell.api.View;
import org.prumo.shell.api.Watch;

/** The charts and tables of the structure as a whole, with all the codes together. */
@TopComponent.Description(
    preferredID = "building",
    persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "figures", openAtStartup = true, position = 15)
@TopComponent.OpenActionRegistration(displayName = "#buildingTitle", preferredID = "building")
@ActionID(category = "Window", id = "org.prumo.results.figures.BuildingView")
@ActionReference(path = "Menu/Window", position = 65)
@Messages({
  "buildingTitle=Building",
  "buildingValues=Values of the whole",
  "noBuilding=Storey shears, drifts and stability appear here once a structure on columns is designed. Give it wind or earthquake under Site in the tree."
})
public final class BuildingView extends View {
  private final JComboBox<String> titles = Plain.choice();
  private final JPanel controls = new JPanel(new BorderLayout());
  private final JPanel stage = new JPanel(new BorderLayout());
  private final Banner banner = new Banner();
  private final transient Watch shown = new Watch();
  private final transient Latest maker = new Latest();
  private transient List<Figure> figures = List.of();

  public BuildingView() {
    super(Bundle.buildingTitle());
    titles.setName("buildingFigures");
    titles.addActionListener(event -> draw());
    controls.setBorder(BorderFactory.createEmptyBorder(3, 8, 3, 4));
    controls.add(titles);
    stage.setName("buildingFigure");
    stage.setBackground(Palette.PAPER);
    add(controls, BorderLayout.NORTH);
    add(stage);
    add(banner, BorderLayout.SOUTH);
  }

  @Override
  protected void display(Snapshot now) {
    banner.markStale(now);
    if (shown.changed(now.outcome())) {
      Optional<Design> design = now.outcome().flatMap(Outcome::design);
      maker.make(() -> design.map(BuildingView::figures).orElse(List.of()), this::offer, this::say);
    }
  }

  /** The charts, then the values, then the tables. */
  static List<Figure> figures(Design design) {
    List<Figure> all = design.figures();
    List<Figure> ordered =
        new ArrayList<>(all.stream().filter(Figure.Chart.class::isInstance).toList());
    List<String> names =
        design.codes().stream()
            .flatMap(code -> code.structure().values().keySet().stream())
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      ordered.add(
          new Figure.Table(
              Bundle.buildingValues(),
              Stream.concat(
                      Stream.of(Bundle.valueName()),
                      design.codes().stream().map(code -> code.code().id()))
                  .toList(),
              names.stream()
                  .map(
                      name ->
                          Stream.concat(
                                  Stream.of(name),
                                  design.codes().stream().map(code -> value(code, name)))
                              .toList())
                  .toList()));
    }
    all.stream().filter(Figure.Table.class::isInstance).forEach(ordered::add);
    return ordered;
  }

  private static String value(CodeDesign code, String name) {
    return Optional.ofNullable(code.structure().values().get(name))
        .map(Quantity::toString)
        .orElse("–");
  }

  /** Keeps to the figure with the same title, so that an edit's effect can be watched. */
  private void offer(List<Figure> made) {
    if (made.isEmpty()) {
      say(Bundle.noBuilding());
      return;
    }
    List<String> names = made.stream().map(Figure::title).toList();
    int same = names.indexOf(Objects.toString(titles.getSelectedItem(), ""));
    figures = made;
    controls.setVisible(true);
    titles.setModel(new DefaultComboBoxModel<>(names.toArray(String[]::new)));
    titles.setSelectedIndex(Math.max(0, same));
  }

  private void draw() {
    Figure figure = figures.get(titles.getSelectedIndex());
    put(
        figure instanceof Figure.Chart chart
            ? Charts.panel(chart)
            : Tables.panel((Figure.Table) figure));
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
