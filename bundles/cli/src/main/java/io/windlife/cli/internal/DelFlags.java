package io.windlife.cli.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.engine.DelRequest;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags of {@code windlife del}. The engine checks their values. */
final class DelFlags {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "Results of OpenFAST, HAWC2 or Bladed, or CSV.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--channel",
      arity = "1..*",
      paramLabel = "NAME:M",
      description =
          "A channel's name or number, and its Wöhler exponent. Without any, the channels are listed.")
  List<String> channels = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "TYPE",
      description = "The files' format. Default: from each name.")
  @Nullable String format;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "An option of the format, such as time=COLUMN.")
  Map<String, String> settings = new LinkedHashMap<>();

  private final Map<String, String> flags = new LinkedHashMap<>();

  @Option(
      names = "--neq",
      paramLabel = "N",
      description = "Equivalent cycles. Default: last time minus first, in seconds.")
  void neq(String value) {
    flags.put("neq", value);
  }

  @Option(
      names = "--skip",
      paramLabel = "SECONDS",
      description = "Time to drop from the start of each file.")
  void skip(String value) {
    flags.put("skip", value);
  }

  @Option(
      names = "--counting",
      paramLabel = "RULE",
      description = "rainflow (default) or range-mean.")
  void counting(String value) {
    flags.put("counting", value);
  }

  @Option(
      names = "--residue",
      paramLabel = "RULE",
      description = "half (default), full or repeated.")
  void residue(String value) {
    flags.put("residue", value);
  }

  @Option(
      names = "--goodman",
      paramLabel = "ULTIMATE",
      description = "Correct ranges to a mean of zero, with this ultimate load.")
  void goodman(String value) {
    flags.put("goodman", value);
  }

  @Option(
      names = "--markov",
      paramLabel = "BINS",
      description = "Add Markov matrices, by range and mean and by level.")
  void markov(String value) {
    flags.put("markov", value);
  }

  @Option(
      names = "--sn-intercept",
      paramLabel = "LOG_A",
      description = "Add Miner's sum on log10 N = LOG_A - M log10(stress range).")
  void intercept(String value) {
    flags.put("sn_intercept", value);
  }

  @Option(
      names = "--sn-knee",
      paramLabel = "CYCLES",
      description = "Where the curve's second slope starts.")
  void knee(String value) {
    flags.put("sn_knee", value);
  }

  @Option(names = "--sn-slope", paramLabel = "M2", description = "The slope beyond the knee.")
  void slope(String value) {
    flags.put("sn_slope", value);
  }

  @Option(
      names = "--stress-factor",
      paramLabel = "F",
      description = "The stress from one unit of load. Default: 1.")
  void stressFactor(String value) {
    flags.put("stress_factor", value);
  }

  /**
   * {@code --channel} takes every word that follows it, so files that stand there are taken back.
   */
  DelRequest request() {
    Map<Boolean, List<String>> words =
        channels.stream()
            .collect(
                Collectors.partitioningBy(
                    word -> !word.matches(".*:\\s*[\\d.]+") && new File(word).isFile()));
    List<Path> all =
        Stream.concat(files.stream(), words.getOrDefault(true, List.of()).stream().map(Path::of))
            .toList();
    if (all.isEmpty()) {
      throw new InputException(
          Place.of("windlife del"),
          "no file that exists is named",
          "Write 'windlife del FILE --channel NAME:M'.");
    }
    Map<String, String> options = new LinkedHashMap<>(settings);
    options.putAll(flags);
    return new DelRequest(
        all, words.getOrDefault(false, List.of()), Optional.ofNullable(format), options);
  }
}
