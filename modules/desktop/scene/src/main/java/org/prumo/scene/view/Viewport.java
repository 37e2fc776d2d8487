package org.prumo.scene.view;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.awt.GLJPanel;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.prumo.model.api.Vector;
import org.prumo.scene.content.Scene;
import org.prumo.scene.geometry.Bounds;

/** The OpenGL surface, with labels and a legend painted over it. */
final class Viewport extends GLJPanel {
  private static final double SWING_SECONDS = 1.8;

  private final transient Navigation navigation = new Navigation(this);
  private final transient Consumer<Throwable> broken;
  private final Timer animation = new Timer(40, event -> repaint());
  private transient Scene scene;
  private transient Bounds extent;
  private transient List<Scene.Label> labels = List.of();
  private transient Optional<String> element = Optional.empty();
  private transient List<Vector> marks = List.of();
  private boolean failed;

  /** The last argument hears if OpenGL fails, which some drivers do only on painting. */
  Viewport(GLProfile profile, Scene first, Consumer<Throwable> broken) {
    super(capabilities(profile));
    this.scene = first;
    this.extent = first.extent();
    this.broken = broken;
    setName("viewport");
    setSkipGLOrientationVerticalFlip(true);
    addGLEventListener(new Painter());
    addMouseListener(navigation);
    addMouseMotionListener(navigation);
    addMouseWheelListener(navigation);
  }

  private static GLCapabilities capabilities(GLProfile profile) {
    GLCapabilities capabilities = new GLCapabilities(profile);
    capabilities.setSampleBuffers(true);
    capabilities.setNumSamples(4);
    capabilities.setDepthBits(24);
    return capabilities;
  }

  Navigation navigation() {
    return navigation;
  }

  Scene scene() {
    return scene;
  }

  Bounds extent() {
    return extent;
  }

  void display(Scene next) {
    scene = next;
    labels = next.labels();
    extent = next.extent();
    if (next.isAnimated()) {
      animation.start();
    } else {
      animation.stop();
    }
    repaint();
  }

  /** Outlines an element, and rings some points. */
  void highlight(Optional<String> id, List<Vector> points) {
    if (!id.equals(element) || !points.equals(marks)) {
      element = id;
      marks = points;
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (failed) {
      return;
    }
    try {
      super.paintComponent(graphics);
    } catch (RuntimeException | LinkageError | InternalError fault) {
      failed = true;
      animation.stop();
      EventQueue.invokeLater(() -> broken.accept(fault));
      return;
    }
    Graphics2D pen = (Graphics2D) graphics.create();
    Overlay overlay = new Overlay(pen, navigation.camera(), getWidth(), getHeight());
    element
        .filter(scene.solids()::containsKey)
        .ifPresent(id -> overlay.outline(id, scene.solids().getOrDefault(id, List.of())));
    marks.forEach(overlay::ring);
    overlay.legend(scene);
    overlay.triad();
    labels.forEach(overlay::label);
    pen.dispose();
  }

  private final class Painter implements GLEventListener {
    private @Nullable Renderer renderer;

    @Override
    public void init(GLAutoDrawable surface) {
      renderer = new Renderer(surface.getGL().getGL3());
    }

    @Override
    public void display(GLAutoDrawable surface) {
      if (renderer != null) {
        float[] matrix = navigation.camera().matrix(scene.bounds(), getWidth(), getHeight());
        for (int i = 1; i < matrix.length; i += 4) {
          matrix[i] =
              -matrix[i]; // drawn upside down, which spares JOGL a pass to flip it for Swing
        }
        double swing =
            scene.isAnimated()
                ? Math.sin(2 * Math.PI * System.nanoTime() / 1e9 / SWING_SECONDS)
                : 1;
        renderer.draw(surface.getGL().getGL3(), scene, matrix, swing);
      }
    }

    @Override
    public void reshape(GLAutoDrawable surface, int x, int y, int width, int height) {}

    @Override
    public void dispose(GLAutoDrawable surface) {
      renderer = null;
    }
  }
}
