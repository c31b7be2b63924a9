package io.windlife.format.hawc2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Place;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.fatigue.Rainflow;
import io.windlife.fatigue.Residue;
import io.windlife.testkit.External;
import io.windlife.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hawc2FormatTest extends FormatContract {
  @Override
  protected TimeSeriesFormat format() {
    return new Hawc2Format();
  }

  @Override
  protected List<Path> samples(Path folder) throws IOException {
    return List.of(copy(real("ascii.sel"), folder), copy(real("bin.sel"), folder));
  }

  private static Path real(String ending) {
    return External.shared("data/loads/HAWC2_out_" + ending);
  }

  /**
   * The reference was computed independently with NumPy, as (sum of count x range^m / neq)^(1 / m)
   * over the rainflow cycles of ASTM E1049, with the residue as half cycles.
   */
  @ParameterizedTest
  @ValueSource(strings = {"ascii.sel", "ascii.dat", "bin.sel", "bin.dat"})
  void meetsTheReferenceDelThroughEitherFile(String ending) {
    TimeSeries series = read(real(ending));
    assertThat(Rainflow.equivalentRange(values(series, "2"), Residue.HALF, 4, 20))
        .isCloseTo(717.785, withinPercentage(0.01));
    assertThat(series.headings()).hasSize(28);
    assertThat(series.headings().get(1).unit()).isEqualTo("m/s");
    assertThat(series.time())
        .containsExactly(
            IntStream.rangeClosed(1, 800).mapToDouble(i -> 0.025 * i).toArray(), within(1e-9));
  }

  @Test
  void aRepeatedNameListsTheNumbers() {
    TimeSeries series = read(real("bin.sel"));
    assertThatThrownBy(() -> values(series, "WSP gl. coo.,Vy"))
        .hasMessageContainingAll(
            "27 channels", "numbers 2, 3, 4,", "27, 28", "gl. pos 2.50, -1.00, -47.50");
    assertThat(series.find(series.headings().get(5).fullName(), Place.of("test"))).isEqualTo(5);
  }

  @Test
  void dataThatEndAtARowAreStillTruncated(@TempDir Path folder) throws IOException {
    Path header = copy(real("ascii.sel"), folder);
    Path data = format().parts(header).get(1);
    Files.write(data, Files.readAllLines(data).subList(0, 400));
    assertThatThrownBy(() -> read(header))
        .hasMessageContainingAll("ascii.dat", "after time 10 s", "400 steps");
    Files.delete(data);
    assertThatThrownBy(() -> read(header)).hasMessageContaining("needs HAWC2_out_ascii.dat");
  }
}
