package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.SectionLoads;
import io.windlife.analysis.blade.internal.material.Materials;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.BladeModel;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.LoadApplication;
import io.windlife.api.blade.ShellSolver;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The options of {@code blade-fatigue}, apart from the materials and the section loads, which their
 * own readers take.
 *
 * @param counting the name of the rule that counts cycles
 * @param life in years
 * @param safetyFactor on every stress
 * @param resampledStep in s, if the section loads are resampled
 */
record BladeSettings(
    Configured<BladeModel> model,
    Configured<LoadApplication> application,
    Configured<ShellSolver> shellSolver,
    Configured<DamageModel> damage,
    String counting,
    double life,
    double safetyFactor,
    int hotSpots,
    int modes,
    int exportSteps,
    OptionalDouble resampledStep,
    HalfCycleSurrogate.Settings surrogate,
    SpotReliability.Settings reliability) {
  private static final String RAINFLOW = "rainflow";

  static final List<Option> OPTIONS =
      Stream.of(
              List.of(Option.provider("blade", "The shell model.", BladeModel.class).required()),
              Materials.OPTIONS,
              List.of(
                  SectionLoads.OPTION,
                  Option.provider(
                          "application",
                          "How section loads become nodal forces.",
                          LoadApplication.class)
                      .defaultTo("distributed"),
                  Option.provider("shell_solver", "What solves the shell model.", ShellSolver.class)
                      .defaultTo("builtin"),
                  Option.provider(
                          "damage", "How a ply's three stresses become damage.", DamageModel.class)
                      .defaultTo("tsai-hill"),
                  Option.choice(
                          "counting",
                          "Veloz Parra's range-mean counting splits large cycles, and so loses damage.",
                          List.of(RAINFLOW, "range-mean"))
                      .defaultTo(RAINFLOW),
                  Option.number("life", "The design life.")
                      .in("years")
                      .between(2, 200)
                      .defaultTo(20),
                  Option.number(
                          "safety_factor", "On every stress: the product of the partial factors.")
                      .between(0.1, 10)
                      .defaultTo(1),
                  Option.integer("hot_spots", "How many of the worst places are examined.")
                      .between(1, 50)
                      .defaultTo(6),
                  Option.integer("modes", "How many natural frequencies are found.")
                      .between(0, 20)
                      .defaultTo(2),
                  Option.integer(
                          "export_steps",
                          "Evenly spaced steps of the worst run whose nodal forces are written, beside its two extremes.")
                      .between(0, 100_000)
                      .defaultTo(0),
                  HalfCycleSurrogate.OPTION,
                  SpotReliability.OPTION,
                  Option.text("sites", "The sites to assess, each at the full cost. All if absent.")
                      .list()))
          .flatMap(List::stream)
          .toList();

  static BladeSettings of(Options options) {
    return new BladeSettings(
        options.provider("blade", BladeModel.class).orElseThrow(),
        options.provider("application", LoadApplication.class).orElseThrow(),
        options.provider("shell_solver", ShellSolver.class).orElseThrow(),
        options.provider("damage", DamageModel.class).orElseThrow(),
        options.text("counting"),
        options.number("life"),
        options.number("safety_factor"),
        options.integer("hot_spots"),
        options.integer("modes"),
        options.integer("export_steps"),
        options.group(SectionLoads.OPTION.name()).optionalNumber("resample"),
        HalfCycleSurrogate.Settings.of(
            options
                .provider(HalfCycleSurrogate.OPTION.name(), SurrogateMethod.class)
                .orElseThrow()),
        SpotReliability.Settings.of(options.group(SpotReliability.OPTION.name())));
  }

  Blade blade() {
    return model.provider().build(model.options());
  }

  DamageModel.CountingRule rule() {
    return counting.equals(RAINFLOW)
        ? DamageModel.CountingRule.RAINFLOW
        : DamageModel.CountingRule.RANGE_MEAN;
  }
}
