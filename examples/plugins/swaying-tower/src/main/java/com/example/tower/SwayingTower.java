package com.example.tower;

import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A vendor's simulator: a tower as one mass on a spring, under the thrust of a gusty wind. */
@Component
public final class SwayingTower implements Simulator {
  @Override
  public String type() {
    return "swaying-tower";
  }

  @Override
  public String description() {
    return "A tower as one mass on a spring, under a constant thrust coefficient.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number("frequency", "Of the tower's first mode.")
            .in("Hz")
            .between(0.05, 1)
            .defaultTo(0.3),
        Option.number("damping", "As a share of the critical.").between(0.001, 0.5).defaultTo(0.05),
        Option.number("drag_area", "The rotor's area times its thrust coefficient.")
            .in("m2")
            .positive()
            .defaultTo(4000));
  }

  @Override
  public List<Option> conditions() {
    return List.of(
        Option.number(Variables.WIND_SPEED, "The mean at the hub.").in("m/s").atLeast(0).required(),
        Option.number(Variables.TURBULENCE, "Its standard deviation.").in("m/s").atLeast(0),
        Option.number(Variables.SHEAR, "Sets the wind at the rotor's centre of thrust.")
            .between(-2, 2));
  }

  @Override
  public Simulation prepare(Options options, Turbine turbine, RunContext context) {
    return new Tower(
        turbine.hubHeight().orElse(90),
        2 * Math.PI * options.number("frequency"),
        options.number("damping"),
        options.number("drag_area"));
  }
}
