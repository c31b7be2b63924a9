package io.windlife.simulator.builtin.internal.wind;

import io.windlife.tables.ResultFiles;
import io.windlife.tables.WindFileHeader;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * Reads TurbSim's binary full-field format, {@code .bts}. Its points on the tower are passed over.
 */
public final class TurbSimFile {
  private TurbSimFile() {}

  public static WindField read(Path file) {
    WindFileHeader header = WindFileHeader.read(file);
    ByteBuffer bytes = ResultFiles.bytes(file);
    float[] scales = header.scales();
    float[] offsets = header.offsets();
    float[][] planes = new float[header.steps()][3 * header.rows() * header.columns()];
    for (int t = 0; t < planes.length; t++) {
      int at = header.dataAt() + t * (int) header.planeBytes();
      for (int i = 0; i < planes[t].length; i++) {
        planes[t][i] = (bytes.getShort(at + Short.BYTES * i) - offsets[i % 3]) / scales[i % 3];
      }
    }
    return new WindField(
        new Grid(header.columns(), header.rows(), header.dy(), header.dz(), header.bottom()),
        planes,
        header.step(),
        header.meanSpeed(),
        header.periodic());
  }
}
