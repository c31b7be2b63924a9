package io.windlife.climate.mast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.numerics.Parallel;
import io.windlife.tables.shared.records.Quantity;
import io.windlife.tables.shared.records.Readings;
import io.windlife.tables.shared.records.RecordSource.RecordFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads the files of a mast in parallel, with the codes and the units of its logger checked. */
final class MastReader {
  /** Nines, as loggers write them for "no value"; 6999 and 7999 are Campbell's. */
  private static final double[] SENTINELS = {
    999, 999.9, 999.99, 9999, 9999.9, 9999.99, 99999, 999999, 6999, 7999
  };

  /** These too, except in a direction, which can be 99 degrees. */
  private static final double[] SMALL_SENTINELS = {99, 99.9, 99.99};

  private MastReader() {}

  static Readings read(Mast mast, RunContext context) {
    List<Path> paths = mast.source().files();
    try (Progress progress = context.progress("Reading the mast", paths.size())) {
      List<RecordFile> files =
          Parallel.map(
              paths.size(),
              f -> {
                RecordFile file =
                    mast.source().read(paths.get(f), mast.columns(), MastReader::isSentinel);
                new UnitChecks(mast, file).apply();
                progress.step();
                return file;
              });
      return new Readings(mast.source(), files, MastReader::unreadableTimes);
    }
  }

  private static boolean isSentinel(double value, Quantity quantity) {
    double size = Math.abs(value);
    boolean small = quantity != Quantity.DIRECTION || value < 0;
    return size >= 99
        && (Arrays.stream(SENTINELS).anyMatch(s -> s == size)
            || (small && Arrays.stream(SMALL_SENTINELS).anyMatch(s -> s == size)));
  }

  private static InputException unreadableTimes(Place place, String text, int count) {
    return new InputException(
        place,
        Wording.quote(text) + " is not a date and time, nor are " + (count - 1) + " more",
        "Check 'time', or write the stamps like 2024-03-17 06:10.");
  }
}
