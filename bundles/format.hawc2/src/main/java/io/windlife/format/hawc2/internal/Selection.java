package io.windlife.format.hawc2.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.series.Heading;
import io.windlife.tables.NumberGrid;
import io.windlife.tables.ResultFiles;
import io.windlife.tables.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A {@code .sel} file.
 *
 * @param step in seconds
 * @param scales of each channel, if the data are binary
 */
record Selection(int scans, double step, boolean binary, List<Heading> headings, double[] scales) {
  private static final Pattern SIZES =
      Pattern.compile("(?i)\\s*(\\d{1,9})\\s+(\\d{1,9})\\s+(\\S+)\\s+(\\S+)\\s*");
  private static final Pattern CHANNEL = Pattern.compile("\\s*(\\d{1,9})\\s+(\\S.*)");

  /** From the start of a name: a name may hold blanks, so the fields go by position. */
  private static final int UNIT_AT = 31;

  private static final int DETAIL_AT = 42;

  static Selection read(Path file) {
    List<String> lines = ResultFiles.lines(file).stream().filter(line -> !line.isBlank()).toList();
    int at = after(lines, 0, "scans");
    Matcher sizes = SIZES.matcher(at < lines.size() ? lines.get(at) : "");
    if (!sizes.matches()
        || Integer.parseInt(sizes.group(1)) == 0
        || Integer.parseInt(sizes.group(2)) == 0
        || !(NumberGrid.number(sizes.group(3)) > 0)) {
      throw damaged(file, "there is no line with the scans, channels, time and format");
    }
    boolean binary = sizes.group(4).equalsIgnoreCase("binary");
    if (!binary && !sizes.group(4).equalsIgnoreCase("ascii")) {
      throw new InputException(
          Place.of(file),
          "the data's format is " + Wording.quote(sizes.group(4)),
          "Have HAWC2 write hawc_ascii or hawc_binary.");
    }
    int channels = Integer.parseInt(sizes.group(2));
    List<Heading> headings = new ArrayList<>();
    for (at = after(lines, at, "channel"); headings.size() < channels; at++) {
      Matcher channel = CHANNEL.matcher(at < lines.size() ? lines.get(at) : "");
      if (!channel.matches() || Integer.parseInt(channel.group(1)) != headings.size() + 1) {
        throw damaged(
            file, "channel " + (headings.size() + 1) + " of " + channels + " is not described");
      }
      String fields = channel.group(2) + " ".repeat(DETAIL_AT);
      headings.add(
          new Heading(
              fields.substring(0, UNIT_AT).strip(),
              fields.substring(UNIT_AT, DETAIL_AT).strip(),
              fields.substring(DETAIL_AT).strip().replaceAll("\\s+", " ")));
    }
    int scans = Integer.parseInt(sizes.group(1));
    return new Selection(
        scans,
        NumberGrid.number(sizes.group(3)) / scans,
        binary,
        headings,
        binary
            ? scales(file, lines.subList(after(lines, at, "scale"), lines.size()), channels)
            : new double[0]);
  }

  /** Even steps from a first time. */
  double[] times(double first) {
    return IntStream.range(0, scans).mapToDouble(i -> first + i * step).toArray();
  }

  private static double[] scales(Path file, List<String> lines, int channels) {
    List<String> written = lines.stream().limit(channels).map(String::strip).toList();
    boolean cut = written.size() == lines.size() && !TextFiles.endsWithLineEnd(file);
    if (written.size() < channels
        || (cut && !written.get(channels - 1).matches("(?i).*\\d[ed][-+]\\d\\d+"))) {
      throw damaged(file, "the scale factors of the " + channels + " channels are not all there");
    }
    return written.stream().mapToDouble(NumberGrid::number).toArray();
  }

  /** The line after the next one that starts with the word, or else the end. */
  private static int after(List<String> lines, int from, String word) {
    return IntStream.range(from, lines.size())
        .filter(i -> lines.get(i).strip().toLowerCase(Locale.ROOT).startsWith(word))
        .map(i -> i + 1)
        .findFirst()
        .orElse(lines.size());
  }

  private static InputException damaged(Path file, String problem) {
    return new InputException(
        Place.of(file), problem, "Check that this is a whole HAWC2 .sel file, and not truncated.");
  }
}
