package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The header of TurbSim's binary full-field format, {@code .bts}. Lengths are in m.
 *
 * @param step in s
 * @param scales for u, v and w: a speed is the stored integer, less the offset, over the scale
 * @param dataAt where the first plane starts, in bytes
 */
public record WindFileHeader(
    boolean periodic,
    int rows,
    int columns,
    int towerPoints,
    int steps,
    double dz,
    double dy,
    double step,
    double meanSpeed,
    double bottom,
    float[] scales,
    float[] offsets,
    int dataAt) {
  private static final int NOT_PERIODIC = 7;
  private static final int PERIODIC = 8;
  private static final int HEADER_BYTES = 70;

  /**
   * Reads it, and nothing more of the file.
   *
   * @throws InputException if it is no such header, or the file is shorter than it states
   */
  public static WindFileHeader read(Path file) {
    ByteBuffer bytes;
    long size;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      size = Files.size(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    int id = bytes.remaining() < HEADER_BYTES ? 0 : bytes.getShort();
    if (id != NOT_PERIODIC && id != PERIODIC) {
      throw new InputException(
          Place.of(file),
          "this does not start as a TurbSim .bts file does",
          "Give a whole file that TurbSim wrote with WrADFF.");
    }
    int rows = bytes.getInt();
    int columns = bytes.getInt();
    int towerPoints = bytes.getInt();
    int steps = bytes.getInt();
    double dz = bytes.getFloat();
    double dy = bytes.getFloat();
    double step = bytes.getFloat();
    double meanSpeed = bytes.getFloat();
    bytes.getFloat();
    double bottom = bytes.getFloat();
    float[] scales = new float[3];
    float[] offsets = new float[3];
    boolean finite = Double.isFinite(dz + dy + step + meanSpeed + bottom);
    for (int c = 0; c < 3; c++) {
      scales[c] = bytes.getFloat();
      offsets[c] = bytes.getFloat();
      finite &= Float.isFinite(scales[c] + offsets[c] / scales[c]);
    }
    int description = bytes.getInt();
    if (!finite
        || rows < 2
        || columns < 2
        || towerPoints < 0
        || steps < 2
        || description < 0
        || dz <= 0
        || dy <= 0
        || step <= 0
        || meanSpeed <= 0) {
      throw new InputException(
          Place.of(file),
          "the header describes no wind field",
          "The file is damaged. Write it again.");
    }
    WindFileHeader header =
        new WindFileHeader(
            id == PERIODIC,
            rows,
            columns,
            towerPoints,
            steps,
            dz,
            dy,
            step,
            meanSpeed,
            bottom,
            scales,
            offsets,
            HEADER_BYTES + description);
    int whole = (int) (Math.max(0, size - HEADER_BYTES - description) / header.planeBytes());
    if (whole < steps) {
      throw ResultFiles.cutOff(
          Place.of(file),
          whole,
          index -> index * step,
          "it holds " + whole + " of " + steps + " steps");
    }
    return header;
  }

  /** Of one step, with the points on the tower. */
  public double planeBytes() {
    return 3.0 * Short.BYTES * ((double) rows * columns + towerPoints);
  }
}
