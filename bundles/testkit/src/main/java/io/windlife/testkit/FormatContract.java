package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Provider;
import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every time-series format must do. A format's test extends this. */
public abstract class FormatContract extends ProviderContract {
  private static final int CUTS = 150;
  private static final int MUTATIONS = 300;

  protected abstract TimeSeriesFormat format();

  @Override
  protected final Provider provider() {
    return format();
  }

  /** Small, whole results, in a folder where they may be changed. */
  protected abstract List<Path> samples(Path folder) throws IOException;

  protected final TimeSeries read(Path file) {
    return format().read(Options.of(format(), Map.of()), file);
  }

  /** A channel's values, by name or number. */
  protected static double[] values(TimeSeries series, String channel) {
    return series.values(series.find(channel, Place.of("the test")));
  }

  /** Copies a result with all its parts. */
  protected final Path copy(Path file, Path folder) throws IOException {
    for (Path part : format().parts(file)) {
      Files.write(folder.resolve(String.valueOf(part.getFileName())), Files.readAllBytes(part));
    }
    return folder.resolve(String.valueOf(file.getFileName()));
  }

  /**
   * A text file that states no length and ends at a line's end cannot be told from a shorter run.
   */
  @Test
  void aFileThatIsCutOffIsRefusedOrGivesOnlyTrueValues(@TempDir Path folder) throws IOException {
    int refused = 0;
    for (Path sample : samples(folder)) {
      assertThat(format().accepts(sample)).isTrue();
      List<double[]> whole = columns(read(sample));
      for (Path part : format().parts(sample)) {
        byte[] bytes = Files.readAllBytes(part);
        SplittableRandom random = new SplittableRandom(1);
        for (int cut = 0; cut < CUTS; cut++) {
          int length =
              cut < CUTS / 5 ? Math.max(0, bytes.length - cut - 1) : random.nextInt(bytes.length);
          Files.write(part, Arrays.copyOf(bytes, length));
          try {
            TimeSeries series = read(sample);
            List<double[]> left = columns(series);
            for (int j = 0; j < left.size() && series.warnings().isEmpty(); j++) {
              assertThat(
                      Arrays.equals(left.get(j), Arrays.copyOf(whole.get(j), left.get(j).length)))
                  .as("channel %d of %s cut to %d bytes", j + 1, part, length)
                  .isTrue();
            }
          } catch (InputException e) {
            refused++;
            assertThat(e.place().source()).startsWith(folder.toString());
          }
        }
        Files.write(part, bytes);
      }
    }
    assertThat(refused).isGreaterThan(CUTS / 2);
  }

  @Test
  void damageGivesAnInputErrorOrASeriesAndNothingElse(@TempDir Path folder) throws IOException {
    int refused = 0;
    for (Path sample : samples(folder)) {
      for (Path part : format().parts(sample)) {
        refused += Mutations.of(part, MUTATIONS, () -> columns(read(sample)));
      }
    }
    assertThat(refused).isPositive();
  }

  private static List<double[]> columns(TimeSeries series) {
    return IntStream.range(0, series.headings().size()).mapToObj(series::values).toList();
  }
}
