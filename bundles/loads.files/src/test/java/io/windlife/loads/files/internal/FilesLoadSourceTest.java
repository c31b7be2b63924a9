package io.windlife.loads.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.format.csv.internal.CsvFormat;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.LoadSourceContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesLoadSourceTest {
  private static final List<Channel> TOWER = List.of(new Channel("tower", 4, ""));

  private final RunContext context = Contexts.seeded(1, new CsvFormat());

  @TempDir Path folder;

  /** So many seconds of one cycle a second, whose DEL at 1 Hz is its range. */
  private void result(String name, String unit, double range, int seconds) throws IOException {
    Files.writeString(
        folder.resolve(name),
        IntStream.rangeClosed(0, 2 * seconds)
            .mapToObj(i -> 0.5 * i + "," + (100 + (i % 2 - 0.5) * range) + "\n")
            .collect(Collectors.joining("", "Time,My [" + unit + "]\n", "")));
  }

  private Loads load(String rows, Map<String, Object> more) throws IOException {
    Map<String, Object> options = new HashMap<>(more);
    options.putAll(
        Map.of(
            "table",
            Files.writeString(folder.resolve("runs.csv"), "file,U\n" + rows).toString(),
            "inputs",
            Map.of("wind_speed", "U"),
            "outputs",
            Map.of("tower", "My")));
    FilesLoadSource source = new FilesLoadSource();
    return source
        .plan(
            Contexts.options(source, options, context),
            new LoadRequest(TOWER, List.of(), Turbine.UNKNOWN, List.of()),
            context)
        .produce(context);
  }

  @BeforeEach
  void results() throws IOException {
    result("a.csv", "kN-m", 10, 20);
    result("b.csv", "kNm", 30, 20);
  }

  @Test
  void givesEachFilesDelBesideItsConditions() throws IOException {
    Loads loads = load("a.csv,8\n.\\b.csv,12\n", Map.of("skip", 5));
    assertThat(loads.conditions().column("wind_speed")).containsExactly(8, 12);
    assertThat(loads.dels().column("tower")).containsExactly(new double[] {10, 30}, within(1e-12));
    assertThat(loads.findings().table("dels").orElseThrow().rows().get(0))
        .containsEntry("neq", 15.0)
        .containsEntry("max", 105.0);
    assertThat(loads.findings().warnings()).isEmpty();
  }

  @Test
  void correctsForTheMeanAndSaysSo() throws IOException {
    Loads loads = load("a.csv,8\n", Map.of("goodman", Map.of("tower", 500)));
    assertThat(loads.dels().column(0)[0]).isCloseTo(10 / 0.8, within(1e-12));
    assertThat(loads.findings().conventions()).anyMatch(sentence -> sentence.contains("Goodman"));
  }

  @Test
  void namesARunThatStoppedEarly() throws IOException {
    result("c.csv", "kN-m", 10, 7);
    assertThat(load("a.csv,8\nb.csv,9\nc.csv,10\n", Map.of()).findings().warnings())
        .singleElement()
        .asString()
        .contains("c.csv with 7 s");
  }

  @Test
  void refusesFilesThatAreMissingRepeatedOrInAnotherUnit() throws IOException {
    result("n.csv", "N-m", 1e4, 20);
    assertThatThrownBy(() -> load("a.csv,8\nx.csv,9\n", Map.of()))
        .hasMessageContainingAll("line 3", "no file 'x.csv'");
    assertThatThrownBy(() -> load("a.csv,8\n./a.csv,9\n", Map.of()))
        .hasMessageContaining("also the file of line 2");
    assertThatThrownBy(() -> load("a.csv,8\nn.csv,9\n", Map.of()))
        .hasMessageContainingAll("n.csv", "'N-m'", "'kN-m'");
    assertThatThrownBy(() -> load("a.csv,8\n", Map.of("skip", 20)))
        .hasMessageContaining("nothing is left");
  }

  @Nested
  class Contract extends LoadSourceContract {
    @Override
    protected LoadSource source() {
      return new FilesLoadSource();
    }

    @Override
    protected List<Provider> helpers() {
      return List.of(new CsvFormat());
    }

    @Override
    protected Map<String, ?> options(Path folder) throws IOException {
      Files.writeString(folder.resolve("one.csv"), "Time,load\n0,1\n1,5\n2,0\n");
      Files.writeString(folder.resolve("two.csv"), "Time,load\n0,2\n1,9\n2,1\n");
      return Map.of(
          "table",
          Files.writeString(folder.resolve("runs.csv"), "file,U\none.csv,8\ntwo.csv,12\n"),
          "inputs",
          Map.of("wind_speed", "U"));
    }
  }
}
