package com.example.power;

import io.windlife.api.RunContext;
import io.windlife.api.front.Subcommand;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** A vendor's command: {@code windlife air-density --temperature 15}. */
@Component
public final class AirDensityCommand implements Subcommand {
  /** Of dry air, in J/(kg K). */
  private static final double GAS_CONSTANT = 287.05;

  @Override
  public String type() {
    return "air-density";
  }

  @Override
  public String description() {
    return "Gives the density of dry air.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number("temperature", "May be repeated.")
            .in("deg C")
            .between(-90, 60)
            .list()
            .required(),
        Option.number("air_pressure", "At the hub.")
            .in("hPa")
            .between(500, 1100)
            .defaultTo(1013.25));
  }

  @Override
  public Findings run(Options options, RunContext context) {
    ResultTable.Builder table =
        ResultTable.builder(
            "air", Section.OTHER, "Dry air", "temperature [deg C]", "air_density [kg/m3]");
    for (double celsius : options.list("temperature", Double.class)) {
      table.row(
          celsius, 100 * options.number("air_pressure") / (GAS_CONSTANT * (celsius + 273.15)));
    }
    return Findings.builder().add(table.build()).build();
  }
}
