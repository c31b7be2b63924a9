package io.windlife.simulator.builtin.internal;

import io.windlife.api.Wording;
import io.windlife.api.option.Options;
import java.util.stream.IntStream;

/**
 * The times of a run.
 *
 * @param firstOutput the number of output steps that are dropped
 * @param lastOutput the number of them in the whole run
 * @param substeps time steps in an output step
 */
record Clock(double outputStep, int firstOutput, int lastOutput, int substeps) {
  private static final int MOST_OUTPUTS = 5_000_000;
  private static final double ROUNDING = 1e-9;

  /** The longest step is the one that the turbine allows. */
  static Clock of(Options options, double longestStep) {
    double outputStep = options.number("output_step");
    double outputs = Math.floor(options.number("duration") / outputStep + ROUNDING);
    double dropped = Math.ceil(options.number("discard") / outputStep - ROUNDING);
    if (outputs - dropped < 1) {
      throw options.error(
          options.isGiven("duration") ? "duration" : "discard",
          "nothing is left of "
              + Wording.number(options.number("duration"))
              + " s once the first "
              + Wording.number(options.number("discard"))
              + " s are dropped",
          "Raise duration, or lower discard.");
    }
    if (outputs > MOST_OUTPUTS) {
      throw options.error(
          "output_step",
          "a run may have at most " + MOST_OUTPUTS + " output steps",
          "Raise output_step, or lower duration.");
    }
    if (options.optionalNumber("time_step").orElse(0) > longestStep) {
      throw options.error(
          "time_step",
          "this turbine needs steps of at most " + Wording.number(longestStep) + " s",
          "Give a shorter one, or leave it out.");
    }
    double substeps =
        Math.ceil(outputStep / options.optionalNumber("time_step").orElse(longestStep) - ROUNDING);
    if (!(substeps * outputs < Integer.MAX_VALUE)) {
      throw options.error(
          "time_step",
          "the run would take " + Wording.number(substeps * outputs) + " steps",
          "Check the units of the model's stiffnesses, or lower duration.");
    }
    return new Clock(outputStep, (int) dropped, (int) outputs, (int) substeps);
  }

  double step() {
    return outputStep / substeps;
  }

  double duration() {
    return lastOutput * outputStep;
  }

  /** The time that is kept. */
  double kept() {
    return (lastOutput - firstOutput) * outputStep;
  }

  /** Of the outputs, rounded so that 0.15 is not 0.15000000000000002. */
  double[] times() {
    return IntStream.rangeClosed(firstOutput, lastOutput)
        .mapToDouble(i -> Math.rint(i * outputStep * 1e9) / 1e9)
        .toArray();
  }
}
