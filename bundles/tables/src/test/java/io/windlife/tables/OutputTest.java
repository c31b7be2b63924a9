package io.windlife.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesEveryEarlierFileWhole() throws IOException {
    Path first = Files.writeString(folder.resolve("a"), "old");
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    files.put(first, out -> out.write("new"));
    files.put(
        folder.resolve("b"),
        out -> {
          throw new IOException("disk full");
        });
    assertThatThrownBy(() -> AtomicFiles.write(files, List.of())).hasMessageContaining("disk full");
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path input = Files.writeString(folder.resolve("sites.csv"), "mine");
    assertThatThrownBy(
            () ->
                AtomicFiles.write(
                    Map.of(folder.resolve("./sites.csv"), out -> out.write("x")), List.of(input)))
        .isInstanceOf(InputException.class);
    assertThat(input).hasContent("mine");
  }

  @Test
  void textStaysTextInASpreadsheet() {
    StringWriter text = new StringWriter();
    new CsvOutput(text).row(List.of("=1+1", "@a", "-2+3", -1.5e-7, "a,\"b\""));
    assertThat(text).hasToString("'=1+1,'@a,'-2+3,-1.5E-7,\"a,\"\"b\"\"\"\n");
  }
}
