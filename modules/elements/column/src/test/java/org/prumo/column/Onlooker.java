package org.prumo.column;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.spi.ElementDesigner;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Element;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Member;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Scope;
import org.prumo.model.spi.ElementType;

/** An element with no members, through which a test gets the context of a design. */
@ServiceProvider(service = ElementType.class)
public final class Onlooker implements ElementType {
  private static final String TAG = "onlooker";
  private static final Map<String, DesignContext> SEEN = new ConcurrentHashMap<>();

  private record Nothing(String id, String type, List<Member> members) implements Element {}

  /** Keeps the context. */
  @ServiceProvider(service = ElementDesigner.class)
  public static final class Designer implements ElementDesigner {
    @Override
    public String type() {
      return TAG;
    }

    @Override
    public ElementDesign design(Element element, DesignContext context) {
      SEEN.put(element.id(), context);
      return ElementDesign.unchecked(element, "It only looks on.");
    }
  }

  static DesignContext context(Sketch sketch, String code) {
    String id = "O" + System.identityHashCode(sketch);
    sketch.add("elements", "<onlooker id='" + id + "'/>").design(code, id);
    return SEEN.remove(id);
  }

  @Override
  public Schema schema() {
    return Schema.of(TAG, "Looks on.", Attribute.ID);
  }

  @Override
  public Element read(Fields fields, Scope scope) {
    return new Nothing(fields.id(), TAG, List.of());
  }
}
