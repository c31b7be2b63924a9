package io.windlife.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes nested maps, lists and plain values as JSON, in ASCII so that no console can garble it.
 */
public final class Json {
  /** Stands for JSON's null. */
  public static final Object NULL = new Object();

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private Json() {}

  /** On one line. It leaves the writer open. */
  public static void write(Object value, Writer out) throws IOException {
    try (JsonGenerator json = generator(out)) {
      write(json, value);
    }
  }

  /** Indented, and with a line end. It leaves the writer open. */
  public static void writeIndented(Object value, Writer out) throws IOException {
    try (JsonGenerator json = generator(out).useDefaultPrettyPrinter()) {
      write(json, value);
    }
    out.write('\n');
    out.flush();
  }

  /** On one line. */
  public static String text(Object value) {
    StringWriter text = new StringWriter();
    try {
      write(value, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * An object in this order, from a name, its value, a name and so on. An empty Optional is left
   * out.
   */
  public static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      String name = (String) namesAndValues[i];
      Object value = namesAndValues[i + 1];
      (value instanceof Optional<?> optional ? optional : Optional.of(value))
          .ifPresent(present -> object.put(name, present));
    }
    return object;
  }

  private static JsonGenerator generator(Writer out) throws IOException {
    return FACTORY.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        json.writeFieldName(entry.getKey().toString());
        write(json, entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof double[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Number number) {
      json.writeNumber(number.toString());
    } else if (value.equals(NULL)) {
      json.writeNull();
    } else {
      json.writeString(value.toString());
    }
  }
}
