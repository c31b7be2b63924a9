package io.windlife.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.numerics.design.Domain;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFileTest {
  private final double[] numbers =
      new SplittableRandom(1)
          .longs(5000)
          .mapToDouble(Double::longBitsToDouble)
          .filter(Double::isFinite)
          .toArray();

  @TempDir Path folder;

  @Test
  void everyBitComesBack() throws IOException {
    double[] all =
        DoubleStream.concat(
                Arrays.stream(numbers), DoubleStream.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE))
            .toArray();
    ModelFile back = read(text(all));
    assertThat(Arrays.mismatch(back.outputs().get("größe").array("w"), all)).isEqualTo(-1);
    assertThat(back.outputs().get("größe").word("kernel")).isEqualTo("k");
  }

  @Test
  void aLaterFormatIsRefusedByName() {
    assertThatThrownBy(
            () -> read(text(numbers).replace("\"windlife_model\":1", "\"windlife_model\":2")))
        .hasMessageContaining("reads model format 1, not 2");
  }

  @Test
  void aFileCutOffAnywhereIsBadInput() throws IOException {
    String whole = text(new double[] {1.5, -2}).strip();
    for (int length = 0; length < whole.length(); length++) {
      String part = whole.substring(0, length);
      assertThatThrownBy(() -> read(part), part).isInstanceOf(InputException.class);
    }
  }

  private static String text(double[] values) throws IOException {
    StringWriter out = new StringWriter();
    new ModelFile(
            "m",
            Optional.of("b"),
            "1.0.0",
            List.of("x"),
            Domain.of(new Samples(List.of("x"), new double[] {0, 1})),
            Map.of("größe", new ModelData(1, Map.of("w", values), Map.of("kernel", "k"))))
        .write(out);
    return out.toString();
  }

  private ModelFile read(String text) throws IOException {
    return ModelFile.read(Files.writeString(folder.resolve("model"), text));
  }
}
