package io.windlife.loads.campaign.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.programs.shared.revision.Revision;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What an upgrade of the simulator does to six stored cases of a campaign that grows to ten. */
class RevisionsTest {
  private static final Map<String, Object> SIX = Map.of("points", 6, "seeds", 1);
  private static final Map<String, Object> TEN = Map.of("points", 10, "seeds", 1);
  private static final Revision FIRST = Revision.changing("");

  private final Campaigns campaigns = new Campaigns();
  private double[] before;

  @BeforeEach
  void fillTheStore() {
    campaigns.simulator.revisions = List.of(FIRST);
    before = campaigns.run(SIX).dels().column("Load");
    campaigns.simulator.revisions = List.of(FIRST, Revision.changing("Seeds now scatter."));
    campaigns.simulator.scatter = 0.1;
    campaigns.simulator.runs.set(0);
  }

  @Test
  void aNewRevisionTellsBeforeTheRunHowManyCasesItAffects() {
    LoadPlan plan = campaigns.plan(TEN);
    assertThat(plan.work()).startsWith("10 of 10");
    assertThat(plan.findings().warnings())
        .singleElement()
        .asString()
        .contains(
            "6 of 10 cases",
            "revision 1",
            "Seeds now scatter.",
            "simulated again",
            "keep_revisions");
    assertThat(plan.produce(campaigns.context).dels().column("Load")).doesNotContain(before);
    assertThat(campaigns.plan(TEN).findings().warnings()).isEmpty();
  }

  @Test
  void keptCasesAreUsedWithANoticeAndStayThoseOfTheirRevision() {
    LoadPlan plan = campaigns.plan(TEN, "keep_revisions", List.of(1));
    assertThat(plan.findings().notices())
        .singleElement()
        .asString()
        .contains("6 of 10 cases", "used as they are");
    assertThat(plan.produce(campaigns.context).dels().column("Load"))
        .hasSize(10)
        .startsWith(before);
    assertThat(campaigns.simulator.runs).hasValue(4);
    assertThat(campaigns.plan(TEN).work()).startsWith("6 of 10");
  }

  @Test
  void aCaseOfThePresentRevisionGoesBeforeAKeptOne() {
    double[] now = campaigns.run(SIX).dels().column("Load");
    LoadPlan plan = campaigns.plan(SIX, "keep_revisions", List.of(1));
    assertThat(plan.findings().warnings()).isEmpty();
    assertThat(plan.produce(campaigns.context).dels().column("Load")).containsExactly(now);
  }

  /**
   * The store has no DEL for this exponent, so the cases run again, and must not take the old DELs
   * along.
   */
  @Test
  void aKeptCaseThatRunsAgainBringsNothingIntoThePresentRevision() {
    campaigns.channels = List.of(new Channel("Load", 4.5, ""));
    campaigns.run(SIX, "keep_revisions", List.of(1));
    campaigns.channels = List.of(new Channel("Load", 4, ""));
    assertThat(campaigns.run(SIX).dels().column("Load")).doesNotContain(before);
    assertThat(campaigns.simulator.runs).hasValue(6);
  }

  @Test
  void furtherRunsAreCountedAndKeptToo() {
    campaigns.simulator.revisions = List.of(FIRST);
    LoadPlan earlier = campaigns.plan(SIX);
    earlier.furtherRuns().orElseThrow().at(earlier.conditions(), "a check", campaigns.context);
    campaigns.simulator.revisions =
        List.of(FIRST, Revision.changing("A."), Revision.changing("B."));
    LoadPlan plan = campaigns.plan(SIX, "keep_revisions", List.of(1));
    assertThat(
            plan.furtherRuns()
                .orElseThrow()
                .at(plan.conditions(), "a check", campaigns.context)
                .loads()
                .findings()
                .notices())
        .singleElement()
        .asString()
        .contains("6 of 6 cases for a check", "A. B.");
    assertThat(campaigns.simulator.runs).hasValue(6);
  }

  @Test
  void aRevisionThatDoesNotExistIsRefused() {
    assertThatThrownBy(() -> campaigns.plan(SIX, "keep_revisions", List.of(3)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("has no revision 3", "present revision is 2");
    campaigns.simulator.revisions = List.of();
    assertThatThrownBy(() -> campaigns.plan(SIX, "keep_revisions", List.of(1)))
        .hasMessageContaining("A plugin has no revisions");
  }
}
