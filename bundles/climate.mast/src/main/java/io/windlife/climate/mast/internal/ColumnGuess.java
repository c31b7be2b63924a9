package io.windlife.climate.mast.internal;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a heading seems to say of its column.
 *
 * @param stem its words but for those of the statistic, which a mean and its deviation share
 * @param heightIsGuessed whether the height is a bare number, with no unit after it
 */
record ColumnGuess(
    int position,
    String heading,
    Quantity quantity,
    OptionalDouble height,
    boolean heightIsGuessed,
    List<String> stem) {
  /** What a mast's options can name. */
  enum Quantity {
    TIME,
    SPEED,
    SD,
    INTENSITY,
    DIRECTION,
    DENSITY,
    OTHER
  }

  private static final double METRES_PER_FOOT = 0.3048;
  private static final Pattern WORD =
      Pattern.compile("\\p{Lu}{2,}(?!\\p{Ll})|\\p{Lu}?\\p{Ll}+|\\p{Lu}|\\d+");
  private static final Pattern HEIGHT =
      Pattern.compile("(\\d+(?:\\.\\d+)?)[ _]?(m|M|ft)(?![a-z/])");
  private static final Pattern BARE_HEIGHT =
      Pattern.compile("(?<![\\d.]|[Cc][Hh])([1-9]\\d{1,2})(?![\\d.])");

  private static final Set<String> TIMES =
      words("date time timestamp datetime stamp utc local ts datum zeit");
  private static final Set<String> SPEEDS =
      words("speed spd ws wspd wspeed windspeed anem anemometer v u vel velocity");
  private static final Set<String> DIRECTIONS =
      words("direction dir wd wdir winddir winddirection vane");
  private static final Set<String> DEVIATIONS =
      words("sd std stdev stddev dev sigma standard deviation");
  private static final Set<String> MEANS = words("avg mean average ave");
  private static final Set<String> UNWANTED =
      words(
          "max min maximum minimum gust peak shear veer vertical vert friction flag quality count");

  static ColumnGuess of(int position, String heading) {
    List<String> words =
        WORD.matcher(heading).results().map(word -> word.group().toLowerCase(Locale.ROOT)).toList();
    Matcher stated = HEIGHT.matcher(heading);
    Matcher bare = BARE_HEIGHT.matcher(heading);
    boolean isStated = stated.find();
    OptionalDouble height =
        isStated
            ? OptionalDouble.of(
                Math.round(
                        100
                            * Double.parseDouble(stated.group(1))
                            * (stated.group(2).equals("ft") ? METRES_PER_FOOT : 1))
                    / 100.0)
            : bare.find()
                ? OptionalDouble.of(Double.parseDouble(bare.group(1)))
                : OptionalDouble.empty();
    return new ColumnGuess(
        position,
        heading,
        quantity(words),
        height,
        !isStated && height.isPresent(),
        words.stream()
            .filter(
                word ->
                    Stream.of(DEVIATIONS, MEANS, SPEEDS, Set.of("ti", "intensity", "turbulence"))
                        .noneMatch(known -> known.contains(word)))
            .toList());
  }

  private static Quantity quantity(List<String> words) {
    Predicate<Set<String>> has = known -> !Collections.disjoint(words, known);
    if (!words.isEmpty() && TIMES.containsAll(words)) {
      return Quantity.TIME;
    } else if (has.test(UNWANTED)) {
      return Quantity.OTHER;
    } else if (has.test(DIRECTIONS) || has.test(Set.of("density", "rho"))) {
      return has.test(DEVIATIONS)
          ? Quantity.OTHER
          : has.test(DIRECTIONS) ? Quantity.DIRECTION : Quantity.DENSITY;
    } else if (has.test(Set.of("ti", "intensity"))) {
      return Quantity.INTENSITY;
    }
    return has.test(DEVIATIONS) ? Quantity.SD : has.test(SPEEDS) ? Quantity.SPEED : Quantity.OTHER;
  }

  private static Set<String> words(String all) {
    return Set.of(all.split(" ", -1));
  }
}
