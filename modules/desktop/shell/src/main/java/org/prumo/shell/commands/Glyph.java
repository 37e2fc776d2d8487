package org.prumo.shell.commands;

import java.awt.BasicStroke;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.util.stream.Stream;
import javax.swing.Icon;
import org.prumo.shell.api.Palette;

/** The toolbar's icons: lines on a grid of 16, sharp at any scale. */
enum Glyph implements Icon {
  NEW("3,1 10,1 13,4 13,15 3,15 3,1; 10,1 10,4 13,4"),
  OPEN("1,13 1,3 6,3 7,5 13,5 13,7; 1,13 4,7 15,7 12,13 1,13"),
  SAVE("2,2 12,2 14,4 14,14 2,14 2,2; 5,2 5,6 10,6 10,2; 5,14 5,9 11,9 11,14"),
  UNDO("6,2 2,6 6,10; 2,6 10,6 12.8,7.2 14,10 12.8,12.8 10,14 7,14"),
  REDO("10,2 14,6 10,10; 14,6 6,6 3.2,7.2 2,10 3.2,12.8 6,14 9,14");

  private final String strokes;

  Glyph(String strokes) {
    this.strokes = strokes;
  }

  @Override
  public void paintIcon(Component owner, Graphics graphics, int x, int y) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.translate(x, y);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setStroke(new BasicStroke(1.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.setColor(owner == null || owner.isEnabled() ? Palette.INK : Palette.NEUTRAL);
    for (String stroke : strokes.split("; ", -1)) {
      Path2D path = new Path2D.Double();
      for (String point : stroke.split(" ", -1)) {
        double[] xy = Stream.of(point.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        if (path.getCurrentPoint() == null) {
          path.moveTo(xy[0], xy[1]);
        } else {
          path.lineTo(xy[0], xy[1]);
        }
      }
      pen.draw(path);
    }
    pen.dispose();
  }

  @Override
  public int getIconWidth() {
    return 17;
  }

  @Override
  public int getIconHeight() {
    return 17;
  }
}
