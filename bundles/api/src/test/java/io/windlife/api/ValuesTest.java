package io.windlife.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.climate.Sectors;
import io.windlife.api.loads.Loads;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.TrainingSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  @Test
  void noResultAndNoTrainingValueMayBeNaN() {
    assertThatThrownBy(
            () -> ResultTable.builder("t", Section.OTHER, "T", "del").row(Double.NaN).build())
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("t.del");
    Samples points = new Samples(List.of("u"), new double[] {1, 2});
    assertThatThrownBy(() -> new TrainingSet(points, new double[] {1, Double.NaN}))
        .hasMessageContaining("point 2");
    assertThatThrownBy(
            () ->
                new Loads(
                    points, new Samples(List.of("m"), new double[] {1, Double.NaN}), Findings.NONE))
        .isInstanceOf(ComputationException.class);
  }

  @ParameterizedTest
  @CsvSource({"0,0", "14.99,0", "15,1", "344.99,11", "345,0", "360,0", "-90,9"})
  void sectorsAreCentredOnNorth(double direction, int sector) {
    assertThat(Sectors.of(direction)).isEqualTo(sector);
  }
}
