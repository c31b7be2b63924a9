package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/**
 * Writes files beside their targets and then renames them, so that a reader, or a later run, finds
 * either the old file or the whole new one.
 */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** The UTF-8 text of one file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** The bytes of one file. */
  @FunctionalInterface
  public interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Fails if the folder could not be made or written to. Creates nothing. */
  public static void requireWritableFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          Place.of(folder),
          existing
              + (Files.isDirectory(existing)
                  ? " cannot be written to"
                  : " is a file, not a folder"),
          "Choose another place for the output.");
    }
  }

  /** Fails if the file could not be written, or is one of the inputs. Creates nothing. */
  public static void requireWritableFile(Path target, Collection<Path> inputs) {
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new InputException(
          Place.of(target),
          "this is not an ordinary file, so the output cannot replace it",
          "Choose another name for the output.");
    }
    requireWritableFolder(folderOf(target));
    if (isAmong(target, inputs)) {
      throw new InputException(
          Place.of(target),
          "the output would replace this input",
          "Choose another place for the output.");
    }
  }

  /** Whether the file exists and is one of the others, under any name. */
  public static boolean isAmong(Path file, Collection<Path> others) {
    try {
      for (Path other : others) {
        if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Writes all the files in full, and only then moves them into place, in their order. */
  public static void write(Map<Path, Content> files, Collection<Path> inputs) {
    Map<Path, Bytes> encoded = new LinkedHashMap<>();
    files.forEach(
        (file, content) ->
            encoded.put(
                file,
                out -> {
                  Writer text =
                      new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                  content.writeTo(text);
                  text.flush();
                }));
    writeBytes(encoded, inputs);
  }

  /** As {@link #write}, for files that are not text. */
  public static void writeBytes(Map<Path, Bytes> files, Collection<Path> inputs) {
    files.keySet().forEach(target -> requireWritableFile(target, inputs));
    Map<Path, Path> staged = new LinkedHashMap<>();
    try {
      for (Map.Entry<Path, Bytes> file : files.entrySet()) {
        Path temporary =
            Files.createDirectories(folderOf(file.getKey()))
                .resolve(".windlife-" + UUID.randomUUID() + ".tmp");
        staged.put(temporary, file.getKey());
        try (FileChannel channel =
                FileChannel.open(
                    temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel))) {
          file.getValue().writeTo(out);
          out.flush();
          channel.force(false);
        }
      }
      for (Map.Entry<Path, Path> move : staged.entrySet()) {
        Files.move(move.getKey(), move.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(
          "Cannot write " + files.keySet().iterator().next() + ": " + e.getMessage(), e);
    } finally {
      staged.keySet().forEach(leftover -> leftover.toFile().delete());
    }
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }
}
