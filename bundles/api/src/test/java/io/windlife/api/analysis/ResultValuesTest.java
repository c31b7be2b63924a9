package io.windlife.api.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.windlife.api.ComputationException;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class ResultValuesTest {
  private record Bounds(String site, String channel, String model, double lower, double upper)
      implements LoadBounds {}

  private static final String[] LOAD_COLUMNS = {
    "site",
    "channel",
    "surrogate",
    "del",
    "del_low",
    "del_high",
    "outside_domain",
    "damage_outside_domain"
  };

  @Test
  void publishedValuesAreFoundByTheirInterfaceInTheirOrderAndOutrankTheTable() {
    Bounds first = new Bounds("a", "tower", "emp", 1, 2);
    Bounds second = new Bounds("b", "tower", "emp", 3, 4);
    Findings findings =
        Findings.builder()
            .publish(first)
            .publish("another class")
            .add(Findings.builder().publish(second).build())
            .add(
                table("pbox", "site", "channel", "model", "lower", "upper")
                    .row("c", "tower", "emp", 5.0, 6.0)
                    .build())
            .build();
    assertThat(ResultValues.of(findings, LoadBounds.class)).containsExactly(first, second);
    assertThat(ResultValues.of(findings, LifetimeLoad.class)).isEmpty();
    assertThat(ResultValues.of(findings, Integer.class)).isEmpty();
  }

  @Test
  void findingsThatAreMadeWithoutValuesAreReadFromTheirTable() {
    ResultTable table =
        table("lifetime_loads", LOAD_COLUMNS)
            .row("a", "tower", "pce", 10, 9.0, 12.0, 0.1, 0.2)
            .row("a", "tower", "direct", 11.0, 8.0, 13.0, 0, Optional.empty())
            .build();
    Findings findings =
        new Findings(
            List.of(),
            List.of(table),
            List.of(),
            List.of(),
            List.of(),
            Map.of(),
            List.of(),
            Optional.empty(),
            List.of());
    assertThat(ResultValues.of(findings, LifetimeLoad.class))
        .extracting(
            LifetimeLoad::site,
            LifetimeLoad::channel,
            LifetimeLoad::method,
            LifetimeLoad::del,
            LifetimeLoad::low,
            LifetimeLoad::high,
            LifetimeLoad::timeOutside,
            LifetimeLoad::damageOutside)
        .containsExactly(
            tuple("a", "tower", "pce", 10.0, 9.0, 12.0, 0.1, OptionalDouble.of(0.2)),
            tuple("a", "tower", "direct", 11.0, 8.0, 13.0, 0.0, OptionalDouble.empty()));
  }

  @Test
  void aMisspeltColumnIsAnErrorThatNamesBothSpellings() {
    String[] columns = LOAD_COLUMNS.clone();
    columns[4] = "del_lo";
    assertThatThrownBy(
            () ->
                read(
                    LifetimeLoad.class,
                    table("lifetime_loads", columns).row("a", "tower", "pce", 10, 9, 12, 0, 0)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContainingAll("lifetime_loads has no column del_low", "del, del_lo, del_high");
  }

  @Test
  void anEmptyCellIsAnErrorOnlyWhenItIsNeeded() {
    LifetimeLoad load =
        read(
                LifetimeLoad.class,
                table("lifetime_loads", LOAD_COLUMNS)
                    .row("a", "tower", "pce", 10, Optional.empty(), 12, 0, "much"))
            .get(0);
    assertThat(load.del()).isEqualTo(10);
    assertThatThrownBy(load::low)
        .hasMessage("The table lifetime_loads has no number in the column del_low for tower at a.");
    assertThatThrownBy(load::damageOutside)
        .hasMessageContaining("no number in the column damage_outside_domain");
  }

  @Test
  void aModelUncertaintyMayGiveItsBiasOrItsCovAloneButNotNeither() {
    assertThat(
            read(
                ModelUncertainty.class,
                table("model_uncertainty", "surrogate", "channel", "bias")
                    .row("pce", "tower", 1.05)))
        .extracting(ModelUncertainty::bias, ModelUncertainty::cov)
        .containsExactly(tuple(OptionalDouble.of(1.05), OptionalDouble.empty()));
    assertThatThrownBy(
            () ->
                read(
                    ModelUncertainty.class,
                    table("model_uncertainty", "surrogate", "channel", "factor")
                        .row("pce", "tower", 1.05)))
        .hasMessageContaining("has no column bias or cov");
  }

  @Test
  void aRowWithoutBothBoundsStandsForNoValue() {
    assertThat(
            read(
                LoadBounds.class,
                table("pbox", "site", "channel", "model", "lower", "upper")
                    .row("a", "tower", "emp", 1.0, Optional.empty())
                    .row("a", "tower", "theo", 2.0, 3.0)))
        .extracting(LoadBounds::model, LoadBounds::lower, LoadBounds::upper)
        .containsExactly(tuple("theo", 2.0, 3.0));
  }

  private static ResultTable.Builder table(String name, String... columns) {
    return ResultTable.builder(name, Section.LOADS, "", columns);
  }

  private static <T> List<T> read(Class<T> type, ResultTable.Builder table) {
    return ResultValues.of(Findings.builder().add(table.build()).build(), type);
  }
}
