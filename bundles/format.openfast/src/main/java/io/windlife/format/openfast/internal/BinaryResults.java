package io.windlife.format.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.tables.ResultFiles;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads {@code .outb}. File ID 1 stores the times; the others a first time and a step. ID 3 stores
 * doubles; the others 16-bit integers with a scale and an offset. ID 4 states the length of a name.
 */
final class BinaryResults {
  static final int UNCOMPRESSED = 3;
  static final int NAME_LENGTH = 10;
  private static final int WITH_TIME = 1;
  private static final int WITH_NAME_LENGTH = 4;

  private final Path file;
  private final ByteBuffer bytes;
  private final int id;
  private final int channels;
  private final int steps;

  /** With ID 1 a scale and an offset; otherwise the first time and the step. */
  private final double[] clock;

  private final float[] scales;
  private final float[] offsets;
  private final List<Heading> headings = new ArrayList<>();
  private final int timesAt;

  private BinaryResults(Path file) {
    this.file = file;
    bytes = ResultFiles.bytes(file);
    need(Short.BYTES);
    id = bytes.getShort();
    if (id < WITH_TIME || id > WITH_NAME_LENGTH) {
      throw new InputException(
          Place.of(file),
          "the file ID is " + id + ", and OpenFAST's are 1 to 4",
          "Check that this is a binary OpenFAST result.");
    }
    need(Short.BYTES + 2 * Integer.BYTES + 2 * Double.BYTES);
    int nameLength = id == WITH_NAME_LENGTH ? bytes.getShort() : NAME_LENGTH;
    channels = bytes.getInt();
    steps = bytes.getInt();
    clock = new double[] {bytes.getDouble(), bytes.getDouble()};
    if (nameLength < 1 || channels < 1 || steps < 0) {
      throw new InputException(
          Place.of(file),
          "the header states "
              + channels
              + " channels, "
              + steps
              + " steps and names of "
              + nameLength
              + " letters",
          "The file is damaged. Write it again.");
    }
    scales = floats(id == UNCOMPRESSED ? 0 : channels);
    offsets = floats(scales.length);
    need(Integer.BYTES);
    text(bytes.getInt());
    need(2L * (channels + 1L) * nameLength);
    List<String> names = Stream.generate(() -> text(nameLength)).limit(channels + 1L).toList();
    names.forEach(name -> headings.add(new Heading(name, OpenFastFormat.unit(text(nameLength)))));
    timesAt = bytes.position();
  }

  static TimeSeries read(Path file) {
    return new BinaryResults(file).series();
  }

  private TimeSeries series() {
    long dataAt = timesAt + (id == WITH_TIME ? (long) Integer.BYTES * steps : 0);
    long rowBytes = (long) channels * (id == UNCOMPRESSED ? Double.BYTES : Short.BYTES);
    long whole = Math.max(0, bytes.limit() - dataAt) / rowBytes;
    if (whole < steps) {
      throw ResultFiles.cutOff(
          Place.of(file), (int) whole, this::time, "it holds " + whole + " of " + steps + " steps");
    }
    long surplus = bytes.limit() - dataAt - steps * rowBytes;
    return new TimeSeries(
        file.toString(),
        headings,
        index ->
            IntStream.range(0, steps)
                .mapToDouble(
                    step ->
                        index == 0
                            ? time(step)
                            : value((int) (dataAt + step * rowBytes), index - 1))
                .toArray(),
        surplus <= 0
            ? List.of()
            : List.of(
                file
                    + ": "
                    + surplus
                    + " surplus bytes follow the "
                    + steps
                    + " steps that the header states. They are not read."));
  }

  private double time(int step) {
    return id == WITH_TIME
        ? (bytes.getInt(timesAt + Integer.BYTES * step) - clock[1]) / clock[0]
        : clock[0] + clock[1] * step;
  }

  private double value(int rowAt, int channel) {
    if (id == UNCOMPRESSED) {
      return bytes.getDouble(rowAt + Double.BYTES * channel);
    }
    // An infinite scale would turn a channel that blew up into zeros.
    return Float.isFinite(scales[channel])
        ? (bytes.getShort(rowAt + Short.BYTES * channel) - (double) offsets[channel])
            / scales[channel]
        : Double.NaN;
  }

  private float[] floats(int count) {
    need((long) Float.BYTES * count);
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = bytes.getFloat();
    }
    return values;
  }

  private String text(int length) {
    need(length);
    byte[] letters = new byte[length];
    bytes.get(letters);
    return new String(letters, StandardCharsets.ISO_8859_1).trim();
  }

  private void need(long count) {
    if (count < 0 || count > bytes.remaining()) {
      throw ResultFiles.cutOff(Place.of(file), 0, step -> 0, "it ends within its header");
    }
  }
}
