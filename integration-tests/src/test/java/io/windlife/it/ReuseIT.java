package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Progress;
import io.windlife.api.engine.Execution;
import io.windlife.api.result.Results;
import io.windlife.launcher.Windlife;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What a second run takes from the store, and all that makes it fit again. The data are synthetic.
 */
class ReuseIT {
  private static final String STUDY =
      """
      windlife: 1
      seed: 1
      turbine: {hub_height: 100, cut_in: 3, cut_out: 25}
      sites:
        - name: Land
          climate:
            type: mast
            files: mast.csv
            time: time
            direction: direction
            levels: [{height: 60, speed: speed_60m}, {height: 100, speed: speed_100m, sd: sd_100m}]
        - name: Sea
          climate:
            type: metocean
            files: hindcast.csv
            time: time
            levels: [{height: 100, speed: speed_100m}]
            shear_exponent: 0.1
            speed_bin: 20
            height_bin: 10
            wave_height: hs
            wave_period: tp
            turbulence: {class: B}
      loads: {type: table, file: loads.csv, inputs: {wind_speed: U, turbulence: sigma}}
      channels: {tower_base: {wohler: 4}}
      surrogates:
        - {type: auto, methods: [{type: kriging}, {type: pce, degree: 2}], transforms: [none], bootstrap: 2}
        - {type: pce, degree: 3, bootstrap: 2}
      """;

  @TempDir static Path folder;
  private static Windlife windlife;
  private static Results first;

  @BeforeAll
  static void runOnce() throws IOException {
    windlife = SharedFramework.get();
    head("onshore/synthetic-mast.csv", "mast.csv", 4000);
    head("offshore/synthetic-hindcast.csv", "hindcast.csv", 1500);
    head("onshore/synthetic-loads.csv", "loads.csv", 120);
    first = run(STUDY, true);
  }

  @Test
  void anUnchangedStudyFitsNothingAndSaysTheSame() throws IOException {
    String study = STUDY + "analyses: [{type: lifetime-loads, tolerance: 0.05}]";
    Results before = run(study, true);
    assertThat(count(before, "fits_reused"))
        .as("all but the bootstrap")
        .isEqualTo(count(first, "fits_made") + count(first, "fits_reused"))
        .isGreaterThan(10);
    Results second = run(study, true);
    assertThat(count(second, "fits_made")).isZero();
    assertThat(second.provenance().get("providers"))
        .isEqualTo(before.provenance().get("providers"));
    assertSame(second, run(study, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed: 1 | seed: 2",
        "hub_height: 100 | hub_height: 110",
        "direction: direction | turbulence: weibull",
        "cut_out: 25 | cut_out: 20",
        "{type: kriging} | {type: kriging, kernel: matern-3/2}"
      })
  void aChangedStudyGivesWhatItWouldWithoutTheStore(String old, String changed) throws IOException {
    Results again = run(STUDY.replace(old, changed), true);
    assertThat(again.findings().tables()).isNotEqualTo(first.findings().tables());
    assertSame(again, run(STUDY.replace(old, changed), false));
  }

  @Test
  void aFileOfTheSameNameSizeAndTimeIsToldByItsContent() throws IOException {
    Path mast = folder.resolve("mast.csv");
    String text = Files.readString(mast);
    FileTime time = Files.getLastModifiedTime(mast);
    try {
      Files.setLastModifiedTime(Files.writeString(mast, text.replace(",7.1", ",7.9")), time);
      Results again = run(STUDY, true);
      assertThat(count(again, "fits_made")).as("the mast alone").isEqualTo(1);
      assertThat(again.findings().table("sites")).isNotEqualTo(first.findings().table("sites"));
    } finally {
      Files.writeString(mast, text);
    }
  }

  @Test
  void aDamagedFitIsMadeAgain() throws IOException {
    Path store = folder.resolve("damaged");
    Execution execution = new Execution(2, (title, steps) -> Progress.NONE, Optional.of(store));
    Path study = Files.writeString(folder.resolve("study.yaml"), STUDY);
    windlife.engine().run(study, execution);
    try (Stream<Path> files = Files.walk(store)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length - 9] ^= 1;
        Files.write(file, bytes);
      }
    }
    Results again = windlife.engine().run(study, execution);
    assertThat(count(again, "fits_made")).isEqualTo(count(first, "fits_made"));
    assertSame(again, first);
  }

  private static void assertSame(Results actual, Results expected) {
    assertThat(actual.findings().tables()).isEqualTo(expected.findings().tables());
    assertThat(actual.findings())
        .usingRecursiveComparison()
        .ignoringFields("tables")
        .isEqualTo(expected.findings());
  }

  /** Without the store on one thread, so that the threads are seen to change nothing too. */
  private static Results run(String study, boolean stored) throws IOException {
    return windlife
        .engine()
        .run(
            Files.writeString(folder.resolve("study.yaml"), study),
            new Execution(
                stored ? 3 : 1,
                (title, steps) -> Progress.NONE,
                Optional.of(folder.resolve("store")).filter(unused -> stored)));
  }

  private static long count(Results results, String name) {
    return ((Map<?, ?>) results.provenance().get("counts")).get(name) instanceof Long count
        ? count
        : 0;
  }

  private static void head(String example, String name, int lines) throws IOException {
    Files.write(
        folder.resolve(name),
        Files.readAllLines(External.root().resolve("examples").resolve(example)).subList(0, lines));
  }
}
