package io.windlife.climate.mast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.climate.Proposal;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected columns are read off each file's header: its time stamp, its highest vane, the
 * number of its heights with a mean speed, and the columns of the highest. Fergus's preamble gives
 * mph and no height, and M5's intensities of about 10 can only be percent.
 */
class MastProposalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "breeze.csv|date_time|dir1_40m_avg|3|{height=40.0, speed=v1_40m_avg, sd=v1_40m_std}|",
        "USDOE_fergus_electric.csv|Date/Time|Average Direction [°]|1|{speed=Average Speed, sd=Standard Deviation}|mph",
        "nrel_m5/2013_May.csv|Date|Direction (Vane_ 122 m)|7|{height=130.0, speed=Speed (cup_ 130 m), intensity=Ti (cup_ 130 m)}|",
        "formats/campbell_scientific_demo_data1.csv|Timestamp|Dir78mS|3|{height=80.0, speed=Spd80mN, sd=Spd80mNStd}|",
        "formats/windographer_demo_data1.txt|Date/Time|Dir78mS|3|{height=80.0, speed=Spd80mN, sd=Spd80mNStd}|",
        "formats/004310_2022-03-17_06.10_000836_meas.txt|Timestamp|Ch15_Vane_10.00m_SSE_Avg_Deg|1|{height=85.0, speed=Ch2_Anem_85.00m_S_Avg_m/s, sd=Ch2_Anem_85.00m_S_SD_m/s}|"
      })
  void readsTheHeadingsOfRealMasts(
      String file, String time, String direction, int count, String top, String unit) {
    Map<String, Object> options = MastProposal.of(External.shared("data/mast/" + file)).options();
    assertThat(options).containsEntry("time", time).containsEntry("direction", direction);
    assertThat((List<?>) options.get("levels")).hasSize(count).last().hasToString(top);
    assertThat(options.get("speed_unit")).isEqualTo(unit);
    assertThat(options.get("intensity_unit")).isEqualTo(file.startsWith("nrel") ? "percent" : null);
  }

  @Test
  void everyGuessIsSaidToBeOne(@TempDir Path folder) throws IOException {
    Proposal proposal =
        MastProposal.of(
            Files.writeString(
                folder.resolve("mast.csv"),
                """
        A title
        Date;Time;WS80;WS80 max;TI80;WS 131 ft;Temp 80m SD
        ;;kn;kn;%;kn;K
        01.02.2020;00:10;7,5;9;12,5;6,5;0,1
        01.02.2020;00:20;8,5;11;11,5;7,5;0,1
        """));
    assertThat(proposal.options())
        .hasToString(
            "{time=[Date, Time], intensity_unit=percent, levels=[{height=39.93, speed=WS 131 ft}, {height=80.0, speed=WS80, intensity=TI80}], speed_unit=knots}");
    assertThat(String.join(" ", proposal.doubts()))
        .contains(
            "'WS80': its number is taken for its height",
            "in percent",
            "Give date_order",
            "No column of wind direction");
    assertThat(proposal.records()).isEqualTo(2);
  }
}
