package io.windlife.format.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Writes {@code .outb} with file ID 3, which loses no digit. */
final class BinaryWriter {
  private static final double EVEN = 1e-6;

  private BinaryWriter() {}

  static void write(TimeSeries series, String description, Path file, OutputStream out)
      throws IOException {
    double[] time = series.time();
    double step = (time[time.length - 1] - time[0]) / (time.length - 1);
    if (IntStream.range(0, time.length)
        .anyMatch(
            i -> Math.abs(time[i] - time[0] - i * step) > EVEN * (step + Math.abs(time[i])))) {
      throw new InputException(
          Place.of(file), "this format needs even time steps", "Write CSV instead.");
    }
    List<Heading> headings = series.headings();
    byte[] text = description.getBytes(StandardCharsets.ISO_8859_1);
    ByteBuffer header = ByteBuffer.allocate(Short.BYTES + 3 * Integer.BYTES + 2 * Double.BYTES);
    header
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) BinaryResults.UNCOMPRESSED)
        .putInt(headings.size() - 1)
        .putInt(time.length)
        .putDouble(time[0])
        .putDouble(step)
        .putInt(text.length);
    out.write(header.array());
    out.write(text);
    for (Heading heading : headings) {
      out.write(padded(heading.name(), file));
    }
    for (Heading heading : headings) {
      out.write(padded("(" + heading.unit() + ")", file));
    }
    List<double[]> columns = IntStream.range(1, headings.size()).mapToObj(series::values).toList();
    ByteBuffer row = ByteBuffer.allocate(Double.BYTES * columns.size());
    row.order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < time.length; i++) {
      row.clear();
      for (double[] column : columns) {
        row.putDouble(column[i]);
      }
      out.write(row.array());
    }
  }

  private static byte[] padded(String text, Path file) {
    if (text.length() > BinaryResults.NAME_LENGTH) {
      throw new InputException(
          Place.of(file),
          Wording.quote(text)
              + " is longer than the "
              + BinaryResults.NAME_LENGTH
              + " letters that this format allows",
          "Write CSV instead.");
    }
    return (text + " ".repeat(BinaryResults.NAME_LENGTH - text.length()))
        .getBytes(StandardCharsets.ISO_8859_1);
  }
}
