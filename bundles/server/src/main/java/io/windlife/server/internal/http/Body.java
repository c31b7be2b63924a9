package io.windlife.server.internal.http;

import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.tables.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The JSON object of a request. A field that is unknown, missing or of the wrong kind is a {@link
 * Problem}.
 */
public final class Body {
  private final JsonObject object;

  Body(JsonObject object, List<String> known) {
    this.object = object;
    for (String name : object.names()) {
      if (!known.contains(name)) {
        throw new Problem(
            Problem.Kind.BAD_REQUEST,
            "The body has an unknown field "
                + Wording.quote(name)
                + ". "
                + Wording.suggest(name, known));
      }
    }
  }

  public String text(String name) {
    return read(() -> object.text(name));
  }

  public Optional<String> optionalText(String name) {
    return read(() -> object.optionalText(name));
  }

  public List<String> texts(String name) {
    return read(() -> object.texts(name));
  }

  /** An object of equally long arrays of numbers. */
  public Samples columns(String name) {
    return read(
        () -> {
          Map<String, double[]> columns = object.object(name).each(JsonObject::numbers);
          return new Samples(
              List.copyOf(columns.keySet()), columns.values().toArray(double[][]::new));
        });
  }

  static Problem unfit(@Nullable String reason) {
    return new Problem(
        Problem.Kind.BAD_REQUEST,
        "The body is unfit: " + reason + ". /api/v1/openapi.json describes it.");
  }

  private static <T> T read(Supplier<T> field) {
    try {
      return field.get();
    } catch (IllegalArgumentException e) {
      throw unfit(e.getMessage());
    }
  }
}
