package io.windlife.climate.wasp.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Proposal;
import io.windlife.api.climate.Sectors;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.IecTurbulence;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Rose;
import io.windlife.numerics.probability.WeibullFit;
import io.windlife.tables.Json;
import io.windlife.tables.ResultFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** The climate {@code wasp}. */
@Component
public final class WaspClimateModel implements ClimateModel {
  @Override
  public String type() {
    return "wasp";
  }

  @Override
  public String description() {
    return "Fitted to a WAsP frequency table (.tab): twelve sectors with Weibull speed. The table has no turbulence, so a class gives it.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.files("files", "The .tab file.").required(),
        Option.number("shear_exponent", "Carries the speed to the hub, and is the site's shear.")
            .between(-1, 1),
        IecTurbulence.option("By class."));
  }

  @Override
  public FittedClimate fit(Options options, Turbine turbine, RunContext context) {
    TabFile file = TabFile.read(options.file("files").orElseThrow());
    double hub = turbine.hubHeight().orElse(file.height());
    if (hub != file.height() && !options.isGiven("shear_exponent")) {
      throw options.error(
          "files",
          "the table is for "
              + Wording.number(file.height())
              + " m and the hub is at "
              + Wording.number(hub)
              + " m",
          "Give shear_exponent.");
    }
    double[] edges =
        Vectors.times(
            Math.pow(hub / file.height(), options.optionalNumber("shear_exponent").orElse(0)),
            file.edges());
    List<Histogram> sectors =
        IntStream.range(0, Sectors.COUNT)
            .mapToObj(s -> new Histogram(edges, file.inSector(s)))
            .toList();
    Histogram all =
        new Histogram(
            edges,
            sectors.stream()
                .map(Histogram::time)
                .reduce((a, b) -> Vectors.plus(a, 1, b))
                .orElseThrow());
    WeibullFit overall =
        all.weibull()
            .orElseThrow(
                () ->
                    options.error(
                        "files",
                        "fewer than three bins of speed have any time",
                        "Give a table with finer bins."));
    List<WeibullFit> fits =
        Parallel.map(Sectors.COUNT, s -> sectors.get(s).weibull().orElse(overall));
    List<Marginal> speeds = fits.stream().map(WeibullFit::marginal).toList();

    List<ChainClimate.Link> links =
        new ArrayList<>(
            List.of(
                ChainClimate.Link.independent(
                    Variables.WIND_DIRECTION,
                    new Rose(sectors.stream().mapToDouble(Histogram::total).toArray())),
                new ChainClimate.Link(
                    Variables.WIND_SPEED, earlier -> speeds.get(Sectors.of(earlier[0])))));
    Findings.Builder findings = Findings.builder().add(WaspReport.of(sectors, fits, all));
    if (options.isGiven("turbulence")) {
      DoubleFunction<Marginal> turbulence = IecTurbulence.given(options.group("turbulence"));
      links.add(
          new ChainClimate.Link(Variables.TURBULENCE, earlier -> turbulence.apply(earlier[1])));
      findings
          .convention(IecTurbulence.SOURCE)
          .warn(
              "The turbulence is that of class "
                  + options.group("turbulence").text("class")
                  + ", and was not measured. Fatigue loads follow it closely.");
    }
    options
        .optionalNumber("shear_exponent")
        .ifPresent(
            exponent ->
                links.add(
                    ChainClimate.Link.independent(Variables.SHEAR, Marginals.constant(exponent))));
    return new FittedClimate(
        new ChainClimate(links),
        Optional.empty(),
        all.mean(),
        overall.scale(),
        overall.shape(),
        findings.build());
  }

  @Override
  public Optional<Proposal> propose(Path file) {
    if (!ResultFiles.hasEnding(file, ".tab")) {
      return Optional.empty();
    }
    TabFile table = TabFile.read(file);
    return Optional.of(
        new Proposal(
            Json.object("shear_exponent", 0.2, "turbulence", Map.of("class", "A")),
            List.of(),
            List.of(),
            table.edges().length,
            List.of(
                "The table is for "
                    + Wording.number(table.height())
                    + " m, and has no shear and no turbulence. The exponent 0.2 and class A are placeholders: give the site's.")));
  }
}
