package io.windlife.loads.campaign.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.ComputationException;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Loads;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignTest {
  private static final Map<String, Object> SMALL = Map.of("points", 20, "seeds", 2);

  private final Campaigns campaigns = new Campaigns();
  private final FormulaSimulator simulator = campaigns.simulator;

  private int newRuns(Map<String, Object> design, Object... more) {
    int before = simulator.runs.get();
    campaigns.run(design, more);
    return simulator.runs.get() - before;
  }

  @Test
  void eachRowHasTheDelOfItsOwnConditionsAndSeed() {
    List<Map<String, Object>> rows =
        campaigns.run(SMALL).findings().table("campaign").orElseThrow().rows();
    assertThat(rows)
        .hasSize(40)
        .allSatisfy(
            row ->
                assertThat((Double) row.get("Load"))
                    .isEqualTo(row.get("Load_max"))
                    .isEqualTo(
                        FormulaSimulator.range(
                            (Double) row.get("wind_speed"),
                            (Double) row.get("turbulence"),
                            (Long) row.get("seed"))));
    assertThat(rows.stream().map(row -> row.get("seed"))).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(strings = {"halton", "sobol", "random"})
  void morePointsOrSeedsRunOnlyWhatIsNew(String type) {
    assertThat(newRuns(Map.of("type", type, "points", 20, "seeds", 2))).isEqualTo(40);
    assertThat(newRuns(Map.of("type", type, "points", 20, "seeds", 2))).isZero();
    assertThat(campaigns.plan(Map.of("type", type, "points", 30, "seeds", 3)).estimatedSeconds())
        .isEqualTo(2 * 50);
    assertThat(newRuns(Map.of("type", type, "points", 30, "seeds", 3))).isEqualTo(50);
  }

  @Test
  void anotherOptionOrModelFileRunsAllAgain(@TempDir Path folder) throws IOException {
    simulator.files = List.of(Files.writeString(folder.resolve("blade.dat"), "1"));
    assertThat(newRuns(SMALL)).isEqualTo(40);
    assertThat(newRuns(SMALL, "simulator", Map.of("type", "formula", "setting", 0.0))).isZero();
    assertThat(newRuns(SMALL, "simulator", Map.of("type", "formula", "setting", 1))).isEqualTo(40);
    Files.writeString(simulator.files.get(0), "2");
    assertThat(newRuns(SMALL)).isEqualTo(40);
  }

  @Test
  void aModelThatMovesKeepsItsCases(@TempDir Path folder) throws IOException {
    for (String name : List.of("here.fst", "there.fst")) {
      simulator.files = List.of(Files.writeString(folder.resolve(name), "one turbine"));
      campaigns.run(SMALL, "simulator", Map.of("type", "formula", "model", simulator.files.get(0)));
    }
    assertThat(simulator.runs).hasValue(40);
  }

  @Test
  void aUsualExponentIsStoredAlreadyAndAnotherIsAdded() {
    newRuns(SMALL);
    campaigns.channels = List.of(new Channel("steel", 3, ""), new Channel("glass", 10, ""));
    assertThat(newRuns(SMALL, "outputs", Map.of("steel", "Load", "glass", "load"))).isZero();
    campaigns.channels = List.of(new Channel("Load", 4.5, ""));
    assertThat(newRuns(SMALL)).isEqualTo(40);
    assertThat(newRuns(SMALL)).isZero();
  }

  @Test
  void aFullDiskEndsTheRunAndTheNextGoesOnToTheSameTables() {
    simulator.fault =
        unused -> {
          if (simulator.runs.get() >= 15) {
            throw new UncheckedIOException(new IOException("No space left on device"));
          }
        };
    assertThatThrownBy(() -> campaigns.run(SMALL)).isInstanceOf(UncheckedIOException.class);
    simulator.fault = unused -> {};
    assertThat(campaigns.run(SMALL).findings().tables())
        .isEqualTo(new Campaigns().run(SMALL).findings().tables());
    assertThat(simulator.runs).hasValue(40);
  }

  @Test
  void aFailedCaseIsCountedWithItsCauseAndTriedAgain() {
    simulator.nanAbove = 23;
    simulator.fault =
        one -> {
          if (one.conditions().get("wind_speed") < 5) {
            throw new ComputationException("It stalls.");
          }
        };
    assertThatThrownBy(() -> campaigns.run(SMALL, "max_failures", 0.05))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("4 of 40 cases failed");
    Loads loads = campaigns.run(SMALL);
    assertThat(loads.conditions().size()).isEqualTo(36);
    assertThat(loads.findings().warnings())
        .singleElement()
        .asString()
        .contains("4 of 40 cases failed");
    assertThat(loads.findings().table("campaign_summary").orElseThrow().rows().get(0))
        .containsEntry("failed", 4);
    assertThat(loads.findings().table("failed_cases").orElseThrow().rows().toString())
        .contains("It stalls.", "time 0.5 s is missing, NaN");
    simulator.nanAbove = 100;
    simulator.fault = unused -> {};
    assertThat(newRuns(SMALL)).isEqualTo(4);
  }

  @Test
  void refusesWhatWouldBeIgnored() {
    assertThatThrownBy(() -> campaigns.plan(SMALL, "variables", List.of("wave_height")))
        .hasMessageContaining("would ignore wave_height");
    assertThatThrownBy(() -> campaigns.plan(Map.of("type", "iec", "points", 5)))
        .hasMessageContainingAll("design.points", "no use");
    assertThatThrownBy(
            () -> campaigns.plan(Map.of("type", "random"), "domain", Map.of("type", "dimitrov")))
        .hasMessageContaining("no use");
    campaigns.channels = List.of(new Channel("shear", 4, ""));
    assertThatThrownBy(() -> campaigns.plan(SMALL, "outputs", Map.of("shear", "Load")))
        .hasMessageContaining("a column of its own");
    campaigns.channels = List.of(new Channel("Laod", 4, ""));
    assertThatThrownBy(() -> campaigns.plan(SMALL))
        .hasMessageContainingAll("channels.Laod", "Did you mean 'Load'");
    assertThat(simulator.runs).hasValue(0);
  }
}
