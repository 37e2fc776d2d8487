package org.prumo.scene.view;

import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.util.NbBundle.Messages;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;
import org.prumo.model.api.Node;
import org.prumo.model.api.Vector;
import org.prumo.scene.content.Part;
import org.prumo.scene.content.Scene;
import org.prumo.scene.content.Scenes;
import org.prumo.scene.content.Show;
import org.prumo.shell.api.Banner;
import org.prumo.shell.api.Latest;
import org.prumo.shell.api.Outcome;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Plain;
import org.prumo.shell.api.Snapshot;
import org.prumo.shell.api.View;
import org.prumo.shell.api.Watch;
import org.prumo.shell.api.Workbench;

/** The 3D tab. */
@TopComponent.Description(preferredID = "scene", persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "editor", openAtStartup = true)
@TopComponent.OpenActionRegistration(displayName = "#sceneTitle", preferredID = "scene")
@ActionID(category = "Window", id = "org.prumo.scene.view.SceneView")
@ActionReference(path = "Menu/Window", position = 30)
@Messages({
  "sceneTitle=3D",
  "names=Names",
  "isolate=Isolate",
  "isolateTip=Show only the frame in the vertical plane of the chosen element.",
  "fit=Fit",
  "fitTip=Fit the model in the view. Drag to orbit, drag with the right button or Shift to pan, turn the wheel to zoom.",
  "noOpenGl=The 3D view needs OpenGL 3.2, which this display does not offer. Everything else works.\n\nA graphics driver, or Mesa, would provide it."
})
public final class SceneView extends View {
  private static final Logger LOG = Logger.getLogger(SceneView.class.getName());

  private final JComboBox<Show> show = Plain.choice();
  private final JComboBox<String> subject = Plain.choice();
  private final JToggleButton names = new JToggleButton(Bundle.names());
  private final JToggleButton isolate = new JToggleButton(Bundle.isolate());
  private final JToolBar controls = new JToolBar();
  private final Banner banner = new Banner();
  private final JPanel stage = new JPanel(new BorderLayout());
  private final transient Watch document = new Watch();
  private final transient Watch subjects = new Watch();
  private final transient Watch content = new Watch();
  private final transient Latest builder = new Latest();
  private transient Optional<Viewport> viewport = Optional.empty();

  public SceneView() {
    super(Bundle.sceneTitle());
    layControls();
    stage.setBackground(Palette.PAPER);
    stage.add(banner, BorderLayout.NORTH);
    add(controls, BorderLayout.NORTH);
    add(stage);
    RequestProcessor.getDefault().execute(this::loadOpenGl);
  }

  /** Loading a driver can take seconds, so the rest of the window does not wait for it. */
  private void loadOpenGl() {
    try {
      GLProfile profile = GLProfile.get(GLProfile.GL3);
      EventQueue.invokeLater(() -> openViewport(profile));
    } catch (RuntimeException | LinkageError | InternalError fault) {
      EventQueue.invokeLater(() -> withoutOpenGl(fault));
    }
  }

  private void openViewport(GLProfile profile) {
    try {
      viewport =
          Optional.of(
              new Viewport(
                  profile,
                  new Scene(Workbench.get().current().model(), Part.WHOLE),
                  this::withoutOpenGl));
      stage.add(viewport.get());
      stage.revalidate();
      refresh();
    } catch (GLException fault) {
      withoutOpenGl(fault);
    }
  }

  private void layControls() {
    ActionListener refresh = event -> refresh();
    show.setName("show");
    show.setModel(new DefaultComboBoxModel<>(Show.values()));
    show.addActionListener(refresh);
    subject.setName("subject");
    subject.setVisible(false);
    subject.addActionListener(refresh);
    names.addActionListener(refresh);
    isolate.addActionListener(refresh);
    isolate.setToolTipText(Bundle.isolateTip());
    controls.setFloatable(false);
    controls.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, 4));
    show.setMaximumSize(show.getPreferredSize());
    controls.add(show);
    controls.add(Box.createHorizontalStrut(4));
    controls.add(subject);
    controls.add(Box.createHorizontalGlue());
    controls.add(isolate);
    controls.add(names);
    controls.addSeparator();
    for (Aspect aspect : Aspect.values()) {
      button(aspect.toString(), navigation -> navigation.look(aspect));
    }
    button(Bundle.fit(), Navigation::fit).setToolTipText(Plain.tip(Bundle.fitTip()));
  }

  private JButton button(String text, Consumer<Navigation> action) {
    JButton button = new JButton(text);
    button.addActionListener(event -> viewport.map(Viewport::navigation).ifPresent(action));
    controls.add(button);
    return button;
  }

  private void withoutOpenGl(Throwable fault) {
    LOG.log(Level.INFO, "OpenGL is not available", fault);
    viewport.ifPresent(view -> view.setVisible(false));
    viewport = Optional.empty();
    controls.setVisible(false);
    JTextArea words = Plain.paragraph(Bundle.noOpenGl());
    words.setName("noOpenGl");
    words.setBorder(BorderFactory.createEmptyBorder(24, 24, 24, 24));
    stage.add(words);
    stage.revalidate();
    stage.repaint();
  }

  @Override
  protected void display(Snapshot now) {
    now.fresh().flatMap(Outcome::problem).ifPresentOrElse(banner::fail, banner::clear);
    viewport.ifPresent(view -> draw(view, now));
  }

  private void draw(Viewport view, Snapshot now) {
    Show shown = show.getItemAt(show.getSelectedIndex());

    String chosen = Objects.toString(subject.getSelectedItem(), "");
    boolean named = names.isSelected();
    Part part = isolate.isSelected() ? Part.through(now) : Part.WHOLE;
    if (document.changed(Workbench.get().current())) {
      view.navigation().look(Aspect.suiting(now.model()));
    }
    if (content.changed(
        now.model().source(), now.fresh(), now.running(), now.code(), shown, chosen, part, named)) {
      builder.make(
          () -> Scenes.of(now, shown, chosen, part, named),
          scene -> {
            offer(scene.subjects());
            view.display(scene);
          },
          banner::fail);
    }
    view.highlight(now.element(), selectedNodes(now));
  }

  /** Keeps the chosen case if it is still there. */
  private void offer(List<String> choices) {
    subject.setVisible(!choices.isEmpty());
    if (!choices.isEmpty() && subjects.changed(choices)) {
      DefaultComboBoxModel<String> list =
          new DefaultComboBoxModel<>(choices.toArray(String[]::new));
      String before = Objects.toString(subject.getSelectedItem(), "");
      list.setSelectedItem(choices.contains(before) ? before : choices.get(0));
      subject.setModel(list);
      subject.setMinimumSize(new Dimension(60, 0));
      subject.setMaximumSize(subject.getPreferredSize());
      subject.revalidate();
    }
  }

  /** The node that is selected, or that the selected support or load stands on. */
  private static List<Vector> selectedNodes(Snapshot now) {
    String attribute = now.selection().parent().tag().equals("nodes") ? "id" : "node";
    return now
        .selection()
        .entry(now.model())
        .flatMap(entry -> entry.text(attribute))
        .map(id -> now.model().nodes().get(id.strip()))
        .map(Node::position)
        .stream()
        .toList();
  }
}
