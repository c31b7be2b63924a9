package io.windlife.format.csv.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.option.Options;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.testkit.FormatContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormatTest extends FormatContract {
  @TempDir Path folder;

  @Override
  protected TimeSeriesFormat format() {
    return new CsvFormat();
  }

  @Override
  protected List<Path> samples(Path in) throws IOException {
    String rows =
        IntStream.range(0, 20)
            .mapToObj(i -> i + "," + Math.sin(i) + "," + Math.cos(i) + "," + (i % 3 + 10.25) + "\n")
            .collect(Collectors.joining());
    return List.of(Files.writeString(in.resolve("a.csv"), "Time,a,b,c\n" + rows));
  }

  private TimeSeries text(String content) throws IOException {
    return read(Files.writeString(folder.resolve("run.csv"), content));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Time,My\ns,kN-m\n0,1.5\n0.5,-2\n",
        "A title, with, commas, in it\nTime (s);My [kN-m]\n0;1,5\n0,5;-2\n",
        "Time_[ms]\tMy_[kN-m]\n0\t1.5\n500\t-2\n",
        "t  My\n(s) (kN-m)\n0  1.5\n0.5  -2\n",
        "My (kN-m),TIME\n1.5,0\n-2,0.5\n"
      })
  void readsTheUsualLayouts(String content) throws IOException {
    TimeSeries series = text(content);
    assertThat(series.time()).containsExactly(0, 0.5);
    assertThat(values(series, "My")).containsExactly(1.5, -2);
    assertThat(series.headings().get(1).unit()).isEqualTo("kN-m");
  }

  @Test
  void aHeadingMayBeNamedInFull() throws IOException {
    TimeSeries series = text("Time,M (flap),M (edge)\n0,1,2\n1,3,4\n");
    assertThat(values(series, "M (edge)")).containsExactly(2, 4);
    assertThatThrownBy(() -> values(series, "M")).hasMessageContaining("numbers 2, 3");
  }

  @Test
  void aGapInOneChannelBarsOnlyThatOne() throws IOException {
    TimeSeries series = text("Time,a,b\n0,1,2\n0.25,,3\n0.5,1,4\n");
    assertThat(values(series, "b")).containsExactly(2, 3, 4);
    assertThatThrownBy(() -> values(series, "a")).hasMessageContainingAll("run.csv", "time 0.25 s");
  }

  @Test
  void refusesWhatItCannotTrust() {
    assertThatThrownBy(() -> text("Time,a,b\n0,1,2\n1,3,4\n2,5"))
        .hasMessageContainingAll("line 4", "truncated", "after time 1 s");
    assertThatThrownBy(() -> text("Time,a\n2,1\n1,3\n")).hasMessageContaining("goes back to 1 s");
    assertThatThrownBy(() -> text("Azimuth,a\n1,1\n2,3\n"))
        .hasMessageContaining("no column is named Time");
    assertThatThrownBy(() -> text("Time,a\n12:00,1\n12:01,3\n"))
        .hasMessageContaining("'12:00' is not a time in seconds");
  }

  @Test
  void theTimeMayBeNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "Zeit,a\n1,1\n2,3\n");
    assertThat(format().read(Options.of(format(), Map.of("time", "Zeit")), file).time())
        .containsExactly(1, 2);
  }
}
