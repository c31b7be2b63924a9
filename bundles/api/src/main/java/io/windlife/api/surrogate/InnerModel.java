package io.windlife.api.surrogate;

import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Another method's model, on which a model builds. It is saved within that one's data.
 *
 * @param method its method's type
 */
public record InnerModel(String method, SurrogateModel model) {
  private static final String PREFIX = "inner/";

  /**
   * The one that {@link #savedWith} put into some data.
   *
   * @throws IllegalArgumentException if they hold none, or its method is not installed
   */
  public static InnerModel load(ModelData data, int dimension, RunContext context) {
    String type = data.word("method");
    SurrogateMethod method =
        context.providers(SurrogateMethod.class, own -> own.type().equals(type)).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it needs the surrogate "
                            + Wording.quote(type)
                            + ", which is not installed"));
    return new InnerModel(
        type,
        method.load(
            new ModelData((int) data.number("inner_format"), own(data.arrays()), own(data.words())),
            dimension,
            context));
  }

  /** The outer model's data, and this one's. */
  public ModelData savedWith(ModelData outer) {
    ModelData saved = model.save();
    Map<String, double[]> arrays = new HashMap<>(outer.arrays());
    Map<String, String> words = new HashMap<>(outer.words());
    arrays.put("inner_format", new double[] {saved.format()});
    words.put("method", method);
    saved.arrays().forEach((name, values) -> arrays.put(PREFIX + name, values));
    saved.words().forEach((name, word) -> words.put(PREFIX + name, word));
    return new ModelData(outer.format(), arrays, words);
  }

  private static <T> Map<String, T> own(Map<String, T> entries) {
    return entries.entrySet().stream()
        .filter(entry -> entry.getKey().startsWith(PREFIX))
        .collect(
            Collectors.toMap(
                entry -> entry.getKey().substring(PREFIX.length()), Map.Entry::getValue));
  }
}
