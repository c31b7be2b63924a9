package io.windlife.numerics.formula;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.util.List;

/**
 * A formula of named variables: {@code + - * / ^}, brackets, {@code pi}, and {@code min max abs
 * sqrt exp log log10 sin cos}. A power binds tighter than a sign, and from the right.
 */
@FunctionalInterface
public interface Formula {
  /** The most characters in a formula. */
  int LONGEST = 4000;

  /** The deepest nesting of brackets, signs and powers. */
  int DEEPEST = 64;

  /**
   * Reads a formula.
   *
   * @throws InputException that names the column of the first fault
   */
  static Formula parse(String text, List<String> variables, Place place) {
    return new FormulaParser(text, variables, place).parse();
  }

  /** The value, for the variables in the order given to {@link #parse}. */
  double at(double[] values);
}
