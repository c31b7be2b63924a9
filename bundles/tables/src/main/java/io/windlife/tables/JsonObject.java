package io.windlife.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.windlife.api.Wording;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;

/**
 * A JSON object whose values are objects, texts, numbers, and arrays of texts or of numbers. A
 * value that is missing or of another kind throws {@link IllegalArgumentException}.
 */
public final class JsonObject {
  private static final int DEEPEST = 8;

  private final Map<String, Object> values = new LinkedHashMap<>();

  private JsonObject() {}

  /** Reads a whole document, in which no name may repeat. */
  public static JsonObject read(Reader reader) throws IOException {
    try (JsonParser json =
        new JsonFactory()
            .createParser(reader)
            .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)) {
      return read(json);
    }
  }

  /** In the order written. */
  public List<String> names() {
    return List.copyOf(values.keySet());
  }

  /** As nested maps, in which a whole number is a Long. */
  public Map<String, Object> plain() {
    Map<String, Object> plain = new LinkedHashMap<>(values);
    plain.replaceAll(
        (name, value) ->
            value instanceof JsonObject object
                ? object.plain()
                : value instanceof Double number && number == Math.rint(number)
                    ? (Object) number.longValue()
                    : value);
    return plain;
  }

  public Optional<String> optionalText(String name) {
    return values.containsKey(name) ? Optional.of(text(name)) : Optional.empty();
  }

  private static JsonObject read(JsonParser json) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw new IllegalArgumentException("it is not a JSON object");
    }
    JsonObject root = object(json, 0);
    if (json.nextToken() != null) {
      throw new IllegalArgumentException("more follows its end");
    }
    return root;
  }

  public JsonObject object(String name) {
    return get(name, JsonObject.class);
  }

  public String text(String name) {
    return get(name, String.class);
  }

  public double number(String name) {
    return get(name, Double.class);
  }

  public double[] numbers(String name) {
    return get(name, double[].class);
  }

  public List<String> texts(String name) {
    return List.of(get(name, String[].class));
  }

  /** Every value, as the given accessor reads it. */
  public <T> Map<String, T> each(BiFunction<JsonObject, String, T> accessor) {
    Map<String, T> all = new LinkedHashMap<>();
    values.keySet().forEach(name -> all.put(name, accessor.apply(this, name)));
    return all;
  }

  private <T> T get(String name, Class<T> kind) {
    Object value = values.get(name);
    if (value == null || !kind.isInstance(value)) {
      throw new IllegalArgumentException(
          Wording.quote(name) + (value == null ? " is missing" : " is of the wrong kind"));
    }
    return kind.cast(value);
  }

  private static JsonObject object(JsonParser json, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("it is nested too deep");
    }
    JsonObject object = new JsonObject();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      object.values.put(
          name,
          token == JsonToken.START_OBJECT
              ? object(json, depth + 1)
              : token == JsonToken.START_ARRAY
                  ? array(json)
                  : token.isNumeric()
                      ? (Object) finite(json)
                      : token == JsonToken.VALUE_STRING ? json.getText() : token);
    }
    return object;
  }

  private static Object array(JsonParser json) throws IOException {
    JsonToken token = json.nextToken();
    boolean ofTexts = token == JsonToken.VALUE_STRING;
    List<String> texts = new ArrayList<>();
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (; token != JsonToken.END_ARRAY; token = json.nextToken()) {
      if (ofTexts && token == JsonToken.VALUE_STRING) {
        texts.add(json.getText());
      } else if (!ofTexts && token.isNumeric()) {
        numbers.add(finite(json));
      } else {
        throw new IllegalArgumentException("an array holds " + Wording.quote(json.getText()));
      }
    }
    return ofTexts ? texts.toArray(String[]::new) : numbers.build().toArray();
  }

  private static double finite(JsonParser json) throws IOException {
    double value = Double.parseDouble(json.getText());
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("it holds a number that is not finite");
    }
    return value;
  }
}
