package io.windlife.format.bladed.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.fatigue.Statistics;
import io.windlife.testkit.External;
import io.windlife.testkit.FormatContract;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BladedFormatTest extends FormatContract {
  @Override
  protected TimeSeriesFormat format() {
    return new BladedFormat();
  }

  @Override
  protected List<Path> samples(Path folder) throws IOException {
    return List.of(copy(real("ascii.%41"), folder), copy(real("binary.%41"), folder));
  }

  private static Path real(String ending) {
    return External.shared("data/loads/Bladed_out_" + ending);
  }

  @ParameterizedTest
  @CsvSource({"ascii.%41, 200, 4.2700365e6", "binary.$41, 600, 4.2711550e6"})
  void agreesWithWhatBladedWroteOfTheData(String ending, int steps, double largestMx) {
    TimeSeries series = read(real(ending));
    assertThat(series.time()).hasSize(steps).endsWith((steps - 1) * 0.05);
    // The first figure under ULOADS in the header.
    assertThat(Statistics.of(values(series, "Blade 1 Mx (Root axes) @ 0")).max())
        .isCloseTo(largestMx, withinPercentage(1e-4));
    double[] x = values(series, "Blade 1 Mx (Root axes) @ 20.2");
    double[] y = values(series, "11");
    assertThat(values(series, "Blade 1 Mxy (Root axes)@20.2"))
        .containsExactly(
            IntStream.range(0, steps).mapToDouble(i -> Math.hypot(x[i], y[i])).toArray(),
            within(1.0));
    assertThat(series.headings().get(1).unit()).isEqualTo("N-m");
  }

  @Test
  void aNameAtSeveralStationsListsTheNumbers() {
    TimeSeries series = read(real("binary.%41"));
    assertThatThrownBy(() -> values(series, "Blade 1 My (Root axes)"))
        .hasMessageContainingAll("numbers 3, 11, 19, 27", "'61.5'");
  }

  @Test
  void readsTwoDimensionsInDoublePrecision(@TempDir Path folder) throws IOException {
    String header =
        "ACCESS\tD\nFORMAT\tR*8\nNDIMENS\t2\nDIMENS\t2\t2\nVARIAB\t'Hub Mx'\n 'Hub My'\nVARUNIT\tFL FL\nAXISLAB\t'Time'\nMIN\t30\nSTEP\t0.5\n";
    Path file = Files.writeString(folder.resolve("run.%22"), header);
    Path data =
        Files.write(
            folder.resolve("run.$22"),
            ByteBuffer.allocate(32)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(1)
                .putDouble(2)
                .putDouble(3)
                .putDouble(4)
                .array());
    assertThat(read(data).time()).containsExactly(30, 30.5);
    assertThat(values(read(file), "Hub My")).containsExactly(2, 4);
    Files.write(data, new byte[24]);
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("run.$22", "after time 30 s");
    Files.writeString(file, header.replace("'Time'", "'Wind speed'"));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("not over time");
  }
}
