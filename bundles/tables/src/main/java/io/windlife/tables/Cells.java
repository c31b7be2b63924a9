package io.windlife.tables;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell is. */
public final class Cells {
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "nan", "-nan", "na", "n/a", "#n/a", "null", "none", "inf", "-inf");

  private static final Pattern FULL_WIDTH = Pattern.compile("[０-９．－]+");

  private Cells() {}

  /** Whether the cell is empty, or a word that loggers and spreadsheets write for "no value". */
  public static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The finite number that a cell spells with the given decimal mark, or else NaN. */
  public static double number(String cell, char mark) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (c != mark && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return Double.NaN;
      }
    }
    try {
      double value = digit ? Double.parseDouble(cell.replace(mark, '.')) : Double.NaN;
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  /** Without padding, control characters at its ends, a typographic minus or full-width digits. */
  static String clean(String cell) {
    if (cell.chars().allMatch(c -> c < 0x80)) {
      return cell.trim();
    }
    return FULL_WIDTH
        .matcher(cell)
        .replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC))
        .replace('\u00a0', ' ')
        .replace('\u202f', ' ')
        .replace('\u2212', '-')
        .replace('\ufeff', ' ')
        .trim();
  }

  /** A heading as it is compared, when no heading matches to the letter. */
  static String key(String heading) {
    return Normalizer.normalize(clean(heading), Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("^#\\s*", "")
        .replaceAll("\\s+", " ");
  }
}
