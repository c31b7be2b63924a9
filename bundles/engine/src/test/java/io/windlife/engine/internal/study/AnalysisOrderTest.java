package io.windlife.engine.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnalysisOrderTest {
  private static final Analysis LIFETIME =
      new ByValues(
          "lifetime", Set.of(), Set.of(), Set.of(LifetimeLoad.class), Set.of("lifetime_loads"));
  private static final Analysis UNCERTAINTY =
      new ByValues("uncertainty", Set.of(), Set.of(), Set.of(ModelUncertainty.class), Set.of());
  private static final Analysis RELIABILITY =
      new ByValues(
          "reliability",
          Set.of(LifetimeLoad.class),
          Set.of(ModelUncertainty.class),
          Set.of(),
          Set.of());

  private interface Idle extends Analysis {
    @Override
    default String description() {
      return "Finds nothing.";
    }

    @Override
    default List<Option> options() {
      return List.of();
    }

    @Override
    default double check(Options options, StudyOutline study) {
      return 0;
    }

    @Override
    default Findings run(Options options, Study study, RunContext context) {
      return Findings.NONE;
    }
  }

  private record ByValues(
      String type,
      Set<Class<?>> needsValues,
      Set<Class<?>> usesValues,
      Set<Class<?>> givesValues,
      Set<String> gives)
      implements Idle {}

  /** An analysis that knows only the access by table. */
  private record ByTables(String type, Set<String> needs, Set<String> gives) implements Idle {}

  @Test
  void aNeededValueAddsItsAnalysisAndOneThatIsOnlyUsedDoesNot() {
    assertThat(order(List.of(RELIABILITY), LIFETIME, UNCERTAINTY))
        .containsExactly("lifetime", "reliability");
  }

  @Test
  void listedAnalysesRunBeforeThoseThatReadTheirValues() {
    assertThat(order(List.of(RELIABILITY, UNCERTAINTY, LIFETIME)))
        .containsExactly("lifetime", "uncertainty", "reliability");
  }

  @Test
  void anAnalysisThatGivesOnlyTheTableTakesThePlaceOfOneThatPublishes() {
    Analysis loads = new ByTables("vendor-loads", Set.of(), Set.of("lifetime_loads"));
    Analysis errors = new ByTables("vendor-errors", Set.of(), Set.of("model_uncertainty"));
    assertThat(order(List.of(RELIABILITY, errors, loads), LIFETIME))
        .containsExactly("vendor-loads", "vendor-errors", "reliability");
    assertThat(order(List.of(RELIABILITY), loads)).containsExactly("vendor-loads", "reliability");
  }

  @Test
  void anAnalysisThatIsNeededForItsTableAndForItsValuesRunsOnce() {
    Analysis reader = new ByTables("vendor", Set.of("lifetime_loads"), Set.of());
    assertThat(order(List.of(reader, RELIABILITY), LIFETIME))
        .containsExactly("lifetime", "vendor", "reliability");
  }

  @Test
  void aValueThatNoAnalysisGivesIsNamed() {
    assertThatThrownBy(() -> order(List.of(RELIABILITY), UNCERTAINTY))
        .hasMessageContaining("values of io.windlife.api.analysis.LifetimeLoad");
  }

  @Test
  void aCircleOfValuesIsRefused() {
    Analysis errors =
        new ByValues(
            "errors",
            Set.of(LifetimeLoad.class),
            Set.of(),
            Set.of(ModelUncertainty.class),
            Set.of());
    Analysis loads =
        new ByValues(
            "loads",
            Set.of(ModelUncertainty.class),
            Set.of(),
            Set.of(LifetimeLoad.class),
            Set.of());
    assertThatThrownBy(() -> order(List.of(errors), loads))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("depends on its own");
  }

  private static List<String> order(List<Analysis> listed, Analysis... installed) {
    return AnalysisOrder.of(
            listed.stream().map(Configured::withDefaults).toList(),
            (test, place, purpose) ->
                Stream.of(installed)
                    .filter(test)
                    .findFirst()
                    .map(Configured::withDefaults)
                    .orElseThrow(() -> new InputException(place, "nothing gives " + purpose, "")))
        .stream()
        .map(analysis -> analysis.provider().type())
        .toList();
  }
}
