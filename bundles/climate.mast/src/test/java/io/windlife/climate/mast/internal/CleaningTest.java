package io.windlife.climate.mast.internal;

import static io.windlife.climate.mast.internal.SyntheticMast.DIRECTION;
import static io.windlife.climate.mast.internal.SyntheticMast.LOWER_SPEED;
import static io.windlife.climate.mast.internal.SyntheticMast.SD;
import static io.windlife.climate.mast.internal.SyntheticMast.SPEED;
import static io.windlife.climate.mast.internal.SyntheticMast.TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.InputException;
import io.windlife.api.climate.FittedClimate;
import io.windlife.testkit.GivenStudy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleaningTest {
  private static final int RECORDS = 6000;

  private final SyntheticMast mast = new SyntheticMast(RECORDS);

  @TempDir Path folder;

  @Test
  void everyDroppedRecordIsCountedUnderItsCause() {
    mast.set(SPEED, 10, 13, "9999");
    mast.set(DIRECTION, 20, 22, "-999");
    mast.set(SD, 30, 34, "");
    mast.set(SPEED, 40, 41, "ice");
    mast.set(DIRECTION, 50, 55, "400");
    mast.set(SPEED, 100, 130, "7.77");
    mast.set(SPEED, 200, 220, "6.1");
    IntStream.range(300, 325).forEach(i -> mast.rows.get(i)[SPEED] = "9." + i);
    mast.set(DIRECTION, 300, 325, "263.3");
    mast.set(TIME, 400, 401, "noon");
    mast.rows.add(mast.rows.get(500).clone());
    mast.rows.add(mast.rows.get(600).clone());
    mast.set(SPEED, RECORDS + 1, RECORDS + 2, "12.345");
    mast.set(LOWER_SPEED, 700, 710, "NAN");

    FittedClimate fitted = mast.fit(folder);
    assertThat(dropped(fitted))
        .containsOnly(
            Map.entry("sentinel", 5),
            Map.entry("missing", 4),
            Map.entry("not a number", 1),
            Map.entry("out of range", 5),
            Map.entry("stuck sensor", 75),
            Map.entry("unreadable time", 1),
            Map.entry("duplicate", 1),
            Map.entry("conflicting duplicate", 2));
    assertThat(fitted.records()).contains(RECORDS + 2 - 94);
    assertThat(GivenStudy.column(fitted.findings(), "ignored_readings", "records"))
        .containsExactly(10);
    assertThat(GivenStudy.column(fitted.findings(), "coverage", "expected"))
        .containsExactly(31 * 144, 29 * 144);
    assertThat(GivenStudy.column(fitted.findings(), "coverage", "used"))
        .containsExactly(31 * 144 - 92, RECORDS - 31 * 144);
    assertThat(fitted.findings().warnings())
        .anyMatch(warning -> warning.contains("less than half of Feb, Mar"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.37"})
  void calmsAreKept(String offset) {
    mast.set(SPEED, 1000, 1600, offset);
    mast.set(LOWER_SPEED, 1000, 1600, offset);
    mast.set(SD, 1000, 1600, "0");
    mast.set(DIRECTION, 1000, 1600, "271.5");
    FittedClimate fitted = mast.fit(folder);
    assertThat(fitted.records()).contains(RECORDS);
    if (offset.equals("0")) {
      assertThat(
              Arrays.stream(fitted.climate().sample(100_000, 1).column("wind_speed"))
                  .filter(speed -> speed == 0)
                  .count())
          .isBetween(9_700L, 10_300L);
      assertThat(fitted.weibullShape())
          .isCloseTo(new SyntheticMast(RECORDS).fit(folder).weibullShape(), withinPercentage(2));
    }
  }

  @Test
  void aCupAtRestInAFreshWindIsStuck() {
    IntStream.range(1000, 1050).forEach(i -> mast.rows.get(i)[LOWER_SPEED] = "8." + i);
    mast.set(SPEED, 1000, 1050, "0.37");
    assertThat(dropped(mast.fit(folder))).containsOnly(Map.entry("stuck sensor", 50));
  }

  @Test
  void aCoarseVaneIsNeitherStuckNorLumped() {
    IntStream.range(0, RECORDS)
        .forEach(
            i ->
                mast.rows.get(i)[DIRECTION] =
                    Long.toString(Math.round(22.5 * Math.floorDiv(i * 16, RECORDS))));
    FittedClimate fitted = mast.fit(folder);
    assertThat(fitted.records()).contains(RECORDS);
    assertThat(GivenStudy.column(fitted.findings(), "sectors", "frequency"))
        .containsOnly(new double[] {1.0 / 12}, within(0.001));
  }

  @Test
  void theOrderOfRowsChangesNothing() {
    FittedClimate forwards = mast.fit(folder);
    Collections.reverse(mast.rows);
    assertThat(mast.fit(folder).findings().tables()).isEqualTo(forwards.findings().tables());
  }

  @ParameterizedTest
  @CsvSource({
    "intensity,100,fraction,Set intensity_unit to percent",
    "intensity,1,percent,Set intensity_unit to fraction",
    "sd,100,fraction,name it under 'intensity'"
  })
  void turbulenceInTheWrongUnitIsRefused(String key, double factor, String unit, String remedy) {
    mast.rows.forEach(
        row ->
            row[SD] =
                Double.toString(
                    factor * Double.parseDouble(row[SD]) / Double.parseDouble(row[SPEED])));
    mast.options.putAll(
        Map.of("levels", Map.of("height", 80, "speed", "u80", key, "sd"), "intensity_unit", unit));
    assertThatThrownBy(() -> mast.fit(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(remedy);
  }

  @Test
  void tooFewRecordsAreRefusedAndBarelyEnoughAreWarnedOf() {
    assertThatThrownBy(() -> new SyntheticMast(99).fit(folder))
        .hasMessageContaining("too few records: 99 of 99");
    assertThat(new SyntheticMast(120).fit(folder).findings().warnings())
        .anyMatch(warning -> warning.contains("too few for a design"));
  }

  private static Map<Object, Integer> dropped(FittedClimate fitted) {
    return fitted.findings().table("dropped_records").orElseThrow().rows().stream()
        .collect(
            Collectors.toMap(
                row -> row.get("cause"), row -> (Integer) row.get("records"), Integer::sum));
  }
}
