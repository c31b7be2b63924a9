package io.windlife.numerics.formula;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent over the text of one formula. */
final class FormulaParser {
  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "abs",
          Math::abs,
          "sqrt",
          Math::sqrt,
          "exp",
          Math::exp,
          "log",
          Math::log,
          "log10",
          Math::log10,
          "sin",
          Math::sin,
          "cos",
          Math::cos);
  private static final Map<String, DoubleBinaryOperator> FOLDS =
      Map.of("min", Math::min, "max", Math::max);

  private final String text;
  private final List<String> variables;
  private final Place place;
  private int position;
  private int depth;

  FormulaParser(String text, List<String> variables, Place place) {
    this.text = text;
    this.variables = variables;
    this.place = place;
  }

  Formula parse() {
    if (text.length() > Formula.LONGEST) {
      throw new InputException(
          place,
          "the formula has " + text.length() + " characters",
          "Keep it to " + Formula.LONGEST + ".");
    }
    Formula formula = sum();
    if (position < text.length()) {
      throw error(
          "unexpected " + Wording.quote(text.substring(position)),
          "Join its parts with + - * / or ^, and write numbers with a decimal point.");
    }
    return formula;
  }

  private Formula sum() {
    Formula left = product();
    while (true) {
      if (accept('+')) {
        left = combine(left, product(), Double::sum);
      } else if (accept('-')) {
        left = combine(left, product(), (a, b) -> a - b);
      } else {
        return left;
      }
    }
  }

  private Formula product() {
    Formula left = signed();
    while (true) {
      if (accept('*')) {
        left = combine(left, signed(), (a, b) -> a * b);
      } else if (accept('/')) {
        left = combine(left, signed(), (a, b) -> a / b);
      } else {
        return left;
      }
    }
  }

  private Formula signed() {
    if (++depth > Formula.DEEPEST) {
      throw error("nesting deeper than " + Formula.DEEPEST, "Simplify it.");
    }
    Formula result;
    if (accept('-')) {
      Formula operand = signed();
      result = values -> -operand.at(values);
    } else if (accept('+')) {
      result = signed();
    } else {
      Formula base = atom();
      result = accept('^') ? combine(base, signed(), Math::pow) : base;
    }
    depth--;
    return result;
  }

  private Formula atom() {
    if (accept('(')) {
      return closed(sum());
    }
    Matcher number = NUMBER.matcher(text).region(position, text.length());
    if (number.lookingAt()) {
      position = number.end();
      double value = Double.parseDouble(number.group());
      return values -> value;
    }
    Matcher name = NAME.matcher(text).region(position, text.length());
    if (!name.lookingAt()) {
      throw error("a number, a name or '(' is missing", "Complete the formula.");
    }
    return named(name.group());
  }

  private Formula named(String name) {
    int start = position;
    position += name.length();
    if (accept('(')) {
      return call(name, start);
    }
    int index = variables.indexOf(name);
    if (index >= 0) {
      return values -> values[index];
    }
    if (name.equals("pi")) {
      return values -> Math.PI;
    }
    position = start;
    throw error(
        "unknown variable " + Wording.quote(name),
        variables.isEmpty()
            ? "No variable is known at this point."
            : Wording.suggest(name, variables));
  }

  private Formula call(String name, int start) {
    DoubleUnaryOperator function = FUNCTIONS.get(name);
    if (function != null) {
      Formula argument = closed(sum());
      return values -> function.applyAsDouble(argument.at(values));
    }
    DoubleBinaryOperator fold = FOLDS.get(name);
    if (fold == null) {
      position = start;
      Set<String> known = new TreeSet<>(FUNCTIONS.keySet());
      known.addAll(FOLDS.keySet());
      throw error("unknown function " + Wording.quote(name), Wording.suggest(name, known));
    }
    Formula result = sum();
    while (accept(',')) {
      result = combine(result, sum(), fold);
    }
    return closed(result);
  }

  private Formula closed(Formula inner) {
    if (!accept(')')) {
      throw error("')' is missing", "Close the bracket.");
    }
    return inner;
  }

  private static Formula combine(Formula left, Formula right, DoubleBinaryOperator operator) {
    return values -> operator.applyAsDouble(left.at(values), right.at(values));
  }

  private boolean accept(char symbol) {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    boolean found = position < text.length() && text.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private InputException error(String problem, String remedy) {
    return new InputException(
        place, problem + " at column " + (position + 1) + " of " + Wording.quote(text), remedy);
  }
}
