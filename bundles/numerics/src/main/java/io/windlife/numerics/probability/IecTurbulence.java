package io.windlife.numerics.probability;

import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.function.DoubleFunction;

/** The turbulence of a category of IEC 61400-1 at a wind speed, as a standard deviation in m/s. */
public record IecTurbulence(double referenceIntensity) {
  public static final List<String> CATEGORIES = List.of("A+", "A", "B", "C");

  /** For a report. */
  public static final String SOURCE =
      "The constants of the IEC 61400-1 classes were taken from open implementations, not from the text of the standard.";

  private static final double[] INTENSITIES = {0.18, 0.16, 0.14, 0.12};

  /** For one of the {@link #CATEGORIES}. */
  public static IecTurbulence of(String category) {
    return new IecTurbulence(INTENSITIES[CATEGORIES.indexOf(category)]);
  }

  /** The option {@code turbulence} of a climate that may lack a measured one. */
  public static Option option(String help) {
    return Option.group(
        "turbulence",
        help,
        Option.choice("class", "The turbulence category of IEC 61400-1.", CATEGORIES).required(),
        Option.choice(
                "model",
                "The normal model, a 90 % quantile, or the lognormal distribution behind it.",
                List.of("normal", "lognormal"))
            .defaultTo("normal"));
  }

  /** By wind speed, as the keys of that option say. */
  public static DoubleFunction<Marginal> given(Options keys) {
    IecTurbulence category = of(keys.text("class"));
    return keys.text("model").equals("normal") ? category::normal : category::lognormal;
  }

  /** The normal model, which is a 90 % quantile. */
  public Marginal normal(double speed) {
    return Marginals.constant(referenceIntensity * (0.75 * speed + 5.6));
  }

  public Marginal extreme(double speed, double annualMeanSpeed) {
    return Marginals.constant(
        2 * referenceIntensity * (0.072 * (annualMeanSpeed / 2 + 3) * (speed / 2 - 4) + 10));
  }

  /** The distribution behind the normal model. */
  public Marginal lognormal(double speed) {
    return Marginals.lognormal(referenceIntensity * (0.75 * speed + 3.8), 1.4 * referenceIntensity);
  }
}
