package io.windlife.simulator.builtin.internal;

import io.windlife.api.Wording;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Range;
import io.windlife.api.result.ResultTable;
import io.windlife.simulator.builtin.internal.control.ControlLaw;
import io.windlife.simulator.builtin.internal.control.Tuning;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.tables.shared.settings.WrittenKeys;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * The ratings and the controller: as the user gave them, else as the model has them, else tuned.
 */
final class Operation {
  static final List<Option> OPTIONS =
      List.of(
          Option.number("rated_power", "Electrical. A deck needs it.").in("kW").between(1, 1e5),
          Option.number("rated_rotor_speed", "A deck needs it.").in("rpm").between(1, 1000),
          Option.number(
                  "cut_in",
                  "The turbine idles in a mean wind below this. The study's takes precedence.")
              .in("m/s")
              .between(0, 100)
              .defaultTo(3),
          Option.number("cut_out", "It idles in one above this.")
              .in("m/s")
              .between(0, 100)
              .defaultTo(25),
          Option.number(
                  "torque_gain",
                  "The generator's torque over its speed squared, below rated. Tuned if absent, as are the next four.")
              .in("N·m/(rad/s)^2")
              .positive(),
          Option.number("pitch_kp", "Pitch per error in the generator's speed, at the least pitch.")
              .in("s")
              .positive(),
          Option.number("pitch_ki", "The same, per integral of the error.").positive(),
          Option.number("pitch_kk", "Both are divided by 1 + (pitch - min_pitch) / pitch_kk.")
              .in("rad")
              .positive(),
          Option.number("speed_filter", "The corner of the first-order filter on the speed.")
              .in("rad/s")
              .positive(),
          Option.number(
                  "min_speed",
                  "The share of rated speed below which the generator gives no torque.")
              .between(0, 0.76)
              .defaultTo(0.57),
          Option.number("min_pitch", "The pitch below rated.")
              .in("deg")
              .between(-20, 20)
              .defaultTo(0),
          Option.number("pitch_rate", "The fastest that the blades pitch.")
              .in("deg/s")
              .between(0.1, 100)
              .defaultTo(8),
          Option.number("torque_rate", "The fastest that the generator's torque changes.")
              .in("rated torques/s")
              .positive()
              .defaultTo(0.35));

  private static final List<String> GAINS =
      List.of("torque_gain", "pitch_kp", "pitch_ki", "pitch_kk", "speed_filter");

  /** Tip speeds beyond these, in m/s, come from a wrong unit. */
  private static final Range TIP_SPEEDS = new Range(15, 170, true);

  final ControlLaw law;
  final SpeedRange producing;
  final double ratedWind;

  private final WrittenKeys keys;
  private final Map<String, Double> ofOptions;
  private final Map<String, Double> ofModel;
  private final Map<String, Double> values = new LinkedHashMap<>();

  Operation(BuiltinSettings settings, PreparedTurbine machine, Turbine study) {
    keys = settings.keys();
    ofOptions = settings.control();
    ofModel = machine.model.settings();
    OPTIONS.forEach(
        option -> stated(option.name()).ifPresent(value -> values.put(option.name(), value)));
    for (String rating : List.of("rated_power", "rated_rotor_speed")) {
      if (!values.containsKey(rating)) {
        throw keys.error(
            rating,
            "the model does not hold its controller, so it needs rated_power and rated_rotor_speed",
            "Give both: the electrical power in kW, and the rotor's speed in rpm.");
      }
    }
    producing = producing(study);
    TurbineModel.Drivetrain train = machine.model.drivetrain();
    double speed = value("rated_rotor_speed") * Math.PI / 30;
    double power = 1e3 * value("rated_power") / train.generatorEfficiency();
    double torque = power / train.gearboxEfficiency() / speed;
    if (!TIP_SPEEDS.contains(speed * machine.rotor.radius())) {
      throw keys.error(
          "rated_rotor_speed",
          "this gives a tip speed of " + Wording.number(speed * machine.rotor.radius()) + " m/s",
          "Give the rotor's speed, in rpm.");
    }
    double leastPitch = Math.toRadians(value("min_pitch"));
    Tuning tuning = new Tuning(machine.rotor, train, leastPitch);
    OptionalDouble reached = tuning.ratedWind(speed, torque);
    if (reached.isEmpty() || reached.getAsDouble() < 0.05 * speed * machine.rotor.radius()) {
      throw keys.error(
          "rated_power",
          "at its rated speed, this rotor "
              + (reached.isEmpty() ? "never reaches " : "would have in the lightest wind ")
              + Wording.number(value("rated_power"))
              + " kW",
          "Give the electrical power in kW, and the rotor's speed in rpm.");
    }
    ratedWind = reached.getAsDouble();
    tune(machine, tuning, speed, torque);
    law =
        new ControlLaw(
            power,
            speed * train.gearRatio(),
            value("min_speed") * speed * train.gearRatio(),
            value("torque_gain"),
            value("pitch_kp"),
            value("pitch_ki"),
            value("pitch_kk"),
            value("speed_filter"),
            leastPitch,
            Math.toRadians(value("pitch_rate")),
            value("torque_rate"));
  }

  /** Adds a row for each setting: its name, value, unit and source. */
  void describe(ResultTable.Builder table) {
    for (Option option : OPTIONS) {
      String name = option.name();
      table.row(name, value(name), option.unit(), source(name));
    }
  }

  /** The gains that were tuned here. */
  List<String> tuned() {
    return GAINS.stream().filter(gain -> stated(gain).isEmpty()).toList();
  }

  private String source(String name) {
    if (keys.isGiven(name) || !stated(name).equals(OptionalDouble.of(value(name)))) {
      return stated(name).isEmpty() ? "tuned" : "given";
    }
    return ofModel.containsKey(name) ? "model" : "default";
  }

  private void tune(PreparedTurbine machine, Tuning tuning, double speed, double torque) {
    values.computeIfAbsent("torque_gain", unused -> tuning.torqueGain());
    // The filter hides the edgewise mode, which is the second of a blade's three, from the
    // controller.
    double[] blade = machine.blades.get(0).frequencies();
    values.putIfAbsent("speed_filter", blade.length == 3 ? blade[1] / 4 : 1.25 * speed);
    if (!values.keySet().containsAll(GAINS)) {
      // The loop must be slower than the rotor, and far slower than the tower, whose damping it
      // would undo.
      double frequency =
          Math.min(speed / 2, machine.support.towerModes() > 0 ? machine.frequency(0) / 3 : speed);
      Tuning.PitchGains gains =
          tuning.pitchGains(ratedWind, speed, torque, machine.spinningInertia(), frequency);
      values.putIfAbsent("pitch_kp", gains.proportional());
      values.putIfAbsent("pitch_ki", gains.integral());
      values.putIfAbsent("pitch_kk", gains.halvingPitch());
    }
    for (String gain : GAINS) {
      if (!(value(gain) > 0 && Double.isFinite(value(gain)))) {
        throw keys.error(
            gain, "this rotor's curves give no value for it", "Check the model, or give the gain.");
      }
    }
  }

  /** The surrogates' regimes end at the study's speeds, so the turbine must stop there too. */
  private SpeedRange producing(Turbine study) {
    study
        .operating()
        .ifPresent(
            range ->
                Map.of("cut_in", range.low(), "cut_out", range.high())
                    .forEach(
                        (key, speed) -> {
                          if (keys.isGiven(key) && stated(key).orElseThrow() != speed) {
                            throw keys.error(
                                key,
                                "the study's turbine has " + Wording.number(speed) + " m/s",
                                "Remove it here.");
                          }
                          values.put(key, speed);
                        }));
    if (value("cut_in") >= value("cut_out")) {
      throw keys.error("cut_out", "cut_out is not above cut_in", "Correct one of them.");
    }
    return new SpeedRange(value("cut_in"), value("cut_out"));
  }

  private OptionalDouble stated(String name) {
    Double value =
        ofModel.containsKey(name) && !keys.isGiven(name) ? ofModel.get(name) : ofOptions.get(name);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private double value(String name) {
    return Objects.requireNonNull(values.get(name));
  }
}
