package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.climate.SpeedRange;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.shared.lifetime.DamageEstimate;
import io.windlife.numerics.shared.lifetime.DamageScale;
import io.windlife.numerics.shared.lifetime.OperatingRegime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Propagates the boxes of every realisation to a lifetime DEL. By default a {@link LoadGrid} gives
 * each one's extremes. The surrogate itself is then asked at the places found for some thousand of
 * them, and the mean difference in damage corrects the sum, so the grid's error enters only where
 * it misplaces an extreme.
 */
final class Propagation {
  /** Of each block, so many are corrected, and so many show where the grid must lie. */
  private static final int CORRECTED = 256;

  private static final int SURVEYED = 64;

  /** So many searches of the paper's step together. */
  private static final int SEARCHED_AT_ONCE = 512;

  /**
   * A block's mean damages at both ends, and that of the upper end where it is extrapolated, as a
   * share.
   */
  private record Sums(double lower, double upper, double outside) {}

  private final LoadFunction load;
  private final Realisations realisations;

  private final Optional<LoadGrid> grid;

  private final DamageScale scale;

  Propagation(
      LoadFunction load,
      Realisations realisations,
      double exponent,
      SpeedRange operating,
      boolean byPattern) {
    this.load = load;
    this.realisations = realisations;

    List<double[]> corners = corners();
    scale =
        DamageScale.ofGreatest(
            load.at(corners.subList(0, Math.min(corners.size(), CORRECTED))), exponent);
    grid =
        byPattern
            ? Optional.empty()
            : Optional.of(
                new LoadGrid(
                    GridAxes.choose(load, corners, OperatingRegime.lastSpeeds(operating)), load));
  }

  /** The nodes of the grid; empty for the pattern search. */
  Optional<Integer> nodes() {
    return grid.map(LoadGrid::size);
  }

  /**
   * For each choice of a model for every measured variable, from at most so many realisations of
   * each block.
   */
  List<DelBounds> bounds(List<UncertaintyModel[]> choices, int most) {
    List<List<Sums>> blocks =
        Parallel.map(
            Realisations.BLOCKS,
            block -> {
              List<Realisations.Ranks> ranks = realisations.block(block, most);
              return choices.stream()
                  .map(
                      models ->
                          sums(
                              new RealisationBoxes(load.space(), models),
                              ranks,
                              most == Integer.MAX_VALUE))
                  .toList();
            });
    return IntStream.range(0, choices.size())
        .mapToObj(c -> bounds(blocks.stream().map(block -> block.get(c)).toList()))
        .toList();
  }

  private DelBounds bounds(List<Sums> blocks) {
    DamageEstimate lower =
        DamageEstimate.ofReplicates(scale, blocks.stream().mapToDouble(Sums::lower).toArray());
    DamageEstimate upper =
        DamageEstimate.ofReplicates(scale, blocks.stream().mapToDouble(Sums::upper).toArray());
    return new DelBounds(
        lower.del(),
        upper.del(),
        Math.max(lower.relativeError(), upper.relativeError()),
        blocks.stream().mapToDouble(Sums::outside).average().orElseThrow());
  }

  private Sums sums(RealisationBoxes boxes, List<Realisations.Ranks> ranks, boolean corrected) {
    List<LoadExtremes> found =
        grid.map(nodes -> search(nodes, boxes, ranks))
            .orElseGet(() -> searchByPattern(boxes, ranks));
    List<LoadExtremes> few = found.subList(0, Math.min(found.size(), CORRECTED));
    double[] means = new double[2];
    double[] upper = {};
    for (int side = 0; side < 2; side++) {
      int end = side;
      means[side] =
          found.stream()
              .mapToDouble(extremes -> scale.damage(extremes.loads[end]))
              .average()
              .orElseThrow();
      double[] rough =
          few.stream().mapToDouble(extremes -> scale.damage(extremes.loads[end])).toArray();
      upper =
          grid.isPresent() && corrected
              ? scale.damages(load.at(few.stream().map(extremes -> extremes.places[end]).toList()))
              : rough;
      means[side] += Stats.mean(upper) - Stats.mean(rough);
    }
    double beyond =
        corrected
            ? Arrays.stream(
                    Stats.pick(
                        upper,
                        load
                            .outside(few.stream().map(extremes -> extremes.places[1]).toList())
                            .stream()
                            .toArray()))
                .sum()
            : 0;
    return new Sums(
        means[0], means[1], beyond / Math.max(Double.MIN_NORMAL, Arrays.stream(upper).sum()));
  }

  private static List<LoadExtremes> search(
      LoadGrid grid, RealisationBoxes boxes, List<Realisations.Ranks> ranks) {
    LoadGrid.Search search = grid.new Search();
    List<LoadExtremes> found = new ArrayList<>(ranks.size());
    for (Realisations.Ranks realisation : ranks) {
      LoadExtremes extremes = new LoadExtremes();
      boxes.visit(
          realisation.probability(),
          realisation.normal(),
          (low, high) -> search.offer(low, high, extremes));
      found.add(extremes);
    }
    return found;
  }

  private List<LoadExtremes> searchByPattern(
      RealisationBoxes boxes, List<Realisations.Ranks> ranks) {
    List<LoadExtremes> found = new ArrayList<>();
    for (int from = 0; from < ranks.size(); from += SEARCHED_AT_ONCE) {
      found.addAll(
          PatternSearch.of(
              load, boxes, ranks.subList(from, Math.min(ranks.size(), from + SEARCHED_AT_ONCE))));
    }
    return found;
  }

  /**
   * Of the boxes of some realisations, and of those far out in every coordinate, which set the
   * grid's ends.
   */
  private List<double[]> corners() {
    List<Realisations.Ranks> ranks = new ArrayList<>();
    IntStream.range(0, Realisations.BLOCKS)
        .forEach(block -> ranks.addAll(realisations.block(block, SURVEYED)));
    int dimension = load.space().dimension();
    double rarest = -Normal.quantile(0.5 / realisations.count);
    for (int k = 0; k < SURVEYED * dimension; k++) {
      double[] normal = ranks.get(k % ranks.size()).normal().clone();
      normal[k % dimension] = k / dimension % 2 == 0 ? rarest : -rarest;
      ranks.add(new Realisations.Ranks(Arrays.stream(normal).map(Normal::cdf).toArray(), normal));
    }
    List<double[]> corners = new ArrayList<>();
    for (UncertaintyModel model : UncertaintyModel.values()) {
      RealisationBoxes boxes = new RealisationBoxes(load.space(), load.space().all(model));
      ranks.forEach(
          realisation ->
              boxes.visit(
                  realisation.probability(),
                  realisation.normal(),
                  (low, high) -> corners.addAll(List.of(low.clone(), high.clone()))));
    }
    return corners;
  }
}
