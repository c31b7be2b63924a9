package io.windlife.climate.metocean.internal;

import io.windlife.api.RunContext;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.numerics.fitting.BinnedFit;
import io.windlife.numerics.probability.IecTurbulence;
import io.windlife.numerics.probability.WeibullFit;
import io.windlife.tables.DateOrder;
import io.windlife.tables.Numbers;
import io.windlife.tables.shared.records.Units;
import io.windlife.tables.shared.records.WindProfile;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The climate {@code metocean}: reads, pairs wind with waves, fits and reports. */
@Component
public final class MetoceanClimateModel implements ClimateModel {
  private record Fitted(
      List<BinnedFit> variables, Sea sea, WeibullFit weibull, Findings findings) {}

  @Override
  public String type() {
    return "metocean";
  }

  @Override
  public String description() {
    return "Fitted to a hindcast or a buoy: wind speed, wave height by wind speed, peak period by wave height, turbulence, and misalignment.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.files(
                "files",
                "The records of the wind, and of the waves unless they have files of their own, as delimited text.")
            .required(),
        Option.text(
                "time",
                "The column of time stamps; or a date and a time; or year, month, day, hour and minute. Without it, each row pairs its own wind and waves.")
            .list(),
        WindProfile.option("The heights that have a wind speed.", "Above the sea."),
        Option.text(
            "direction",
            "The column of the direction that the wind comes from, in degrees. With wave_direction it gives the misalignment."),
        Option.files("wave_files", "The records of the waves, at any rate."),
        Option.text("wave_time", "Their columns of time, if these differ from the wind's.").list(),
        Option.text("wave_height", "The column of significant wave height, in m.").required(),
        Option.text("wave_period", "The column of peak period, in s."),
        Option.text(
            "zero_crossing_period",
            "In its place, the column of mean zero-crossing period, which is converted."),
        Option.number("peak_shape", "JONSWAP's gamma for that conversion.")
            .between(1, 7)
            .defaultTo(3.3),
        Option.text(
            "wave_direction",
            "The column of the waves' mean direction, in degrees clockwise from north."),
        Option.choice(
                "wave_direction_is",
                "Whether that is where they come from, or where they travel to.",
                List.of("from", "to"))
            .defaultTo("from"),
        Option.choice(
                "misalignment",
                "From the joint density of the two directions, or from their two densities as if independent, as Wilkie's Table 1 has it.",
                List.of("joint", "independent"))
            .defaultTo("joint"),
        IecTurbulence.option("By class, if no level measures it."),
        Option.number("speed_bin", "The width of the bins of wind speed.")
            .in("m/s")
            .between(0.5, 20)
            .defaultTo(2),
        Option.number("height_bin", "The width of the bins of wave height.")
            .in("m")
            .between(0.1, 10)
            .defaultTo(0.5),
        Option.integer(
                "fewest_records",
                "A bin with fewer is merged with its neighbour toward the fullest bin.")
            .between(30, 100_000)
            .defaultTo(50),
        Option.number("shear_exponent", "For one level: carries the speed to the hub.")
            .between(-1, 1),
        Units.SPEED_UNIT,
        Units.INTENSITY_UNIT,
        DateOrder.option(),
        Numbers.DECIMAL_MARK,
        Option.number(
                "missing_values",
                "Numbers that mean 'no value', beside those that are impossible, such as 99 and 999.")
            .list());
  }

  @Override
  public FittedClimate fit(Options options, Turbine turbine, RunContext context) {
    Fitted fitted =
        context.reuse(
            List.of(new Configured<>(this, options)),
            turbine,
            Fitted.class,
            () -> fitRecords(options, turbine, context));
    double[] speeds = fitted.variables().get(0).measurements().values();
    return new FittedClimate(
        new MetoceanFit(FitSettings.of(options), fitted.variables(), fitted.sea()).climate,
        Optional.of(speeds.length),
        Stats.mean(speeds),
        fitted.weibull().scale(),
        fitted.weibull().shape(),
        fitted.findings(),
        fitted.variables().stream().map(BinnedFit::measurements).toList());
  }

  private static Fitted fitRecords(Options options, Turbine turbine, RunContext context) {
    Findings.Builder findings = Findings.builder();
    Wind wind = Wind.read(WindSettings.of(options, turbine), findings);
    Sea sea = Sea.read(WaveSettings.of(options), wind, findings);
    FitSettings settings = FitSettings.of(options);
    MetoceanFit fit = new MetoceanFit(settings, MetoceanFit.fitVariables(settings, wind, sea), sea);
    fit.explain(findings);
    new MetoceanReport(fit, sea, context.seed("metocean")).add(findings);
    WeibullFit weibull =
        WeibullFit.of(wind.speed())
            .orElseThrow(
                () ->
                    options.error(
                        "levels", "the wind speed hardly varies", "Check the speed column."));
    return new Fitted(fit.variables, sea, weibull, findings.build());
  }
}
