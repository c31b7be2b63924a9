package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Site;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.Optional;

/**
 * The options of {@code model-uncertainty}.
 *
 * @param runs of the direct reference, for all sites together; 0 if the design is only rated
 * @param map empty if the map of accuracy is left out
 */
record UncertaintySettings(List<Site> sites, int runs, Optional<MapSizes> map) {
  /**
   * The numbers of points and of seeds that the map tries. Each list is absent unless the study
   * gives it.
   */
  record MapSizes(Optional<List<Long>> points, Optional<List<Long>> seeds) {}

  static final List<Option> OPTIONS =
      List.of(
          Option.integer(
                  "runs",
                  "Of the direct reference, for all sites together. More keep the earlier ones. With 0, or with loads that are not a campaign, the design is only rated.")
              .between(0, 1_000_000)
              .defaultTo(2000),
          Option.text("sites", "Those to use. All if absent.").list(),
          Option.group(
              "map",
              "The accuracy of smaller parts of the campaign.",
              Option.flag("skip", "Leaves the map out."),
              Option.integer("points", "The numbers to try. Fifths of the campaign's if absent.")
                  .between(1, Integer.MAX_VALUE)
                  .list(),
              Option.integer(
                      "seeds",
                      "The numbers to try. 1, 2, 4, 10 and so on, up to the campaign's, if absent.")
                  .between(1, Integer.MAX_VALUE)
                  .list()));

  static UncertaintySettings of(Options options, StudyOutline study) {
    Options map = options.group("map");
    return new UncertaintySettings(
        study.chosenSites(options, "sites"),
        options.integer("runs"),
        map.flag("skip")
            ? Optional.empty()
            : Optional.of(new MapSizes(counts(map, "points"), counts(map, "seeds"))));
  }

  private static Optional<List<Long>> counts(Options map, String key) {
    return map.isGiven(key) ? Optional.of(map.list(key, Long.class)) : Optional.empty();
  }
}
