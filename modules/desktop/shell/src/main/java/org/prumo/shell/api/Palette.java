package org.prumo.shell.api;

import java.awt.Color;
import java.util.List;

/**
 * The workbench's colours. Passes are blues, a failure is red and what is unchecked is yellow:
 * these stay apart with any common kind of colour blindness, and text always says the same.
 */
public final class Palette {
  public static final Color PAPER = Color.WHITE;
  public static final Color INK = new Color(0x1F2933);
  public static final Color FAINT = new Color(0x69737F);
  public static final Color RULE = new Color(0xDDE2E8);
  public static final Color ACCENT = new Color(0x1F63A8);
  public static final Color SELECTED = new Color(0xDCEAF8);
  public static final Color CONTRAST = new Color(0xD9820B);
  public static final Color NEUTRAL = new Color(0xC9C6C0);
  public static final Color FAIL = new Color(0xCC2A1B);
  public static final Color FAIL_WASH = new Color(0xFCE5E1);
  public static final Color UNCHECKED = new Color(0xF5CE2E);
  public static final Color UNCHECKED_INK = new Color(0x7A5A00);
  public static final Color UNCHECKED_WASH = new Color(0xFFF5CF);

  /** The colour of passes up to a utilisation. */
  public record Band(double upTo, Color colour) {}

  public static final List<Band> BANDS =
      List.of(
          new Band(0.5, new Color(0xB4DDF7)),
          new Band(0.75, new Color(0x6DB4E8)),
          new Band(0.9, new Color(0x3583CC)),
          new Band(1, new Color(0x1D4F9C)));

  private Palette() {}
}
