package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Provider;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What every analysis must do. */
public abstract class AnalysisContract extends ProviderContract {
  /** The analysis under test. */
  protected abstract Analysis analysis();

  /** The options to run with. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  /** A study that it can analyse, with the values and the tables that it needs. */
  protected GivenStudy study() {
    return new GivenStudy(
        GivenStudy.TURBINE,
        List.of(new RayleighSite(9, 0.15, 0.2).site()),
        List.of(new Channel("load", 4, "")),
        RayleighSite.LOAD,
        Findings.NONE);
  }

  @Override
  protected final Provider provider() {
    return analysis();
  }

  @Test
  public void itStatesItsCostAndNeedsNoTableOfItsOwn() {
    assertThat(
            analysis().check(Contexts.options(analysis(), options(), Contexts.seeded(1)), study()))
        .isFinite()
        .isNotNegative();
    assertThat(analysis().needs()).noneMatch(analysis().gives()::contains);
    assertThat(analysis().needsValues()).noneMatch(analysis().givesValues()::contains);
  }

  @Test
  public void itGivesWhatItPromisesAndTheSameOnAnyNumberOfThreads() {
    Findings findings = onThreads(3, () -> study().analyse(analysis(), options(), 1));
    assertThat(
            findings.tables().stream()
                .filter(table -> !table.rows().isEmpty())
                .map(ResultTable::name))
        .isNotEmpty()
        .containsAll(analysis().gives());
    assertThat(findings.values())
        .as("the published values, whose classes givesValues() must declare")
        .allMatch(
            value -> analysis().givesValues().stream().anyMatch(type -> type.isInstance(value)));
    for (Figure figure : findings.figures()) {
      assertThat(figure.title()).isNotBlank();
      assertThat(figure.y().label()).as("the y axis of " + figure.title()).isNotBlank();
    }
    assertThat(findings.verdicts().stream().map(Verdict::site))
        .isSubsetOf(study().sites().stream().map(Site::name).toList());
    Findings alone = onThreads(1, () -> study().analyse(analysis(), options(), 1));
    assertThat(alone.tables()).isEqualTo(findings.tables());
    assertThat(alone.verdicts()).isEqualTo(findings.verdicts());
  }
}
