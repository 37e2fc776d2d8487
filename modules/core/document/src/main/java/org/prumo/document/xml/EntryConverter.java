package org.prumo.document.xml;

import com.thoughtworks.xstream.converters.Converter;
import com.thoughtworks.xstream.converters.MarshallingContext;
import com.thoughtworks.xstream.converters.UnmarshallingContext;
import com.thoughtworks.xstream.io.HierarchicalStreamReader;
import com.thoughtworks.xstream.io.HierarchicalStreamWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.prumo.model.api.Entry;

/** Converts a tree of entries, with its comments. */
final class EntryConverter implements Converter {
  private final @Nullable Source source;

  /** The source is that being read; none when writing. */
  EntryConverter(@Nullable Source source) {
    this.source = source;
  }

  @Override
  @SuppressWarnings("rawtypes") // XStream's signature
  public boolean canConvert(Class type) {
    return type == Entry.class;
  }

  @Override
  public void marshal(Object value, HierarchicalStreamWriter writer, MarshallingContext context) {
    Entry entry = (Entry) value;
    entry.attributes().forEach(writer::addAttribute);
    for (Entry child : entry.children()) {
      if (child.isComment()) {
        ((CommentingWriter) writer).comment(child.text("text").orElse(""));
      } else {
        writer.startNode(child.tag());
        marshal(child, writer, context);
        writer.endNode();
      }
    }
  }

  @Override
  public Entry unmarshal(HierarchicalStreamReader reader, UnmarshallingContext context) {
    Source text = Objects.requireNonNull(source);
    String tag = reader.getNodeName();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(text.attributeName(i), reader.getAttribute(i));
    }
    Entry.Origin origin = text.origin(attributes.keySet());
    List<Entry> children = new ArrayList<>();
    while (reader.hasMoreChildren()) {
      children.addAll(text.takeComments());
      reader.moveDown();
      children.add(unmarshal(reader, context));
      reader.moveUp();
    }
    children.addAll(text.takeComments());
    return new Entry(tag, attributes, children, origin);
  }
}
