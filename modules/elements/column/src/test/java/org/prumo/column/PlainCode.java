package org.prumo.column;

import java.util.List;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.design.spi.Chapter;
import org.prumo.design.spi.DesignCode;
import org.prumo.eurocode.Recommended;
import org.prumo.eurocode.columns.ColumnChapter;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;

/**
 * The Eurocodes with no rules for the structure as a whole: no sway imperfection, no second order.
 */
@ServiceProvider(service = DesignCode.class)
public final class PlainCode implements DesignCode {
  static final String ID = "plain";

  private final DesignCode code = new Recommended();
  private final Chapter columns = new ColumnChapter();

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String title() {
    return "Plain";
  }

  @Override
  public List<Attribute<Double>> parameters() {
    return Stream.concat(code.parameters().stream(), columns.parameters("ec").stream()).toList();
  }

  @Override
  public List<Object> rules(Fields values) {
    return Stream.concat(code.rules(values).stream(), columns.rules("ec", values).stream())
        .toList();
  }
}
