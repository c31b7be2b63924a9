package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.analysis.ModelUncertainty;
import java.util.OptionalDouble;

/** The model uncertainty of one surrogate and channel, as it is published. */
record SurrogateError(String surrogate, String channel, OptionalDouble bias, OptionalDouble cov)
    implements ModelUncertainty {}
