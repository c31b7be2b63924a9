package io.windlife.engine.internal.model;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.surrogate.Surrogate;
import io.windlife.numerics.design.Domain;
import io.windlife.tables.JsonObject;
import io.windlife.tables.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The surrogates of {@code windlife fit}, as a JSON file that holds only names and numbers.
 *
 * @param bundle that fitted them, if the file says
 * @param methodVersion of that bundle
 */
public record ModelFile(
    String method,
    Optional<String> bundle,
    String methodVersion,
    List<String> inputs,
    Domain domain,
    Map<String, ModelData> outputs) {
  private static final String FORMAT_KEY = "windlife_model";
  private static final int FORMAT = 1;

  /** Doubles are written with the digits that give the same bits back. */
  void write(Writer out) throws IOException {
    try (JsonGenerator json =
        new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
      json.writeStartObject();
      json.writeNumberField(FORMAT_KEY, FORMAT);
      json.writeStringField("method", method);
      if (bundle.isPresent()) {
        json.writeStringField("method_bundle", bundle.get());
      }
      json.writeStringField("method_version", methodVersion);
      json.writeFieldName("inputs");
      json.writeArray(inputs.toArray(String[]::new), 0, inputs.size());
      writeArray(json, "domain", domain.toArray());
      json.writeObjectFieldStart("outputs");
      for (Map.Entry<String, ModelData> output : outputs.entrySet()) {
        json.writeFieldName(output.getKey());
        writeModel(json, output.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  public static ModelFile read(Path file) {
    try (Reader reader = TextFiles.openUnbroken(file)) {
      JsonObject root = JsonObject.read(reader);
      if (root.number(FORMAT_KEY) != FORMAT) {
        throw new InputException(
            Place.of(file),
            "this release reads model format "
                + FORMAT
                + ", not "
                + Wording.number(root.number(FORMAT_KEY)),
            "Upgrade Windlife, or fit the model again.");
      }
      List<String> inputs = root.texts("inputs");
      Map<String, ModelData> outputs =
          root.object("outputs").each((all, name) -> readModel(all.object(name)));
      if (outputs.isEmpty() || Set.copyOf(inputs).size() != inputs.size()) {
        throw new IllegalArgumentException("it has no outputs, or an input twice");
      }
      return new ModelFile(
          root.text("method"),
          root.optionalText("method_bundle"),
          root.text("method_version"),
          inputs,
          Domain.fromArray(root.numbers("domain"), inputs.size()),
          outputs);
    } catch (JsonProcessingException e) {
      throw damaged(
          Place.of(file).atLine(e.getLocation() == null ? 0 : e.getLocation().getLineNr()),
          "it is not whole JSON");
    } catch (IllegalArgumentException e) {
      throw damaged(Place.of(file), e.getMessage());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The model of one output, by the method that fitted it. The path is this file's. */
  public Surrogate surrogate(String output, Path file, Run run) {
    Place place = Place.of(file).child("method");
    SurrogateMethod provider =
        (SurrogateMethod)
            bundle
                .map(
                    name ->
                        run.providers()
                            .saver(SurrogateMethod.class, method, name, methodVersion, place))
                .orElseGet(() -> run.providers().find(SurrogateMethod.class, method, place));
    try {
      return new Surrogate(
          provider.load(Objects.requireNonNull(outputs.get(output)), inputs.size(), run), domain);
    } catch (IllegalArgumentException e) {
      throw damaged(Place.of(file).child(output), e.getMessage());
    }
  }

  private static InputException damaged(Place place, @Nullable String reason) {
    return new InputException(
        place,
        "this is not a model that can be read: " + reason,
        "Give a file that 'windlife fit' wrote, or fit the model again.");
  }

  private static void writeModel(JsonGenerator json, ModelData data) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", data.format());
    json.writeObjectFieldStart("words");
    for (Map.Entry<String, String> word : data.words().entrySet()) {
      json.writeStringField(word.getKey(), word.getValue());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("arrays");
    for (Map.Entry<String, double[]> array : data.arrays().entrySet()) {
      writeArray(json, array.getKey(), array.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void writeArray(JsonGenerator json, String name, double[] values)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(values, 0, values.length);
  }

  private static ModelData readModel(JsonObject model) {
    return new ModelData(
        (int) model.number("format"),
        model.object("arrays").each(JsonObject::numbers),
        model.object("words").each(JsonObject::text));
  }
}
