package org.prumo.scene.view;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import org.prumo.scene.geometry.Camera;
import org.prumo.scene.geometry.Picker;
import org.prumo.shell.api.Workbench;

/** Orbit, pan, zoom and pick. The model is kept fitted to the view until the camera is moved. */
final class Navigation extends MouseAdapter {
  private static final double TURN_PER_PIXEL = 0.008;
  private static final double ZOOM_PER_NOTCH = 1.15;
  private static final int CLICK_SLOP = 4;

  private final Viewport view;
  private Camera camera = Aspect.OBLIQUE.camera();
  private boolean fitted = true;
  private Camera.Pixel last = new Camera.Pixel(0, 0);
  private boolean dragging;

  Navigation(Viewport view) {
    this.view = view;
  }

  Camera camera() {

    return fitted
        ? camera.fitted(view.extent(), 0.9 * view.getWidth(), view.getHeight() - 20)
        : camera;
  }

  void fit() {
    fitted = true;
    view.repaint();
  }

  void look(Aspect aspect) {
    camera = aspect.camera();
    fit();
  }

  private void move(Camera next) {
    camera = next;
    fitted = false;
    view.repaint();
  }

  private Camera.Pixel pixel(MouseEvent event) {
    return new Camera.Pixel(
        event.getX() - view.getWidth() / 2.0, event.getY() - view.getHeight() / 2.0);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    view.requestFocusInWindow();
    last = pixel(event);
    dragging = false;
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    double dx = pixel(event).x() - last.x();
    double dy = pixel(event).y() - last.y();
    dragging |= Math.hypot(dx, dy) > CLICK_SLOP;
    if (dragging) {
      boolean orbit = SwingUtilities.isLeftMouseButton(event) && !event.isShiftDown();
      move(
          orbit
              ? camera().turned(-dx * TURN_PER_PIXEL, dy * TURN_PER_PIXEL)
              : camera().panned(dx, dy));
      last = pixel(event);
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    if (!dragging && SwingUtilities.isLeftMouseButton(event)) {
      Workbench.get()
          .settled()
          .selectElement(Picker.pick(view.scene().solids(), camera(), pixel(event)));
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    move(camera().zoomed(Math.pow(ZOOM_PER_NOTCH, -event.getPreciseWheelRotation()), pixel(event)));
  }
}
