package io.windlife.climate.metocean.internal;

import io.windlife.api.option.Options;
import io.windlife.numerics.probability.IecTurbulence;
import io.windlife.numerics.probability.Marginal;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * How the joint distribution of wind and waves is fitted.
 *
 * @param speedBin the width of a bin of wind speed, in m/s
 * @param heightBin the width of a bin of wave height, in m
 * @param fewestRecords a bin with fewer records is merged with its neighbour
 * @param classTurbulence the turbulence by wind speed, if the study gives an IEC class
 * @param hasDirections whether wind and waves have directions, and so a misalignment
 * @param jointDirections whether the two directions have one joint density, or are independent
 * @param waveSenseStated whether the study says if its waves come from their direction or go to it
 */
record FitSettings(
    double speedBin,
    double heightBin,
    int fewestRecords,
    Optional<DoubleFunction<Marginal>> classTurbulence,
    boolean hasDirections,
    boolean jointDirections,
    boolean waveSenseStated,
    WrittenKeys keys) {
  static FitSettings of(Options options) {
    return new FitSettings(
        options.number("speed_bin"),
        options.number("height_bin"),
        options.integer("fewest_records"),
        options.isGiven("turbulence")
            ? Optional.of(IecTurbulence.given(options.group("turbulence")))
            : Optional.empty(),
        options.isGiven("direction"),
        options.text("misalignment").equals("joint"),
        options.isGiven("wave_direction_is"),
        new WrittenKeys(options));
  }
}
