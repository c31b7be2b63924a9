package io.windlife.climate.mast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.numerics.Stats;
import io.windlife.testkit.External;
import io.windlife.testkit.GivenStudy;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Three real masts as their publishers saved them: NREL's M5 in 2013, the example of the R package
 * bReeze, and the US DOE's Fergus.
 *
 * <p>The expected values were computed with NumPy and SciPy from the records that have a speed, a
 * turbulence and a direction. They are the number of those records, their mean speed, the Weibull
 * scale and shape by maximum likelihood without the speeds of zero, the mean standard deviation
 * from 9.5 to 10.5 m/s, and the share of the fullest sector of 30 degrees. Fergus's speeds are
 * converted from mph, and each step of its vane is spread over its 22.5 degrees. The tolerance of 1
 * % allows for the further records that cleaning drops.
 */
class RealMastsTest {
  @Test
  void nrelM5() {
    FittedClimate fitted =
        fit(
            "nrel_m5",
            "/2013_*.csv",
            Map.of(
                "time",
                "Date",
                "direction",
                "Direction (Vane_ 87 m)",
                "intensity_unit",
                "percent",
                "levels",
                Map.of("height", 80, "speed", "Speed (cup_ 80 m)", "intensity", "Ti (cup_ 80 m)")));
    assertReference(fitted, new double[] {37_902, 5.475, 6.172, 1.637, 1.687}, 270, 0.180);
  }

  @Test
  void breeze() {
    FittedClimate fitted =
        fit(
            "breeze.csv",
            "",
            Map.of(
                "time",
                "date_time",
                "direction",
                "dir1_40m_avg",
                "levels",
                List.of(
                    Map.of("height", 40, "speed", "v1_40m_avg", "sd", "v1_40m_std"),
                    Map.of("height", 20, "speed", "v3_20m_avg"))));
    assertReference(fitted, new double[] {36_548, 4.472, 4.863, 1.354, 1.335}, 0, 0.271);
  }

  @Test
  void fergus() {
    Map<String, Object> options =
        new HashMap<>(
            Map.of(
                "time",
                "Date/Time",
                "direction",
                "Average Direction [°]",
                "levels",
                Map.of("height", 20, "speed", "Average Speed", "sd", "Standard Deviation")));
    options.put("files", External.shared("data/mast/USDOE_fergus_electric.csv"));
    assertThatThrownBy(() -> SyntheticMast.fit(options, Turbine.UNKNOWN))
        .hasMessageContaining("speaks of mph");
    options.put("speed_unit", "mph");
    assertReference(
        SyntheticMast.fit(options, Turbine.UNKNOWN),
        new double[] {37_589, 7.632, 8.596, 1.662, 1.011},
        180,
        0.18);
  }

  @Test
  void threeExportsOfOneMastAgreeOnceTheDateOrderIsGiven() {
    Set<Double> means = new HashSet<>();
    Map.of(
            "demo_data2.csv",
            "Timestamp",
            "campbell_scientific_demo_data1.csv",
            "Timestamp",
            "windographer_demo_data1.txt",
            "Date/Time")
        .forEach(
            (file, time) -> {
              Map<String, Object> options =
                  new HashMap<>(
                      Map.of(
                          "time",
                          time,
                          "direction",
                          "Dir78mS",
                          "levels",
                          Map.of("height", 80, "speed", "Spd80mN", "sd", "Spd80mNStd")));
              Path path = External.shared("data/mast/formats/" + file);
              options.put("files", path);
              assertThatThrownBy(() -> SyntheticMast.fit(options, Turbine.UNKNOWN))
                  .hasMessageContaining("Set date_order");
              options.put("date_order", "dmy");
              FittedClimate fitted = SyntheticMast.fit(options, Turbine.UNKNOWN);
              assertThat(fitted.records()).contains(188);
              means.add(fitted.meanWindSpeed());
            });
    assertThat(means).hasSize(1);
  }

  private static FittedClimate fit(String path, String glob, Map<String, ?> options) {
    Map<String, Object> all = new HashMap<>(options);
    all.put("files", External.shared("data/mast/" + path) + glob);
    return SyntheticMast.fit(all, Turbine.UNKNOWN);
  }

  /** Records, mean speed, Weibull scale and shape, and the mean turbulence from 9.5 to 10.5 m/s. */
  private static void assertReference(
      FittedClimate fitted, double[] expected, int mainSector, double mainShare) {
    Map<String, Object> bin =
        fitted.findings().table("speed_bins").orElseThrow().rows().stream()
            .filter(row -> row.get("wind_speed").equals(10))
            .findFirst()
            .orElseThrow();
    double[] actual = {
      fitted.records().orElseThrow(),
      fitted.meanWindSpeed(),
      fitted.weibullScale(),
      fitted.weibullShape(),
      (Double) bin.get("mean_turbulence")
    };
    for (int i = 0; i < actual.length; i++) {
      assertThat(actual[i]).isCloseTo(expected[i], withinPercentage(1));
    }
    double[] shares = GivenStudy.column(fitted.findings(), "sectors", "frequency");
    assertThat(shares[mainSector / 30])
        .isEqualTo(Stats.max(shares))
        .isCloseTo(mainShare, within(0.005));
  }
}
