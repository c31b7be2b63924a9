package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.LoadApplication;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.option.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every load application must do. The expected values are those of statics. */
public abstract class LoadApplicationContract extends ProviderContract {
  /** The sections of the {@link #BLADE}. */
  protected static final double[] SPANS = {0, 3.3, 10, 16.2};

  /** Tapered, flattened and off its axis, with 14 nodes in a ring every 0.5 m. */
  protected static final Blade BLADE =
      new ShellGrid(
              40,
              14,
              true,
              ShellGrid.plate(2e10, 0.3, 0, 0.02),
              (u, v) ->
                  new double[] {
                    0.1 + (0.6 - 0.5 * u) * Math.cos(2 * Math.PI * v),
                    u - Math.sin(2 * Math.PI * v),
                    20 * u
                  },
              (u, v) -> u == 0 ? ShellMesh.CLAMPED : 0)
          .blade();

  /** The application under test. */
  protected abstract LoadApplication application();

  /** The options to apply with. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  @Override
  protected final Provider provider() {
    return application();
  }

  @Test
  public void theForcesBeyondEachSectionGiveBackItsLoads() {
    double[][] loads = randomLoads(5);
    NodalForces forces = apply(SPANS, loads).get(0);
    for (int s = 0; s < SPANS.length; s++) {
      double[] sum = new double[6];
      for (int i = 0; i < forces.nodes().length; i++) {
        double[] arm = BLADE.mesh().nodes().get(forces.nodes()[i]).position().clone();
        double[] force = forces.forces()[i];
        arm[2] -= SPANS[s];
        for (int k = 0; arm[2] > 0 && k < 3; k++) {
          sum[k] += force[k];
          sum[3 + k] +=
              arm[(k + 1) % 3] * force[(k + 2) % 3] - arm[(k + 2) % 3] * force[(k + 1) % 3];
        }
      }
      assertThat(sum).containsExactly(loads[s], within(1e-9));
    }
  }

  /** Stress histories are sums of unit cases, which holds only if this does. */
  @Test
  public void theForcesAreLinearInTheLoads() {
    double[][] a = randomLoads(1);
    double[][] b = randomLoads(2);
    double[][] both = new double[SPANS.length][];
    Arrays.setAll(both, s -> difference(a[s], b[s]));
    List<double[]> forces =
        apply(SPANS, a, b, both).stream().map(LoadApplicationContract::atEveryNode).toList();
    assertThat(forces.get(2))
        .containsExactly(difference(forces.get(0), forces.get(1)), within(1e-9));
  }

  @Test
  public void twoSectionsWithNoNodesBetweenThemAreRefused() {
    assertThatThrownBy(() -> apply(new double[] {0, 3.1, 3.2}, new double[3][6]))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("3.1", "3.2");
  }

  /** On the {@link #BLADE}. */
  protected final List<NodalForces> apply(double[] spans, double[][]... cases) {
    return application().apply(Options.of(application(), options()), BLADE, spans, cases);
  }

  /** At the {@link #SPANS}. */
  protected static double[][] randomLoads(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> random.doubles(6, -1, 1).toArray())
        .limit(SPANS.length)
        .toArray(double[][]::new);
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] - 3 * b[k]).toArray();
  }

  private static double[] atEveryNode(NodalForces forces) {
    assertThat(forces.nodes()).doesNotHaveDuplicates();
    double[] all = new double[3 * BLADE.mesh().nodes().size()];
    for (int i = 0; i < forces.nodes().length; i++) {
      System.arraycopy(forces.forces()[i], 0, all, 3 * forces.nodes()[i], 3);
    }
    return all;
  }
}
