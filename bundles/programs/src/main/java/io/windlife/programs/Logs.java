package io.windlife.programs;

import io.windlife.api.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a program printed. */
public final class Logs {
  private static final int TAIL_BYTES = 64 << 10;
  private static final int LONGEST_MESSAGE = 700;

  private Logs() {}

  /**
   * The lines of a file's last 64 kB, stripped, but for blank ones and rules. None if it cannot be
   * read.
   */
  public static List<String> tail(Path log) {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - TAIL_BYTES));
      return new String(in.readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
          .lines()
          .map(String::strip)
          .filter(line -> !line.matches("[-*=]*"))
          .toList();
    } catch (IOException e) {
      return List.of();
    }
  }

  /** The last few of some lines, as one that is fit for a message. */
  public static String quoted(List<String> lines, int count) {
    String text =
        Wording.printable(
            String.join(" ", lines.subList(Math.max(0, lines.size() - count), lines.size()))
                .replaceAll("\\s+", " "));
    return text.isEmpty()
        ? "It printed nothing."
        : "It says: \""
            + (text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text)
            + "\"";
  }

  /** With all that it holds. Links are not followed. */
  public static void deleteTree(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // Another process may be removing it too. What is left harms nothing.
      folder.toFile().delete();
    }
  }
}
