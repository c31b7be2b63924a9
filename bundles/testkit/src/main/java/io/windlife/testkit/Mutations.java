package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assertions;

/** Damages a sound input in many seeded ways, and holds its reader to account for each. */
public final class Mutations {
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** Beyond what the sound input takes. A size that is believed takes far more. */
  private static final long SPARE_BYTES = 128 << 20;

  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d*)?([eE][-+]?\\d+)?");
  private static final List<String> ODD_NUMBERS =
      List.of(
          "0",
          "-1",
          "1",
          "0.5",
          "99999999",
          "2147483647",
          "2147483648",
          "1e308",
          "-1e308",
          "1e-320",
          "NaN",
          "");
  private static final int[] ODD_INTEGERS = {
    0, -1, 1, 100_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  /** Reads a file to its end, on the calling thread. */
  @FunctionalInterface
  public interface Reading {
    void read() throws IOException;
  }

  private Mutations() {}

  /**
   * After each change of the file, the reader must end, with a result or an error that is meant for
   * the user, and must allocate little more than it does for the sound file. The file is then put
   * back.
   *
   * @return how many were refused
   */
  public static int of(Path file, int count, Reading reading) throws IOException {
    byte[] sound = Files.readAllBytes(file);
    AtomicInteger trial = new AtomicInteger();
    try {
      return Assertions.assertTimeoutPreemptively(
          PATIENCE,
          () -> {
            long usual = allocated();
            reading.read();
            long allowed = SPARE_BYTES + 4 * (allocated() - usual);
            int refused = 0;
            for (; trial.get() < count; trial.incrementAndGet()) {
              overwrite(file, mutant(sound, trial.get()));
              long before = allocated();
              try {
                reading.read();
              } catch (InputException | ComputationException e) {
                refused++;
              } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
                throw new AssertionError(
                    "mutant " + trial + " of " + file.getFileName() + " gives " + e, e);
              }
              assertThat(allocated() - before)
                  .as("the bytes allocated for mutant %s of %s", trial, file.getFileName())
                  .isLessThan(allowed);
            }
            return refused;
          },
          () -> "mutant " + trial + " of " + file.getFileName() + " hangs");
    } finally {
      Files.write(file, sound);
    }
  }

  /**
   * The same number gives the same damage. Half of it lies near the start, where a header has the
   * sizes.
   */
  public static byte[] mutant(byte[] sound, int number) {
    SplittableRandom random = new SplittableRandom(number);
    int at =
        random.nextInt(
            random.nextBoolean() ? sound.length : Math.min(sound.length, 32 << random.nextInt(7)));
    String text = new String(sound, StandardCharsets.ISO_8859_1);
    int start = text.lastIndexOf('\n', at - 1) + 1;
    int end = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at) + 1;
    Matcher next = NUMBER.matcher(text);
    String changed =
        switch (number % 8) {
          case 0 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
          case 1 -> text.substring(0, at);
          case 2 -> text.substring(0, start) + text.substring(end);
          case 3 -> text.substring(0, end) + text.substring(start);
          case 4 ->
              text.substring(0, at & ~1)
                  + new String(
                      ByteBuffer.allocate(4)
                          .order(ByteOrder.LITTLE_ENDIAN)
                          .putInt(ODD_INTEGERS[random.nextInt(ODD_INTEGERS.length)])
                          .array(),
                      StandardCharsets.ISO_8859_1)
                  + text.substring(Math.min(text.length(), (at & ~1) + 4));
          default ->
              next.find(at)
                  ? text.substring(0, next.start())
                      + ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size()))
                      + text.substring(next.end())
                  : text.substring(0, at) + text.substring(at + 1);
        };
    return changed.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** A file that is first emptied is flushed to the disk by some file systems, which is slow. */
  private static void overwrite(Path file, byte[] bytes) throws IOException {
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.write(bytes);
      out.setLength(bytes.length);
    }
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
