package io.windlife.api.surrogate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model as plain data: named arrays of finite numbers, and named words. The accessors check what
 * they return, because the data may come from a damaged file.
 *
 * @param format the version of the method's own layout
 */
public record ModelData(int format, Map<String, double[]> arrays, Map<String, String> words) {
  public ModelData {
    arrays = Collections.unmodifiableMap(new TreeMap<>(arrays));
    words = Collections.unmodifiableMap(new TreeMap<>(words));
    arrays.forEach(
        (name, values) -> {
          if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("'" + name + "' holds a number that is not finite");
          }
        });
  }

  /** Refuses a layout other than the given one. */
  public void requireFormat(int known) {
    if (format != known) {
      throw new IllegalArgumentException(
          "its layout has version " + format + ", and this release reads " + known);
    }
  }

  public double[] array(String name) {
    return present(name, arrays.get(name));
  }

  public double[] array(String name, long length) {
    double[] values = array(name);
    if (values.length != length) {
      throw new IllegalArgumentException(
          "'" + name + "' holds " + values.length + " numbers, not " + length);
    }
    return values;
  }

  /** The rows that {@link #joined} made one array of. */
  public double[][] rows(String name, int count, int length) {
    double[] all = array(name, (long) count * length);
    return IntStream.range(0, count)
        .mapToObj(k -> Arrays.copyOfRange(all, k * length, (k + 1) * length))
        .toArray(double[][]::new);
  }

  /** One row after the other. */
  public static double[] joined(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  public double number(String name) {
    return array(name, 1)[0];
  }

  public String word(String name) {
    return present(name, words.get(name));
  }

  private static <T> T present(String name, @Nullable T value) {
    if (value == null) {
      throw new IllegalArgumentException("'" + name + "' is missing");
    }
    return value;
  }
}
