package io.windlife.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Phrases for messages, the same in every locale. */
public final class Wording {
  private static final int MOST_LISTED = 20;
  private static final int LONGEST_QUOTE = 80;

  private Wording() {}

  /** Like {@link String#format}, always with a decimal point. */
  @SuppressWarnings("AnnotateFormatMethod") // The API depends on no annotation library.
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Four significant digits, or the whole number if it has more. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-3 || size >= 1e9)) {
      return format("%.2e", value);
    }
    if (size >= 1000) {
      return Long.toString(Math.round(value));
    }
    return new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  /** A cell of a result table, for people to read. */
  public static String cell(Object value) {
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value instanceof Double figure ? number(figure) : value.toString();
  }

  /** A share of 1 as a percentage. */
  public static String percent(double share) {
    return format("%.1f %%", 100 * share);
  }

  /** A user's text in quotes, cut short if it is long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
  }

  /** The remedy for a word that is not among the known ones: the nearest, else the list. */
  public static String suggest(String word, Collection<String> known) {
    if (known.isEmpty()) {
      return "There are none to choose from.";
    }
    String nearest = Collections.min(known, Comparator.comparingInt(k -> distance(word, k)));
    int edits = distance(word, nearest);
    boolean contained = word.length() > 3 && nearest.contains(word);
    if (contained || edits <= Math.max(2, word.length() / 3)) {
      return "Did you mean " + quote(nearest) + "?";
    }
    String listed =
        known.stream().limit(MOST_LISTED).map(Wording::quote).collect(Collectors.joining(", "));
    return "The nearest is "
        + quote(nearest)
        + ". Choose from "
        + listed
        + (known.size() > MOST_LISTED ? " and more." : ".");
  }

  /** Levenshtein's distance, blind to letter case. */
  private static int distance(String first, String second) {
    String a = quote(first).toLowerCase(Locale.ROOT);
    String b = quote(second).toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** A user's text, which then cannot send commands to a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
