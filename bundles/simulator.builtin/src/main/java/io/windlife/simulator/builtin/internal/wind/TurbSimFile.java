package io.windlife.simulator.builtin.internal.wind;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.tables.ResultFiles;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * Reads TurbSim's binary full-field format, {@code .bts}. Its points on the tower are passed over.
 */
public final class TurbSimFile {
  private static final int NOT_PERIODIC = 7;
  private static final int PERIODIC = 8;
  private static final int HEADER_BYTES = 70;

  private TurbSimFile() {}

  public static WindField read(Path file) {
    ByteBuffer bytes = ResultFiles.bytes(file);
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
    double planeBytes = 3.0 * Short.BYTES * ((double) rows * columns + towerPoints);
    int whole = (int) (Math.max(0, bytes.remaining() - description) / planeBytes);
    if (whole < steps) {
      throw ResultFiles.cutOff(
          Place.of(file),
          whole,
          index -> index * step,
          "it holds " + whole + " of " + steps + " steps");
    }
    float[][] planes = new float[steps][3 * rows * columns];
    for (int t = 0; t < steps; t++) {
      int at = HEADER_BYTES + description + t * (int) planeBytes;
      for (int i = 0; i < planes[t].length; i++) {
        planes[t][i] = (bytes.getShort(at + Short.BYTES * i) - offsets[i % 3]) / scales[i % 3];
      }
    }
    return new WindField(
        new Grid(columns, rows, dy, dz, bottom), planes, step, meanSpeed, id == PERIODIC);
  }
}
