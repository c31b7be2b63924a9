package io.windlife.blade.loads.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.windlife.api.blade.Blade;
import io.windlife.api.blade.LoadApplication;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.option.Options;
import io.windlife.composite.Sections;
import io.windlife.testkit.LoadApplicationContract;
import io.windlife.testkit.ShellGrid;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class LoadApplicationTest {
  /** The contract, and how many nodes are loaded between two sections. */
  abstract static class Contract extends LoadApplicationContract {
    private final LoadApplication application;
    private final Map<String, ?> options;
    private final int perStretch;

    Contract(LoadApplication application, Map<String, ?> options, int perStretch) {
      this.application = application;
      this.options = options;
      this.perStretch = perStretch;
    }

    @Override
    protected LoadApplication application() {
      return application;
    }

    @Override
    protected Map<String, ?> options() {
      return options;
    }

    @Test
    void itLoadsItsOwnShareOfTheNodes() {
      assertThat(apply(SPANS, randomLoads(5)).get(0).nodes()).hasSize(perStretch * SPANS.length);
      assertThat(application.isConcentrated(Options.of(application, options)))
          .isEqualTo(perStretch < 140);
    }
  }

  @Nested
  class FourNodes extends Contract {
    FourNodes() {
      super(new FourNodeLoads(), Map.of(), 4);
    }
  }

  @Nested
  class OverOneSection extends Contract {
    OverOneSection() {
      super(new DistributedLoads(), Map.of("over", "section"), 14);
    }
  }

  @Nested
  class Distributed extends Contract {
    Distributed() {
      super(new DistributedLoads(), Map.of(), 140);
    }
  }

  @Test
  void anEvenLoadComesBackEven() {
    Blade tube = ShellGrid.tube(200, 8, 20, 0.2, ShellGrid.plate(2e10, 0.3, 0, 0.02)).blade();
    LoadApplication application = new DistributedLoads();
    NodalForces forces =
        application
            .apply(
                Options.of(application, Map.of()),
                tube,
                new double[] {0, 10},
                new double[][][] {{{20, 0, 0, 0, 200, 0}, {10, 0, 0, 0, 50, 0}}})
            .get(0);
    // Midway between the sections, 1 N/m gives a shear of 15 and a moment of 15^2 / 2.
    double[] between = Sections.resultant(tube, forces, 5);
    assertThat(between[0]).isCloseTo(15, withinPercentage(1));
    assertThat(between[4]).isCloseTo(112.5, withinPercentage(0.1));
  }
}
