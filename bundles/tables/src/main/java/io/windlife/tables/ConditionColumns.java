package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The columns of a table that hold the conditions of runs. Refuses numbers that cannot be what
 * their column claims.
 */
public final class ConditionColumns {
  /** The options that the constructor reads. */
  public static final List<Option> OPTIONS =
      List.of(
          Option.text("inputs", "The column of each variable. wind_speed must be among them.")
              .map()
              .required(),
          Option.choice(
                  "turbulence_unit",
                  "Whether the turbulence column is a standard deviation, or an intensity to multiply by the wind speed.",
                  List.of("m/s", "fraction", "percent"))
              .defaultTo("m/s"),
          Numbers.DECIMAL_MARK);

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
  private final Map<String, Place> columns = new LinkedHashMap<>();

  /** Checks the options. */
  public ConditionColumns(Options options) {
    this.options = options;
    inputs = options.map("inputs", String.class);
    if (!inputs.containsKey(Variables.WIND_SPEED)) {
      throw options.error(
          "inputs",
          "wind_speed is not among the inputs",
          "Write each as 'variable: column', such as 'wind_speed: U'.");
    }
    inputs.forEach(
        (variable, column) -> {
          if (columns.put(column, options.place("inputs", variable)) != null) {
            throw usedTwice(column);
          }
        });
  }

  /**
   * These columns and the caller's others, each with the place where the user named it.
   *
   * @throws InputException if one of the others is a variable's
   */
  public Map<String, Place> columnsWith(Map<String, Place> others) {
    Map<String, Place> all = new LinkedHashMap<>(columns);
    others.forEach(
        (column, place) -> {
          if (all.put(column, place) != null) {
            throw usedTwice(column);
          }
        });
    return all;
  }

  /** One point per row, with turbulence in m/s. */
  public Samples read(TextTable table, Numbers numbers) {
    Samples conditions =
        new Samples(List.copyOf(inputs.keySet()), numbers.require(inputs.values()));
    inputs.forEach(
        (variable, column) ->
            requireCondition(table, column, variable, conditions.column(variable)));
    return inputs.containsKey(Variables.TURBULENCE)
        ? withTurbulenceInMetresPerSecond(conditions, table.file())
        : conditions;
  }

  private InputException usedTwice(String column) {
    return new InputException(
        Objects.requireNonNull(columns.get(column)),
        "the column " + Wording.quote(column) + " is used twice",
        "Give each variable a column of its own.");
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().skip(values.length / 2).findFirst().orElseThrow();
  }

  private static double max(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  private static void requireCondition(
      TextTable table, String column, String variable, double[] values) {
    requirePresent(table, column, values);
    if (variable.equals(Variables.WIND_SPEED) || variable.equals(Variables.TURBULENCE)) {
      require(
          table,
          column,
          values,
          v -> v >= 0 && v <= GREATEST_WIND_SPEED,
          variable + " must be from 0 to " + (int) GREATEST_WIND_SPEED);
    }
  }

  /** Fails at the first row that holds a mark for a missing value, such as -999. */
  public static void requirePresent(TextTable table, String column, double[] values) {
    require(
        table,
        column,
        values,
        v -> v > -999 || !SENTINEL.matcher(Double.toString(v)).matches(),
        "that marks a missing value");
  }

  /** Fails at the first row whose value is not valid. The rule is a phrase. */
  public static void require(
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
        median(
            IntStream.range(0, sd.length)
                .mapToDouble(i -> sd[i] / Math.max(speed[i], 1))
                .toArray());
    boolean implausible =
        intensity > GREATEST_INTENSITY || (intensity > 0 && intensity < LEAST_INTENSITY);
    boolean likeFraction =
        unit.equals("m/s")
            && intensity > 0
            && max(written) < GREATEST_FRACTION
            && max(speed) > STRONG_WIND;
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
              + (median(written) > 1 ? "in percent" : "as a fraction"),
          "Set turbulence_unit to percent or fraction, or to m/s if it really is the standard deviation.");
    }
    return conditions.with(Variables.TURBULENCE, sd);
  }
}
