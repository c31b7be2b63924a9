package io.windlife.loads.table.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads one file of a load table, and refuses numbers that cannot be what their column claims. */
final class LoadTableReader {
  private static final double GREATEST_WIND_SPEED = 100;

  /** No design of runs has a median turbulence intensity beyond these. */
  private static final double LEAST_INTENSITY = 0.01;

  private static final double GREATEST_INTENSITY = 0.6;

  /** A standard deviation that stays below this, in m/s, even in strong wind is an intensity. */
  private static final double GREATEST_FRACTION = 0.7;

  private static final double STRONG_WIND = 12;

  /** What loggers and scripts write for a failed run. */
  private static final Pattern SENTINEL = Pattern.compile("-9{3,}(\\.[09]*)?");

  private final Options options;
  private final Map<String, String> inputs;
  private final Map<String, String> outputs = new LinkedHashMap<>();
  private final Map<String, Place> columns = new LinkedHashMap<>();

  LoadTableReader(Options options, List<Channel> channels) {
    this.options = options;
    inputs = options.map("inputs", String.class);
    if (!inputs.containsKey(Variables.WIND_SPEED)) {
      throw options.error(
          "inputs",
          "wind_speed is not among the inputs",
          "Write each as 'variable: column', such as 'wind_speed: U'.");
    }
    Map<String, String> renamed = options.map("outputs", String.class);
    channels.forEach(
        channel ->
            outputs.put(channel.name(), renamed.getOrDefault(channel.name(), channel.name())));
    for (String channel : renamed.keySet()) {
      if (!outputs.containsKey(channel)) {
        throw new InputException(
            options.place("outputs", channel),
            "there is no channel " + Wording.quote(channel),
            Wording.suggest(channel, outputs.keySet()));
      }
    }
    inputs.forEach(
        (variable, column) -> {
          if (columns.put(column, options.place("inputs", variable)) != null
              || outputs.containsValue(column)) {
            throw new InputException(
                options.place("inputs", variable),
                "the column " + Wording.quote(column) + " is used twice",
                "Give each variable a column of its own.");
          }
        });
    outputs.forEach(
        (channel, column) ->
            columns.put(
                column,
                renamed.containsKey(channel)
                    ? options.place("outputs", channel)
                    : Place.of(options.place().source()).child("channels").child(channel)));
  }

  Loads read(Path file) {
    TextTable table = TextTable.read(file, columns);
    Numbers numbers = Numbers.of(table, columns.keySet(), options.optionalText("decimal_mark"));
    Samples conditions = samples(inputs, numbers);
    Samples dels = samples(outputs, numbers);
    inputs.forEach(
        (variable, column) ->
            requireCondition(table, column, variable, conditions.column(variable)));
    outputs.forEach(
        (channel, column) ->
            require(
                table, column, dels.column(channel), del -> del >= 0, "a DEL cannot be negative"));
    return new Loads(
        inputs.containsKey(Variables.TURBULENCE)
            ? withTurbulenceInMetresPerSecond(conditions, file)
            : conditions,
        dels,
        Findings.NONE);
  }

  private static Samples samples(Map<String, String> columns, Numbers numbers) {
    return new Samples(List.copyOf(columns.keySet()), numbers.require(columns.values()));
  }

  private static void requireCondition(
      TextTable table, String column, String variable, double[] values) {
    require(
        table,
        column,
        values,
        v -> v > -999 || !SENTINEL.matcher(Double.toString(v)).matches(),
        "that marks a missing value");
    if (variable.equals(Variables.WIND_SPEED) || variable.equals(Variables.TURBULENCE)) {
      require(
          table,
          column,
          values,
          v -> v >= 0 && v <= GREATEST_WIND_SPEED,
          variable + " must be from 0 to " + (int) GREATEST_WIND_SPEED);
    }
  }

  private static void require(
      TextTable table, String column, double[] values, DoublePredicate valid, String rule) {
    for (int row = 0; row < values.length; row++) {
      if (!valid.test(values[row])) {
        throw new InputException(
            table.place(column, row),
            "the value is " + table.cell(column, row) + ", but " + rule,
            "Correct it, or remove the row.");
      }
    }
  }

  private Samples withTurbulenceInMetresPerSecond(Samples conditions, Path file) {
    double[] speed = conditions.column(Variables.WIND_SPEED);
    double[] written = conditions.column(Variables.TURBULENCE);
    String unit = options.text("turbulence_unit");
    double[] sd = written.clone();
    if (!unit.equals("m/s")) {
      Arrays.setAll(sd, i -> written[i] * speed[i] / (unit.equals("percent") ? 100 : 1));
    }
    double intensity =
        Stats.median(
            IntStream.range(0, sd.length)
                .mapToDouble(i -> sd[i] / Math.max(speed[i], 1))
                .toArray());
    boolean implausible =
        intensity > GREATEST_INTENSITY || (intensity > 0 && intensity < LEAST_INTENSITY);
    boolean likeFraction =
        unit.equals("m/s")
            && intensity > 0
            && Stats.max(written) < GREATEST_FRACTION
            && Stats.max(speed) > STRONG_WIND;
    boolean insisted = unit.equals("m/s") && options.isGiven("turbulence_unit");
    if ((implausible || likeFraction) && !insisted) {
      throw new InputException(
          options.place("inputs", Variables.TURBULENCE),
          "read as "
              + unit
              + ", this column of "
              + file
              + " gives a median turbulence intensity of "
              + Wording.percent(intensity)
              + ", so it seems to be an intensity "
              + (Stats.median(written) > 1 ? "in percent" : "as a fraction"),
          "Set turbulence_unit to percent or fraction, or to m/s if it really is the standard deviation.");
    }
    return conditions.with(Variables.TURBULENCE, sd);
  }
}
