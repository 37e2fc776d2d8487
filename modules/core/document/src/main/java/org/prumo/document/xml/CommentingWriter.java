package org.prumo.document.xml;

import com.thoughtworks.xstream.core.util.QuickWriter;
import com.thoughtworks.xstream.io.StreamException;
import com.thoughtworks.xstream.io.naming.NoNameCoder;
import com.thoughtworks.xstream.io.xml.PrettyPrintWriter;
import java.io.StringWriter;
import org.prumo.model.api.InputException;

/** XStream's indenting writer, which also writes comments, each on a line of its own. */
final class CommentingWriter extends PrettyPrintWriter {
  private final StringWriter out;

  CommentingWriter(StringWriter out) {
    super(out, XML_1_0, "  ".toCharArray(), new NoNameCoder());
    this.out = out;
  }

  /** XStream has no comments, so an empty tag takes care of the layout and is then overwritten. */
  void comment(String text) {
    String standIn = "<c/>";
    startNode("c");
    endNode();
    flush();
    out.getBuffer().setLength(out.getBuffer().length() - standIn.length());
    out.write("<!--" + text + "-->");
  }

  @Override
  protected void writeAttributeValue(QuickWriter writer, String text) {
    try {
      super.writeAttributeValue(writer, text);
    } catch (StreamException unwritable) {
      throw new InputException(
          "\"" + text + "\" holds a control character, which a model file cannot store.");
    }
  }
}
