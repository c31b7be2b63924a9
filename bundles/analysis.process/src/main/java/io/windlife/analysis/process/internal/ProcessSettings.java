package io.windlife.analysis.process.internal;

import io.windlife.api.InputException;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.regression.kriging.KrigingSettings;
import io.windlife.regression.kriging.RowProcess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The options of {@code gaussian-process}.
 *
 * @param life in years
 * @param samples of the conditions at each site
 */
record ProcessSettings(
    List<Site> sites,
    List<Channel> channels,
    int life,
    List<ProcessVariant> variants,
    ValidationSplit.Sizes split,
    Bootstrap bootstrap,
    int samples) {
  private static final Option SHARE =
      Option.number(
              "validation_share", "The last points of the runs, which no process is fitted on.")
          .between(0.05, 0.95)
          .defaultTo(0.5);
  private static final Option SMALLER =
      Option.group(
              "smaller",
              "Parts of the training runs on which the comparison is repeated, such as the paper's 300 points with 2 seeds.",
              Option.integer("points", "The first so many.")
                  .between(1, KrigingSettings.EXACT_SIZE)
                  .required(),
              Option.integer("seeds", "The first so many at each.").between(1, 10_000).required())
          .list();

  private static final Option BOOTSTRAP =
      Option.group(
          "bootstrap",
          "The chosen process, fitted again on points and seeds that are drawn with replacement.",
          Option.integer(
                  "resamples",
                  "For each number of points and of seeds. The paper takes 1,000; 0 leaves this out.")
              .between(0, 100_000)
              .defaultTo(50),
          Option.integer(
                  "points",
                  "The numbers of points. From a tenth of the training points to all, if absent.")
              .between(1, KrigingSettings.EXACT_SIZE)
              .list(),
          Option.integer("seeds", "The numbers of seeds. One, two and all, if absent.")
              .between(1, 10_000)
              .list());

  /** Unless the study says otherwise, the bootstrap draws these shares of the training points. */
  private static final double[] BOOTSTRAP_SHARES = {0.1, 0.2, 0.3, 0.5, 1};

  private static final List<String> USUAL_KERNELS =
      List.of("squared-exponential", "matern-3/2", "matern-5/2", "rational-quadratic");

  static final List<Option> OPTIONS =
      Stream.of(
              List.of(
                  Option.text("channels", "All if absent.").list(),
                  Option.text("sites", "Where to integrate the damage. All if absent.").list(),
                  Option.integer(
                          "life",
                          "Each run's damage is scaled to it. Without an S-N curve, damage is relative to the mean of the runs.")
                      .in("years")
                      .between(1, 100)
                      .defaultTo(20),
                  SHARE),
              List.of(
                  Option.choice(
                          "kernels",
                          "Those to compare. All but the exponential one if absent.",
                          RowProcess.kernels())
                      .list(),
                  Option.choice(
                          "trends",
                          "The same for the mean of the process. none and linear if absent.",
                          ProcessVariant.TRENDS)
                      .list(),
                  Option.choice(
                          "scalings",
                          "The same for the inputs: as they are, or each taken to a standard normal one. Both if absent.",
                          ProcessVariant.SCALINGS)
                      .list()),
              List.of(
                  SMALLER,
                  BOOTSTRAP,
                  Option.integer("samples", "Of the conditions at each site.")
                      .between(1000, 100_000_000)
                      .defaultTo(1_000_000)))
          .flatMap(List::stream)
          .toList();

  /** Checks the sizes against the study's runs, which have these conditions. */
  static ProcessSettings of(Options options, StudyOutline study, Samples conditions) {
    List<Site> sites = study.chosenSites(options, "sites");
    DamageRuns all =
        DamageRuns.inOperation(study.turbine(), conditions, new double[conditions.size()]);
    int fewest = 2 * conditions.dimension() + 3;
    int points = trainingPoints(options, all.points(), fewest);
    int seeds = all.part(0, points, all.seeds()).seeds();
    List<ValidationSplit.Size> smaller =
        options.list(SMALLER.name(), Options.class).stream()
            .map(size -> smaller(size, points, seeds, fewest))
            .toList();
    Bootstrap bootstrap = bootstrap(options.group(BOOTSTRAP.name()), points, seeds, fewest);
    return new ProcessSettings(
        sites,
        channels(options, study),
        options.integer("life"),
        variants(options),
        new ValidationSplit.Sizes(points, smaller),
        bootstrap,
        options.integer("samples"));
  }

  private static List<Channel> channels(Options options, StudyOutline study) {
    List<String> known = study.channels().stream().map(Channel::name).toList();
    List<String> listed = options.list("channels", String.class);
    listed.stream()
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw options.error(
                  "channels",
                  "there is no channel " + Wording.quote(name),
                  Wording.suggest(name, known));
            });
    return study.channels().stream()
        .filter(channel -> listed.isEmpty() || listed.contains(channel.name()))
        .toList();
  }

  /** Returns every combination of the chosen kernels, trends and scalings. */
  private static List<ProcessVariant> variants(Options options) {
    BiFunction<String, List<String>, List<String>> chosen =
        (key, usual) ->
            options.list(key, String.class).isEmpty()
                ? usual
                : options.list(key, String.class).stream().distinct().toList();
    List<ProcessVariant> all = new ArrayList<>();
    for (String kernel : chosen.apply("kernels", USUAL_KERNELS)) {
      for (String trend : chosen.apply("trends", List.of("none", "linear"))) {
        chosen
            .apply("scalings", ProcessVariant.SCALINGS)
            .forEach(scaling -> all.add(new ProcessVariant(kernel, trend, scaling)));
      }
    }
    return all;
  }

  private static int trainingPoints(Options options, int allPoints, int fewest) {
    int points = (int) Math.round(allPoints * (1 - options.number(SHARE.name())));
    if (Math.min(points, allPoints - points) < fewest || points > KrigingSettings.EXACT_SIZE) {
      throw options.error(
          SHARE.name(),
          "this leaves "
              + points
              + " points to fit and "
              + (allPoints - points)
              + " to validate. Each needs "
              + fewest
              + ", and a fit takes at most "
              + KrigingSettings.EXACT_SIZE,
          "Change the share, or the number of points of the loads.");
    }
    return points;
  }

  private static ValidationSplit.Size smaller(Options size, int points, int seeds, int fewest) {
    if (size.integer("points") < fewest
        || size.integer("points") > points
        || size.integer("seeds") > seeds) {
      throw new InputException(
          size.place(),
          "the training runs are "
              + points
              + " points with "
              + seeds
              + " seeds, and a fit needs "
              + fewest
              + " points",
          "Choose a size within these.");
    }
    return new ValidationSplit.Size(size.integer("points"), size.integer("seeds"));
  }

  /**
   * A draw of n points holds at least half as many different ones, but for bad luck, so it needs
   * twice the fewest points of a fit.
   */
  private static Bootstrap bootstrap(Options options, int points, int seeds, int fewest) {
    return new Bootstrap(
        options.integer("resamples"),
        counts(
            options,
            "points",
            Arrays.stream(BOOTSTRAP_SHARES).mapToInt(share -> (int) Math.ceil(share * points)),
            Math.min(points, 2 * fewest),
            points),
        counts(options, "seeds", IntStream.of(1, 2, seeds), 1, seeds));
  }

  private static int[] counts(Options options, String key, IntStream usual, int least, int most) {
    List<Long> given = options.list(key, Long.class);
    if (given.stream().anyMatch(count -> count < least || count > most)) {
      throw options.error(
          key,
          "with these runs each number must be from " + least + " to " + most,
          "Change the list, or the number of runs.");
    }
    return (given.isEmpty()
            ? usual.filter(count -> count >= least && count <= most)
            : given.stream().mapToInt(Math::toIntExact))
        .distinct()
        .sorted()
        .toArray();
  }
}
