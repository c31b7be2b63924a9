package io.windlife.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.Place;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimestampsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2013-04-23 14:10",
        "2013-04-23T14:10:00Z",
        "2013-04-23 08:10:00-06:00",
        "2013/4/23 14:10:00.000",
        "23.04.2013 14:10",
        "4/23/13 2:10 PM",
        "23-Apr-2013 14:10",
        "Apr 23, 2013 14:10",
        "201304231410",
        "20130423 1410"
      })
  void readsEachSpelling(String text) {
    assertThat(read(Optional.empty(), text).epochSeconds())
        .containsExactly(Instant.parse("2013-04-23T14:10:00Z").getEpochSecond());
  }

  @Test
  void midnightHasThreeSpellings() {
    assertThat(
            read(Optional.empty(), "2013-04-22 24:00", "4/23/2013 12:00 AM", "2013-04-23")
                .epochSeconds())
        .containsOnly(Instant.parse("2013-04-23T00:00:00Z").getEpochSecond());
  }

  @Test
  void neverGuessesDayAndMonth() {
    String[] texts = {"09/01/2016 23:50", "10/01/2016 00:00"};
    assertThatThrownBy(() -> read(Optional.empty(), texts))
        .hasMessageContaining("Set date_order to dmy or mdy");
    assertThat(Timestamps.month(read(Optional.of(DateOrder.MDY), texts).months()[1]))
        .hasToString("2016-10");
    assertThat(Timestamps.month(read(Optional.empty(), texts[0], "13/01/2016 00:00").months()[0]))
        .hasToString("2016-01");
  }

  @Test
  void refusesDatesThatContradictEachOtherOrTheOption() {
    assertThatThrownBy(() -> read(Optional.empty(), "13/01/2016", "01/13/2016"))
        .hasMessageContaining("line 2");
    assertThatThrownBy(() -> read(Optional.of(DateOrder.MDY), "13/01/2016"))
        .hasMessageContaining("that date_order gives");
  }

  @Test
  void twoDigitYearsAreNotTakenForDays() {
    assertThat(
            Timestamps.month(
                read(Optional.empty(), "13.05.09 10:00", "14.05.09 10:00").months()[0]))
        .hasToString("2009-05");
  }

  @Test
  void whatIsNoTimeIsUnreadable() {
    assertThat(
            read(Optional.empty(), "total", "2013-02-30 10:00", "2013-02-03 25:00", "41387.5")
                .epochSeconds())
        .containsOnly(Timestamps.UNREADABLE);
  }

  private static Timestamps read(Optional<DateOrder> order, String... texts) {
    return Timestamps.read(
        texts.length, row -> texts[row], row -> Place.of("test").atLine(row + 1), order);
  }
}
