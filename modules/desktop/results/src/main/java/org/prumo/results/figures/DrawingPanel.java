package org.prumo.results.figures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.prumo.design.api.Figure;
import org.prumo.shell.api.Palette;

/** A drawing to scale. Dragging pans it, the wheel zooms, and a double click fits it again. */
final class DrawingPanel extends JComponent {
  private static final int MARGIN = 10;
  private static final double LETTER_WIDTH = 0.6;

  private final transient Figure.Drawing drawing;
  private final Rectangle2D extent;
  private @Nullable AffineTransform moved;

  DrawingPanel(Figure.Drawing drawing) {
    this.drawing = drawing;
    this.extent = extent(drawing);
    MouseAdapter mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    addMouseWheelListener(mouse);
    setCursor(Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR));
  }

  /** What the shapes cover, in metres. */
  static Rectangle2D extent(Figure.Drawing drawing) {
    return drawing.shapes().stream()
        .map(shape -> outline(shape).getBounds2D())
        .reduce(Rectangle2D::createUnion)
        .orElse(new Rectangle2D.Double(0, 0, 1, 1));
  }

  private static java.awt.Shape outline(Figure.Shape shape) {
    if (shape instanceof Figure.Disc disc) {
      return new Ellipse2D.Double(
          disc.centre().x() - disc.radius(),
          disc.centre().y() - disc.radius(),
          2 * disc.radius(),
          2 * disc.radius());
    }
    if (shape instanceof Figure.Label label) {
      double width = LETTER_WIDTH * label.height() * label.text().length();
      return new Rectangle2D.Double(
          label.at().x() - label.anchor() * width, label.at().y(), width, label.height());
    }
    Figure.Polyline line = (Figure.Polyline) shape;
    Path2D path = new Path2D.Double();
    for (Figure.Point point : line.points()) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(point.x(), point.y());
      } else {
        path.lineTo(point.x(), point.y());
      }
    }
    if (line.closed() && !line.points().isEmpty()) {
      path.closePath();
    }
    return path;
  }

  /** From metres to pixels. */
  AffineTransform transform() {
    if (moved != null) {
      return moved;
    }
    double scale =
        Math.max(
            1e-3,
            Math.min(
                (getWidth() - 2.0 * MARGIN) / Math.max(1e-3, extent.getWidth()),
                (getHeight() - 2.0 * MARGIN) / Math.max(1e-3, extent.getHeight())));
    return new AffineTransform(
        scale,
        0,
        0,
        -scale,
        getWidth() / 2.0 - scale * extent.getCenterX(),
        getHeight() / 2.0 + scale * extent.getCenterY());
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setColor(Palette.PAPER);
    pen.fillRect(0, 0, getWidth(), getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    AffineTransform toPixels = transform();
    drawing.shapes().stream()
        .sorted(Comparator.comparing(Figure.Shape::layer))
        .forEach(shape -> draw(pen, shape, toPixels));
    pen.dispose();
  }

  private static void draw(Graphics2D pen, Figure.Shape shape, AffineTransform toPixels) {
    if (shape instanceof Figure.Label label) {
      Point2D at = toPixels.transform(new Point2D.Double(label.at().x(), label.at().y()), null);
      pen.setColor(colour(label.layer()));
      pen.setFont(
          UIManager.getFont("Label.font")
              .deriveFont((float) (label.height() * toPixels.getScaleX())));
      double width =
          pen.getFont().getStringBounds(label.text(), pen.getFontRenderContext()).getWidth();
      pen.drawString(label.text(), (float) (at.getX() - label.anchor() * width), (float) at.getY());
      return;
    }
    java.awt.Shape path = toPixels.createTransformedShape(outline(shape));
    if (shape instanceof Figure.Disc) {
      pen.setColor(colour(shape.layer()));
      pen.fill(path);
      return;
    }
    if (shape instanceof Figure.Polyline line && line.closed()) {
      fill(line.layer())
          .ifPresent(
              wash -> {
                pen.setColor(wash);
                pen.fill(path);
              });
    }
    pen.setColor(colour(shape.layer()));
    pen.setStroke(
        new BasicStroke(width(shape.layer()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(path);
  }

  private static Color colour(Figure.Layer layer) {
    return switch (layer) {
      case CONCRETE, SUPPORT, DIMENSION -> Palette.FAINT;
      case BARS -> new Color(0x16498A);
      case LINKS -> Palette.CONTRAST;
      case TEXT -> Palette.INK;
      case FAILURE -> Palette.FAIL;
    };
  }

  private static Optional<Color> fill(Figure.Layer layer) {
    return switch (layer) {
      case CONCRETE -> Optional.of(new Color(0xF3F2EF));
      case SUPPORT -> Optional.of(new Color(91, 104, 117, 50));
      case FAILURE -> Optional.of(new Color(204, 42, 27, 50));
      default -> Optional.empty();
    };
  }

  private static float width(Figure.Layer layer) {
    return switch (layer) {
      case BARS, FAILURE -> 1.8f;
      case DIMENSION -> 0.7f;
      default -> 1;
    };
  }

  private final class Mouse extends MouseAdapter {
    private Point2D last = new Point2D.Double();

    @Override
    public void mousePressed(MouseEvent event) {
      last = event.getPoint();
      if (event.getClickCount() == 2) {
        moved = null;
        repaint();
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      move(
          AffineTransform.getTranslateInstance(
              event.getX() - last.getX(), event.getY() - last.getY()));
      last = event.getPoint();
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      double factor = Math.pow(1.2, -event.getPreciseWheelRotation());
      double scale = factor * transform().getScaleX();
      if (scale > 1 && scale < 2e4) {
        move(
            new AffineTransform(
                factor, 0, 0, factor, event.getX() * (1 - factor), event.getY() * (1 - factor)));
      }
    }

    private void move(AffineTransform change) {
      change.concatenate(transform());
      moved = change;
      repaint();
    }
  }
}
