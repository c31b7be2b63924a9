package io.windlife.engine.internal.site;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A climate with constants: in the place of variables that were not random, or added at the end.
 */
final class FixedClimate implements Climate {
  private final Climate base;
  private final Map<String, Double> fixed;
  private final List<String> variables;

  FixedClimate(Climate base, Map<String, Double> fixed) {
    this.base = base;
    this.fixed = fixed;
    variables =
        Stream.concat(base.variables().stream(), fixed.keySet().stream()).distinct().toList();
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  @Override
  public Samples fromNormal(double[][] normal) {
    Samples conditions =
        base.fromNormal(Arrays.copyOf(normal, Math.min(normal.length, base.variables().size())));
    for (String name : variables.subList(0, normal.length)) {
      Double value = fixed.get(name);
      if (value != null) {
        double[] column = new double[conditions.size()];
        Arrays.fill(column, value);
        conditions = conditions.with(name, column);
      }
    }
    return conditions;
  }

  @Override
  public double[][] toNormal(Samples conditions) {
    double[][] randomPart = base.toNormal(ownPart(conditions));
    return IntStream.range(0, conditions.dimension())
        .mapToObj(j -> j < randomPart.length ? randomPart[j] : new double[conditions.size()])
        .toArray(double[][]::new);
  }

  @Override
  public double[] density(Samples conditions) {
    return base.density(ownPart(conditions));
  }

  private Samples ownPart(Samples conditions) {
    return conditions.select(
        variables.subList(0, Math.min(conditions.dimension(), base.variables().size())));
  }
}
