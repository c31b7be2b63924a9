package io.windlife.api.climate;

import io.windlife.api.result.Findings;
import java.util.Optional;

/**
 * A climate, with its row of the {@code sites} table. Speeds are in m/s, over all directions.
 *
 * @param records how many measurements it rests on; empty if it was not fitted to data
 * @param findings the engine adds the site's name to each table, figure and warning
 */
public record FittedClimate(
    Climate climate,
    Optional<Integer> records,
    double meanWindSpeed,
    double weibullScale,
    double weibullShape,
    Findings findings) {}
