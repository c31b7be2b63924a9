package io.windlife.analysis.lifetime.internal;

import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The result for one site, channel and surrogate.
 *
 * @param timeShare the share of all time that does damage
 */
record SurrogateLoad(
    Site site,
    Channel channel,
    String surrogate,
    DamageIntegral.Estimate estimate,
    SurrogateIntervals intervals,
    Optional<CorrectedLoad> corrected,
    double timeShare,
    Exposure.Outside outside) {
  /** The share of the damage that arises where the surrogate extrapolates. */
  double damageOutside() {
    return estimate.sums().share(estimate.sums().outside);
  }

  /** The loads that share a key, in their order. */
  static Collection<List<SurrogateLoad>> groups(
      List<SurrogateLoad> loads, Function<SurrogateLoad, Object> key) {
    return loads.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }
}
