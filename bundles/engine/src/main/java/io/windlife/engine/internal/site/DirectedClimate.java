package io.windlife.engine.internal.site;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.numerics.probability.Marginal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A climate that had no directions, with one on which nothing else depends. */
record DirectedClimate(Marginal direction, Climate base) implements Climate {
  @Override
  public List<String> variables() {
    return Stream.concat(Stream.of(Variables.WIND_DIRECTION), base.variables().stream()).toList();
  }

  @Override
  public Samples fromNormal(double[][] normal) {
    double[][] rest =
        normal.length == 1
            ? new double[0][]
            : base.fromNormal(Arrays.copyOfRange(normal, 1, normal.length)).columns();
    return new Samples(
        variables().subList(0, normal.length),
        prepend(Arrays.stream(normal[0]).map(direction::fromNormal).toArray(), rest));
  }

  @Override
  public double[][] toNormal(Samples conditions) {
    return prepend(
        Arrays.stream(conditions.column(Variables.WIND_DIRECTION))
            .map(direction::toNormal)
            .toArray(),
        rest(conditions).map(base::toNormal).orElse(new double[0][]));
  }

  @Override
  public double[] density(Samples conditions) {
    double[] density =
        Arrays.stream(conditions.column(Variables.WIND_DIRECTION))
            .map(direction::density)
            .toArray();
    rest(conditions)
        .map(base::density)
        .ifPresent(rest -> Arrays.setAll(density, i -> density[i] * rest[i]));
    return density;
  }

  private Optional<Samples> rest(Samples conditions) {
    return conditions.dimension() == 1
        ? Optional.empty()
        : Optional.of(conditions.select(base.variables().subList(0, conditions.dimension() - 1)));
  }

  private static double[][] prepend(double[] first, double[][] rest) {
    return Stream.concat(Stream.of(first), Arrays.stream(rest)).toArray(double[][]::new);
  }
}
