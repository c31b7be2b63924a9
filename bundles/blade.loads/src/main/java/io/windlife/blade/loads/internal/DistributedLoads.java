package io.windlife.blade.loads.internal;

import io.windlife.api.blade.Blade;
import io.windlife.api.blade.LoadApplication;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.composite.Facet;
import io.windlife.composite.LaminateTheory;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The load application {@code distributed}. */
@Component
public final class DistributedLoads implements LoadApplication {
  private static final String STRETCH = "stretch";

  @Override
  public String type() {
    return "distributed";
  }

  @Override
  public String description() {
    return "Spreads the difference of two sections' loads over all nodes, by their stiffness along the blade.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.choice(
                "over",
                "All cross-sections between two gauges, or only the one midway, which makes the shear force jump there.",
                List.of(STRETCH, "section"))
            .defaultTo(STRETCH));
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public boolean isConcentrated(Options options) {
    return !options.text("over").equals(STRETCH);
  }

  @Override
  public List<NodalForces> apply(Options options, Blade blade, double[] spans, double[][][] loads) {
    // Equal shares would bend the soft panels, which do not carry the beam's loads.
    double[] weights =
        Facet.lumped(blade.mesh(), laminate -> new LaminateTheory(laminate).stiffness()[0][0]);
    return BladeSegment.apply(
        blade,
        spans,
        loads,
        isConcentrated(options) ? BladeSegment::middle : BladeSegment::nodes,
        weights,
        options.place());
  }
}
