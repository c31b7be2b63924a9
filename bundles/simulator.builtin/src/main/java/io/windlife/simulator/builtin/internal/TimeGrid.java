package io.windlife.simulator.builtin.internal;

import io.windlife.api.Wording;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.stream.IntStream;

/**
 * The times of a run.
 *
 * @param firstOutput the number of output steps that are dropped
 * @param lastOutput the number of them in the whole run
 * @param substeps time steps in an output step
 */
record TimeGrid(double outputStep, int firstOutput, int lastOutput, int substeps) {
  private static final int MOST_OUTPUTS = 5_000_000;
  private static final double ROUNDING = 1e-9;

  /** The longest step is the one that the turbine allows. */
  static TimeGrid of(BuiltinSettings.Timing timing, WrittenKeys keys, double longestStep) {
    double outputStep = timing.outputStep();
    double outputs = Math.floor(timing.duration() / outputStep + ROUNDING);
    double dropped = Math.ceil(timing.discard() / outputStep - ROUNDING);
    if (outputs - dropped < 1) {
      throw keys.error(
          keys.isGiven("duration") ? "duration" : "discard",
          "nothing is left of "
              + Wording.number(timing.duration())
              + " s once the first "
              + Wording.number(timing.discard())
              + " s are dropped",
          "Raise duration, or lower discard.");
    }
    if (outputs > MOST_OUTPUTS) {
      throw keys.error(
          "output_step",
          "a run may have at most " + MOST_OUTPUTS + " output steps",
          "Raise output_step, or lower duration.");
    }
    if (timing.timeStep().orElse(0) > longestStep) {
      throw keys.error(
          "time_step",
          "this turbine needs steps of at most " + Wording.number(longestStep) + " s",
          "Give a shorter one, or leave it out.");
    }
    double substeps = Math.ceil(outputStep / timing.timeStep().orElse(longestStep) - ROUNDING);
    if (!(substeps * outputs < Integer.MAX_VALUE)) {
      throw keys.error(
          "time_step",
          "the run would take " + Wording.number(substeps * outputs) + " steps",
          "Check the units of the model's stiffnesses, or lower duration.");
    }
    return new TimeGrid(outputStep, (int) dropped, (int) outputs, (int) substeps);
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
