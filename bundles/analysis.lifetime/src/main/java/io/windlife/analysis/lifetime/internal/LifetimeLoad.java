package io.windlife.analysis.lifetime.internal;

import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;

/**
 * The result for one site, channel and surrogate.
 *
 * @param timeShare the share of all time that does damage
 */
record LifetimeLoad(
    Site site,
    Channel channel,
    String surrogate,
    DamageIntegral.Estimate estimate,
    double timeShare,
    Exposure.Outside outside) {}
