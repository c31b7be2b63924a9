package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.series.TimeSeries;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/** What the readers of simulators' files share. */
public final class ResultFiles {
  private static final int MOST_SHORT_BYTES = 32 << 20;

  private ResultFiles() {}

  /** Whether the name ends in one of the endings, in any letter case. */
  public static boolean hasEnding(Path file, String... endings) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return Arrays.stream(endings).anyMatch(name::endsWith);
  }

  /** The bytes of a file, little-endian. */
  public static ByteBuffer bytes(Path file) {
    try {
      if (Files.size(file) > Integer.MAX_VALUE - 8) {
        throw new InputException(
            Place.of(file),
            "a binary file may have at most 2 GB",
            "Write fewer channels or steps.");
      }
      return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** Refuses a file that is larger than any header, deck or mesh, and would be read at once. */
  public static void requireShort(Path file) {
    try {
      if (Files.size(file) > MOST_SHORT_BYTES) {
        throw new InputException(
            Place.of(file),
            "a header, a deck's file or a mesh may have at most "
                + (MOST_SHORT_BYTES >> 20)
                + " MB",
            "Check that this is the file meant.");
      }
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** The lines of a short text file, such as a header. */
  public static List<String> lines(Path file) {
    requireShort(file);
    try (BufferedReader reader = TextFiles.open(file)) {
      return reader.lines().toList();
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(file, new IOException(e));
    }
  }

  /**
   * The error for data that stop short.
   *
   * @param steps how many are whole
   * @param timeOfStep the time in seconds of each of those
   */
  public static InputException cutOff(
      Place place, int steps, IntToDoubleFunction timeOfStep, String evidence) {
    return new InputException(
        place,
        "the file is truncated or damaged "
            + (steps == 0
                ? "before its first time step"
                : "after time " + TimeSeries.seconds(timeOfStep.applyAsDouble(steps - 1)))
            + ": "
            + evidence,
        "The run or the copy did not finish. Repeat it, or leave the file out.");
  }
}
