package io.windlife.simulator.builtin.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.Place;
import io.windlife.api.option.Options;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.fatigue.Statistics;
import io.windlife.format.openfast.internal.OpenFastFormat;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Beside TurbSim and OpenFAST 4.1.2. */
class AgainstOpenFastTest {
  private static Path paired(String name) {
    return External.shared("data/openfast/paired/" + name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"u08", "u12", "u18"})
  void inTheSameWindTheLoadsAgree(String run) {
    OpenFastFormat format = new OpenFastFormat();
    TimeSeries theirs = format.read(Options.of(format, Map.of()), paired(run + "/NREL-5MW.outb"));
    TimeSeries ours =
        Runs.run(
            Runs.prepare(Runs.referenceDeck(), "wind_file", paired(run + "/TurbSim.bts")),
            Map.of());
    assertThat(ours.time()).containsExactly(theirs.time(), within(1e-4));
    assertThat(Runs.values(ours, "Wind1VelX"))
        .containsExactly(Runs.values(theirs, "Wind1VelX"), within(0.01));
    Runs.SIX.forEach(
        channel ->
            assertThat(Runs.del(ours, channel))
                .as(channel)
                .isCloseTo(
                    Runs.del(theirs, channel),
                    withinPercentage(channel.startsWith("LSS") ? 15 : 10)));
    Stream.of("GenPwr", "RotSpeed", "RotThrust")
        .forEach(
            channel ->
                assertThat(Runs.mean(ours, channel))
                    .as(channel)
                    .isCloseTo(Runs.mean(theirs, channel), withinPercentage(3)));

    // Every channel has OpenFAST's unit, sign and size.
    for (Heading heading : theirs.headings()) {
      if (!heading.name().matches("Time|RtFldC.|RtTSR")) {
        Statistics expected = Statistics.of(Runs.values(theirs, heading.name()));
        Statistics found = Statistics.of(Runs.values(ours, heading.name()));
        assertThat(ours.headings()).contains(heading);
        double size = Math.hypot(expected.mean(), expected.sd());
        assertThat(found.mean()).as(heading.name()).isCloseTo(expected.mean(), within(0.2 * size));
        // The side-side mode keeps any difference in phase, so one run shows only its order of
        // size.
        boolean sideSide = heading.name().matches("TTDspSS|YawBrFyp|TwrBsFyt|TwrBsMxt");
        assertThat(found.sd())
            .as(heading.name())
            .isCloseTo(expected.sd(), within(sideSide ? 0.5 * expected.sd() : 0.2 * size));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inItsOwnWindTheMeanBiasIsSmall(boolean deck) {
    assertSmallBias(deck, 3);
  }

  @Tag("validation")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void overAllOfOpenFastsRunsTheMeanBiasIsSmall(boolean deck) {
    assertSmallBias(deck, 1);
  }

  /** Repeats OpenFAST's runs with seeds of our own; a stride of 3 takes every third of them. */
  private static void assertSmallBias(boolean deck, int stride) {
    Simulation simulation = Runs.prepare(deck ? Runs.referenceDeck() : Map.of());
    List<String> variables =
        List.of("wind_speed", "turbulence", "shear", "air_density", "inflow_angle");
    Map<String, Place> columns =
        Stream.concat(variables.stream(), Runs.SIX.stream())
            .collect(Collectors.toMap(name -> name, Place::of));
    TextTable table = TextTable.read(External.shared("data/openfast/runs.csv"), columns);
    Numbers numbers = Numbers.of(table, columns.keySet(), Optional.empty());
    int[] rows = IntStream.range(0, table.size()).filter(row -> row % stride == 0).toArray();
    List<TimeSeries> ours =
        Parallel.map(
            rows.length,
            k ->
                simulation.run(
                    new Case(
                        variables.stream()
                            .collect(
                                Collectors.toMap(
                                    name -> name, name -> numbers.require(name)[rows[k]])),
                        rows[k],
                        Runs.SIX)));
    for (String channel : Runs.SIX) {
      double[] theirs = Stats.pick(numbers.require(channel), rows);
      assertThat(
              IntStream.range(0, theirs.length)
                  .mapToDouble(row -> Runs.del(ours.get(row), channel) / theirs[row])
                  .average()
                  .orElseThrow())
          .as(channel)
          .isCloseTo(1, within(0.08));
    }
  }

  @Test
  void aWindFileMustBeWholeLongEnoughAndWideEnough(@TempDir Path folder) throws IOException {
    byte[] whole = Files.readAllBytes(paired("u08/TurbSim.bts"));
    Path file = folder.resolve("wind.bts");
    Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> Runs.prepare(Map.of("wind_file", file)))
        .hasMessageContainingAll("wind.bts", "truncated", "after time 329.8 s");
    Files.write(
        file,
        ByteBuffer.wrap(whole.clone())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putShort(0, (short) 7)
            .array());
    assertThatThrownBy(() -> Runs.prepare(Map.of("wind_file", file)))
        .hasMessageContaining("the wind field ends after 649 s");
    Files.write(
        file,
        ByteBuffer.wrap(whole.clone()).order(ByteOrder.LITTLE_ENDIAN).putFloat(22, 8).array());
    assertThatThrownBy(() -> Runs.prepare(Map.of("wind_file", file)))
        .hasMessageContaining("does not cover a rotor");
    Files.write(file, whole);
    assertThat(
            Runs.prepare(Map.of("wind_file", file, "duration", 1000))
                .findings(Set.of("shear"))
                .warnings()
                .toString())
        .contains("repeats every 660 s", "shear can only choose the starting state");
  }
}
