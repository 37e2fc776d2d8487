package org.prumo.results.pages;

import java.awt.Color;
import java.util.List;
import java.util.Locale;
import org.prumo.shell.api.Palette;
import org.prumo.shell.api.Plain;

/** A page being written. Every text that it is given is escaped. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  Html heading(String text) {
    return block("h3", Palette.INK, text);
  }

  Html paragraph(String text, Color colour) {
    return text.isBlank() ? this : block("p", colour, text);
  }

  /** A heading and its items; nothing if there are none. */
  Html list(String title, List<String> items) {
    if (!items.isEmpty()) {
      block("h4", Palette.FAINT, title);
      page.append("<table cellspacing=0 cellpadding=1>");
      items.forEach(
          item ->
              page.append("<tr valign=top><td>•&nbsp;</td><td>")
                  .append(Plain.escape(item))
                  .append("</td></tr>"));
      page.append("</table>");
    }
    return this;
  }

  /** Markup whose texts have been through {@link #span}. */
  Html markup(String markup) {
    page.append(markup);
    return this;
  }

  static String span(String text, Color colour) {
    return String.format(
        Locale.ROOT,
        "<font color=\"#%06x\">%s</font>",
        colour.getRGB() & 0xFFFFFF,
        Plain.escape(text));
  }

  private Html block(String tag, Color colour, String text) {
    return markup("<" + tag + ">" + span(text, colour) + "</" + tag + ">");
  }

  @Override
  public String toString() {
    return "<html><body>" + page + "</body></html>";
  }
}
