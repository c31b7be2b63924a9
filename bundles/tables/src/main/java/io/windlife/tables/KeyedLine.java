package io.windlife.tables;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A line of an input file of OpenFAST or TurbSim: its values, and then its key.
 *
 * @param words up to any comment, without their quotes
 * @param keyAt the position of the key among them; past the last if there is none
 * @param valuesEnd where in the text the last value ends
 * @param quoted those of the words that stood in quotes
 */
public record KeyedLine(
    int number, List<String> words, int keyAt, int valuesEnd, List<String> quoted) {
  private static final Pattern WORD = Pattern.compile("@?\"([^\"]*)\"|'([^']*)'|[^\\s,;]+");
  private static final Pattern VALUE = Pattern.compile("(?i)[-+.\\d].*|true|false|default");

  /** Starts a comment, or the rule above a section. */
  private static final Pattern COMMENT = Pattern.compile("[!#%]|--|==");

  /**
   * Those of a file's lines that hold anything, numbered from 1. The first lines of most files are
   * free text.
   */
  public static List<KeyedLine> all(List<String> text, int titleLines) {
    return IntStream.range(titleLines, text.size())
        .mapToObj(i -> of(i + 1, text.get(i)))
        .flatMap(Optional::stream)
        .toList();
  }

  /** In any letter case. BldFile(1) and BldFile1 are one key. */
  public boolean hasKey(String key) {
    return keyAt < words.size() && plain(words.get(keyAt)).equalsIgnoreCase(plain(key));
  }

  private static Optional<KeyedLine> of(int number, String text) {
    List<MatchResult> found =
        WORD.matcher(text)
            .results()
            .takeWhile(word -> !COMMENT.matcher(word.group()).lookingAt())
            .toList();
    if (found.isEmpty()) {
      return Optional.empty();
    }
    int keyAt = 1;
    while (keyAt < found.size()
        && (isQuoted(found.get(keyAt)) || VALUE.matcher(found.get(keyAt).group()).matches())) {
      keyAt++;
    }
    return Optional.of(
        new KeyedLine(
            number,
            found.stream().map(KeyedLine::bare).toList(),
            keyAt,
            found.get(keyAt - 1).end(),
            found.stream().limit(keyAt).filter(KeyedLine::isQuoted).map(KeyedLine::bare).toList()));
  }

  private static String bare(MatchResult word) {
    return word.group(isQuoted(word) ? (word.group(1) == null ? 2 : 1) : 0);
  }

  private static String plain(String key) {
    return key.replace("(", "").replace(")", "");
  }

  private static boolean isQuoted(MatchResult word) {
    return word.group(1) != null || word.group(2) != null;
  }
}
