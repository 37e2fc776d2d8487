package org.prumo.cli.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.prumo.model.api.Quantity;

/** Streams one JSON object. Each method writes one field of the object that is open. */
public final class Json {
  /** Enough for any use, and few enough to hide the rounding of a change of unit. */
  private static final MathContext DIGITS = new MathContext(12);

  private interface Writing {
    void run() throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  /** Writes the object whose fields the body gives. */
  public static void write(PrintWriter target, Consumer<Json> body) {
    try (JsonGenerator out =
        new JsonFactory()
            .createGenerator(target)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .useDefaultPrettyPrinter()) {
      Json json = new Json(out);
      json.braces(() -> body.accept(json));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    target.println();
  }

  private Json attempt(Writing writing) {
    try {
      writing.run();
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private Json braces(Runnable body) {
    attempt(out::writeStartObject);
    body.run();
    return attempt(out::writeEndObject);
  }

  public Json text(String key, String value) {
    return attempt(() -> out.writeStringField(key, value));
  }

  public Json flag(String key, boolean value) {
    return attempt(() -> out.writeBooleanField(key, value));
  }

  public Json count(String key, int value) {
    return attempt(() -> out.writeNumberField(key, value));
  }

  public Json nothing(String key) {
    return attempt(() -> out.writeNullField(key));
  }

  /** JSON has no infinity, so that is null. */
  public Json number(String key, double value) {
    return Double.isFinite(value)
        ? attempt(
            () -> out.writeNumberField(key, BigDecimal.valueOf(value).round(DIGITS).doubleValue()))
        : nothing(key);
  }

  public Json quantity(String key, Quantity value) {
    return object(key, () -> number("value", value.number()).text("unit", value.unit().symbol()));
  }

  public Json quantities(String key, Map<String, Quantity> values) {
    return object(key, () -> values.forEach(this::quantity));
  }

  public Json object(String key, Runnable body) {
    return attempt(() -> out.writeFieldName(key)).braces(body);
  }

  /** An array with an object for each item. */
  public <T> Json array(String key, Collection<T> items, Consumer<T> body) {
    attempt(() -> out.writeArrayFieldStart(key));
    items.forEach(item -> braces(() -> body.accept(item)));
    return attempt(out::writeEndArray);
  }

  public Json texts(String key, List<String> values) {
    attempt(() -> out.writeArrayFieldStart(key));
    values.forEach(value -> attempt(() -> out.writeString(value)));
    return attempt(out::writeEndArray);
  }
}
