package io.windlife.blade.loads.internal;

import io.windlife.api.blade.Blade;
import io.windlife.api.blade.LoadApplication;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.composite.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;

/**
 * The load application {@code four-node}. The paper gives no equations; these follow from
 * equilibrium.
 */
@Component
public final class FourNodeLoads implements LoadApplication {
  private static final int COUNT = 4;

  @Override
  public String type() {
    return "four-node";
  }

  @Override
  public String description() {
    return "Puts the difference of two sections' loads on four nodes midway between them: where the webs meet the shell, or else far apart.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public boolean isConcentrated(Options options) {
    return true;
  }

  @Override
  public List<NodalForces> apply(Options options, Blade blade, double[] spans, double[][][] loads) {
    Set<Integer> junctions = new HashSet<>();
    Edge.all(blade.mesh())
        .forEach(
            (edge, elements) -> {
              if (elements.size() > 2) {
                junctions.addAll(List.of(edge.low(), edge.high()));
              }
            });
    double[] weights = new double[blade.spans().length];
    Arrays.fill(weights, 1);
    return BladeSegment.apply(
        blade, spans, loads, stretch -> four(stretch, junctions), weights, options.place());
  }

  /** Each is the farthest from those before it, and at a junction while there is one left. */
  private static int[] four(BladeSegment stretch, Set<Integer> junctions) {
    List<Integer> left = new ArrayList<>(Arrays.stream(stretch.middle()).boxed().toList());
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < COUNT && !left.isEmpty()) {
      Integer next =
          Collections.max(
              left,
              Comparator.<Integer, Boolean>comparing(junctions::contains)
                  .thenComparingDouble(
                      node ->
                          chosen.stream()
                              .mapToDouble(
                                  other -> stretch.position(node).distance(stretch.position(other)))
                              .min()
                              .orElse(stretch.position(node).getY())));
      left.remove(next);
      chosen.add(next);
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }
}
