package io.windlife.climate.mast.internal;

import io.windlife.api.option.Options;

/**
 * How the distributions of a mast are fitted.
 *
 * @param weibullTurbulence whether the turbulence in a speed bin is Weibull, and not lognormal
 * @param limitedTurbulence whether that distribution ends above the envelope of the records
 */
record FitSettings(boolean weibullTurbulence, boolean limitedTurbulence) {
  static FitSettings of(Options options) {
    return new FitSettings(
        options.text("turbulence").equals("weibull"),
        options.text("turbulence_limit").equals("records"));
  }
}
