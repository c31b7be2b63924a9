package io.windlife.engine.internal.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Store;
import io.windlife.testkit.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderStoreTest {
  @TempDir Path folder;

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  /** Format 1, with hashes from sha256sum. Later releases must read this. */
  @Test
  void readsAnEntryOfFormat1() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("2c"))
            .resolve("70e12b7a0646f92279f427c7b38e7334d8e5389cff167a1dc30e73f826b683.txt"),
        "windlife-store 1 9fff9a3c1f05efdff478516a05db6e00cd34cf56926e1009be5a38b287e3c15c\nvalue\n");
    assertThat(new FolderStore(folder).get("key")).contains("value\n");
    assertThat(new FolderStore(folder).get("other")).isEmpty();
  }

  @Test
  void noDamageGivesAnotherValue() throws IOException {
    Store store = new FolderStore(folder);
    store.put("key", "1234.5\n6\n");
    Mutations.of(
        files().get(0),
        1000,
        () -> assertThat(store.get("key")).isIn(Optional.empty(), Optional.of("1234.5\n6\n")));
  }

  @Test
  void aDamagedEntryCountsAsAbsentAndIsReplaced() throws IOException {
    Store store = new FolderStore(folder);
    store.put("key", "1234.5");
    Path file = files().get(0);
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length++) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThat(store.get("key")).isEmpty();
    }
    store.put("key", "1234.5");
    assertThat(store.get("key")).contains("1234.5");
  }

  @Test
  void aReaderNeverSeesHalfOfWhatOthersWrite() throws IOException {
    List<String> values = List.of("a".repeat(20_000), "b".repeat(30_000));
    new FolderStore(folder).put("key", values.get(0));
    IntStream.range(0, 200)
        .parallel()
        .forEach(
            i -> {
              new FolderStore(folder).put("key", values.get(i % 2));
              assertThat(new FolderStore(folder).get("key").orElse("")).isIn(values);
            });
    assertThat(files()).hasSize(1);
  }
}
