package io.windlife.simulator.command.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.numerics.formula.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A text with placeholders: {@code {{seed}}}, or a formula of the conditions and the seed. */
final class Template {
  static final String SEED = "seed";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(.*?)}}");

  private final String text;
  private final List<String> names;
  private final Map<String, Formula> formulas = new HashMap<>();

  /**
   * The names are those that a formula may use. A place of line 0 is a file's, whose lines are
   * counted.
   */
  Template(String text, List<String> names, Place place) {
    this.text = text;
    this.names = names;
    Matcher found = PLACEHOLDER.matcher(text);
    while (found.find()) {
      Place here =
          place.line() > 0
              ? place
              : place.atLine((int) text.substring(0, found.start() + 1).lines().count());
      formulas.computeIfAbsent(found.group(1), formula -> Formula.parse(formula, names, here));
    }
    if (PLACEHOLDER.matcher(text).replaceAll("").contains("{{")) {
      throw new InputException(place, "a placeholder is not closed on its line", "End it with }}.");
    }
  }

  /** The names that it uses. */
  Stream<String> used() {
    return formulas.values().stream()
        .flatMap(formula -> formula.used().stream().mapToObj(names::get));
  }

  /**
   * The values are in the order of the names. A number has no exponent, and a whole one no point.
   */
  String fill(double[] values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            found -> {
              double value = Objects.requireNonNull(formulas.get(found.group(1))).at(values);
              if (!Double.isFinite(value)) {
                throw new ComputationException(
                    "The placeholder " + found.group() + " is " + value + ".");
              }
              return new BigDecimal(value)
                  .round(new MathContext(12))
                  .stripTrailingZeros()
                  .toPlainString();
            });
  }
}
