package io.windlife.engine.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlainDataTest {
  private record Inner(int count, long big, boolean flag, Section section) {}

  private record Whole(
      String text,
      double[] numbers,
      int[] rows,
      OptionalDouble some,
      OptionalDouble none,
      Optional<Inner> inner,
      SortedMap<Integer, List<Double>> bins,
      Findings findings) {}

  private record Live(Runnable work) {}

  private static final Whole WHOLE =
      new Whole(
          "Höhe \u0000 \ud83c",
          new double[] {-0.0, Double.NaN, Double.MIN_VALUE, Double.NEGATIVE_INFINITY},
          new int[] {Integer.MIN_VALUE, 7},
          OptionalDouble.of(0.1),
          OptionalDouble.empty(),
          Optional.of(new Inner(-3, Long.MAX_VALUE, true, Section.SURROGATES)),
          new TreeMap<>(Map.of(10, List.of(1.5), 9, List.of())),
          Findings.builder()
              .warn("A warning.")
              .add(
                  ResultTable.builder("t", Section.OTHER, "T", "a", "b [m]", "c", "d", "e")
                      .row("x", 1.0, 2, true, Optional.empty())
                      .build())
              .build());

  @Test
  void aRecordComesBackAsItWas() {
    Whole back = PlainData.read(PlainData.write(WHOLE), Whole.class).orElseThrow();
    assertThat(back.text()).isEqualTo(WHOLE.text());
    assertThat(Arrays.equals(back.numbers(), WHOLE.numbers())).isTrue();
    assertThat(back.rows()).containsExactly(WHOLE.rows());
    assertThat(List.of(back.some(), back.none(), back.inner(), back.bins(), back.findings()))
        .isEqualTo(
            List.of(WHOLE.some(), WHOLE.none(), WHOLE.inner(), WHOLE.bins(), WHOLE.findings()));
  }

  @Test
  void bytesThatEndEarlyOrLateAreNoRecord() {
    byte[] bytes = PlainData.write(WHOLE);
    for (int length = 0; length < bytes.length + 3; length++) {
      assertThat(PlainData.read(Arrays.copyOf(bytes, length), Whole.class).isPresent())
          .isEqualTo(length == bytes.length);
    }
  }

  @Test
  void aDamagedByteThrowsNothing() {
    byte[] bytes = PlainData.write(WHOLE);
    for (int at = 0; at < bytes.length; at++) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= 0x7f;
      assertThatCode(() -> PlainData.read(damaged, Whole.class)).doesNotThrowAnyException();
    }
  }

  @Test
  void codeIsNoData() {
    assertThatThrownBy(() -> PlainData.write(new Live(() -> {})))
        .hasMessage("java.lang.Runnable is not plain data");
  }
}
