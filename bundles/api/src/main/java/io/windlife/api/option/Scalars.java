package io.windlife.api.option;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads one written value as the kind that its option declares. */
final class Scalars {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");
  private static final double LARGEST_EXACT_INTEGER = 0x1p53;

  private Scalars() {}

  static String text(Node node, Place place) {
    if (!(node instanceof Node.Scalar scalar)) {
      throw new InputException(
          place,
          "expected one value, but found a list or keys",
          "Give one value; put it in quotes if it holds brackets or a colon.");
    }
    if (scalar.text().isBlank()) {
      throw new InputException(place, "the value is missing", "Give one, or remove the key.");
    }
    return scalar.text().strip();
  }

  static Double number(Option option, Node node, Place place) {
    String text = text(node, place);
    String unit = option.unit().isEmpty() ? "" : " (" + option.unit() + ")";
    double value = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw new InputException(
          place,
          Wording.quote(text) + " is not a number",
          "Write the number alone" + unit + ", with a decimal point.");
    }
    if (!option.range().contains(value)) {
      throw new InputException(
          place,
          text + " is out of range",
          "Give a value " + option.range() + unit + ". " + option.help());
    }
    return value;
  }

  static Long integer(Option option, Node node, Place place) {
    double value = number(option, node, place);
    if (value != Math.rint(value) || Math.abs(value) >= LARGEST_EXACT_INTEGER) {
      throw new InputException(
          place,
          text(node, place) + " is not a whole number of at most 15 digits",
          "Give one that is.");
    }
    return (long) value;
  }

  static Boolean flag(Node node, Place place) {
    String text = text(node, place);
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default ->
          throw new InputException(
              place, Wording.quote(text) + " is neither true nor false", "Write one of the two.");
    };
  }

  static String choice(Option option, Node node, Place place) {
    String text = text(node, place);
    for (String choice : option.choices()) {
      if (plain(choice).equals(plain(text))) {
        return choice;
      }
    }
    throw new InputException(
        place,
        Wording.quote(text) + " is not allowed here",
        "Choose from " + String.join(", ", option.choices()) + ".");
  }

  private static String plain(String word) {
    return word.toLowerCase(Locale.ROOT).replaceAll("[-_/ ]", "");
  }
}
