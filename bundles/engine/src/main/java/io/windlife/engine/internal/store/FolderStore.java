package io.windlife.engine.internal.store;

import io.windlife.api.Store;
import io.windlife.tables.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A store with one file per entry, named by the hash of its key. The first line of a file holds the
 * format's version and a hash of the key with the value, so a damaged entry counts as absent. Files
 * are renamed into place, so no lock is needed.
 */
public record FolderStore(Path root) implements Store {
  private static final String FORMAT = "windlife-store 1 ";

  @Override
  public Optional<String> get(String key) {
    try {
      String text = new String(Files.readAllBytes(file(key)), StandardCharsets.UTF_8);
      String value = text.substring(text.indexOf('\n') + 1);
      return Optional.of(value).filter(unused -> text.startsWith(firstLine(key, value)));
    } catch (IOException e) {
      // What cannot be read is worked out again. A store that is broken fails at the next put.
      return Optional.empty();
    }
  }

  @Override
  public void put(String key, String value) {
    try {
      AtomicFiles.write(
          Map.of(file(key), out -> out.write(firstLine(key, value) + value)), List.of());
    } catch (UncheckedIOException e) {
      throw new UncheckedIOException(
          e.getMessage()
              + ". What is finished is kept in "
              + root
              + ": make room, and the same command goes on from there.",
          new IOException(e));
    }
  }

  @Override
  public Optional<Path> folder() {
    return Optional.of(root);
  }

  private Path file(String key) {
    String hash = Digests.of(key);
    return root.resolve(hash.substring(0, 2)).resolve(hash.substring(2) + ".txt");
  }

  private static String firstLine(String key, String value) {
    return FORMAT + Digests.of(key + "\n" + value) + "\n";
  }
}
