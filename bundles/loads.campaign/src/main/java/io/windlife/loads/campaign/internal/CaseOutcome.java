package io.windlife.loads.campaign.internal;

import io.windlife.api.simulation.Case;
import io.windlife.fatigue.Statistics;
import java.util.List;
import java.util.Optional;

/**
 * What the study needs of one case. It is all that stays in memory.
 *
 * @param dels of each of the study's channels; none if the case failed
 * @param statistics of each of the {@link Signals}
 */
record CaseOutcome(
    Case simulated, double[] dels, List<Statistics> statistics, Optional<String> failure) {
  boolean isFinished() {
    return failure.isEmpty();
  }
}
