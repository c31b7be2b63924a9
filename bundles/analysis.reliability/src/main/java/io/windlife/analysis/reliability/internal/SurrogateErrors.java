package io.windlife.analysis.reliability.internal;

import io.windlife.api.analysis.LoadCorrection;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.loads.Channel;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * The errors of the surrogates that other analyses have measured, which make X_proxy of Slot eq. 10
 * and 15.
 */
record SurrogateErrors(List<ModelUncertainty> measured, List<LoadCorrection> corrections) {
  /**
   * Returns the bias. A correction is fitted to the cheap model as it is, and so has taken up that
   * model's bias.
   */
  OptionalDouble bias(Channel channel, String surrogate) {
    return correctionCov(channel, surrogate).isPresent()
        ? OptionalDouble.of(1)
        : greatest(channel, surrogate, ModelUncertainty::bias);
  }

  /**
   * Returns the CoV of the model uncertainty and of a multi-fidelity correction together; 0 if
   * neither is known.
   */
  double cov(Channel channel, String surrogate) {
    return Math.hypot(
        greatest(channel, surrogate, ModelUncertainty::cov).orElse(0),
        correctionCov(channel, surrogate).orElse(0));
  }

  private OptionalDouble greatest(
      Channel channel, String surrogate, Function<ModelUncertainty, OptionalDouble> figure) {
    return measured.stream()
        .filter(
            error -> error.channel().equals(channel.name()) && error.surrogate().equals(surrogate))
        .map(figure)
        .flatMapToDouble(OptionalDouble::stream)
        .max();
  }

  /** One limit state serves all sites, so the site with the least certain correction counts. */
  private OptionalDouble correctionCov(Channel channel, String surrogate) {
    return corrections.stream()
        .filter(
            correction ->
                correction.channel().equals(channel.name())
                    && correction.surrogate().equals(surrogate))
        .mapToDouble(LoadCorrection::cov)
        .max();
  }
}
