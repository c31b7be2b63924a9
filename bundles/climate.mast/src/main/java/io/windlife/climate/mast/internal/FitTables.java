package io.windlife.climate.mast.internal;

import io.windlife.api.Wording;
import io.windlife.api.climate.Sectors;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.NormalGrid;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;

/** The tables of a mast's fit, and warnings where it departs from its records. */
record FitTables(HubRecords records, MastFit fit, Turbine turbine) {
  /** That of a composite blade, which weighs the tail of the turbulence most. */
  private static final double WOHLER_EXPONENT = 10;

  /** Beyond these ratios of fitted to recorded effective turbulence, the tail deserves a look. */
  private static final double LIGHT_TAIL = 0.9;

  private static final double HEAVY_TAIL = 1.15;

  private static final double SPEED_MISFIT = 0.05;

  /** In m/s: the usual cut-in, for a study without a turbine. */
  private static final double SLOWEST_DAMAGING = 4;

  void report(Findings.Builder findings) {
    findings.add(sectors());
    findings.add(bins());
    fit.density()
        .ifPresent(
            density ->
                findings.add(
                    ResultTable.builder(
                            "air_density",
                            Section.CLIMATE,
                            "Air density",
                            "mean [kg/m3]",
                            "sd [kg/m3]")
                        .detail()
                        .row(density.mean(), density.sd())
                        .build()));
    warnOfSpeed(findings);
    if (records.hasTurbulence()) {
      warnOfTail(findings);
    }
  }

  private ResultTable sectors() {
    ResultTable.Builder table =
        ResultTable.builder(
                "sectors",
                Section.CLIMATE,
                "Sectors",
                "sector [deg]",
                "records",
                "frequency",
                "calm_share",
                "weibull_scale [m/s]",
                "weibull_shape",
                "accepted_bins",
                "mean_slope",
                "mean_intercept [m/s]",
                "sd_slope",
                "sd_intercept [m/s]",
                "own_weibull",
                "own_extrapolation")
            .note(
                "The slopes and intercepts are those of the turbulence in Slot's eq. 1 and 2. What is not a sector's own comes from all directions together.")
            .detail();
    for (int s = 0; s < fit.sectors().size(); s++) {
      SectorFit sector = fit.sectors().get(s);
      SparseBinModel.Line mean = sector.extrapolation().turbulenceMean();
      SparseBinModel.Line sd = sector.extrapolation().turbulenceSd();
      table.row(
          records.hasSectors() ? Optional.of(Sectors.centre(s)) : Optional.empty(),
          sector.records(),
          fit.share(sector),
          sector.calmShare(),
          sector.weibull().scale(),
          sector.weibull().shape(),
          sector.acceptedBins(),
          ifTurbulent(mean::slope),
          ifTurbulent(mean::intercept),
          ifTurbulent(sd::slope),
          ifTurbulent(sd::intercept),
          sector.ownWeibull(),
          sector.ownExtrapolation());
    }
    return table.build();
  }

  private ResultTable bins() {
    ResultTable.Builder table =
        ResultTable.builder(
                "speed_bins",
                Section.CLIMATE,
                "Records and fit by wind speed",
                "wind_speed [m/s]",
                "records",
                "frequency",
                "fitted_frequency",
                "mean_turbulence [m/s]",
                "sd_turbulence [m/s]",
                "effective_turbulence [m/s]",
                "fitted_effective_turbulence [m/s]",
                "turbulence_limit [m/s]")
            .note("All directions, without wakes. The effective turbulence is for m = 10.")
            .detail();
    fit.overall()
        .bins()
        .forEach(
            (index, bin) ->
                table.row(
                    index,
                    bin.records().length,
                    (double) bin.records().length / records.size(),
                    fit.time(index),
                    ifTurbulent(bin.turbulence()::mean),
                    ifTurbulent(bin.turbulence()::sd),
                    ifTurbulent(() -> recordedEffective(bin)),
                    ifTurbulent(() -> fittedEffective(index)),
                    fit.turbulenceLimit(index)));
    return table.build();
  }

  /** Compared as a load would be that is proportional to the wind speed. */
  private void warnOfSpeed(Findings.Builder findings) {
    double recorded = 0;
    double fitted = 0;
    for (int bin = 1; bin <= fit.overall().bins().lastKey(); bin++) {
      double damage = damaging().contains(bin) ? Math.pow(bin, WOHLER_EXPONENT) : 0;
      Bin measured = fit.overall().bins().get(bin);
      recorded += measured == null ? 0 : damage * measured.records().length / records.size();
      fitted += damage * fit.time(bin);
    }
    double ratio = Math.pow(fitted / recorded, 1 / WOHLER_EXPONENT);
    if (Math.abs(ratio - 1) > SPEED_MISFIT) {
      findings.warn(
          Wording.format(
              "The Weibull fits follow the strong winds badly: at m = 10 they have %.2f times the effective speed of the records, so loads are likely too %s. See the plot of wind speed.",
              ratio, ratio > 1 ? "high" : "low"));
    }
  }

  private SpeedRange damaging() {
    return turbine.operating().orElse(new SpeedRange(SLOWEST_DAMAGING, Double.POSITIVE_INFINITY));
  }

  private void warnOfTail(Findings.Builder findings) {
    double[] ratios =
        fit.overall().bins().entrySet().stream()
            .filter(e -> e.getValue().isAccepted() && damaging().contains(e.getKey()))
            .mapToDouble(e -> fittedEffective(e.getKey()) / recordedEffective(e.getValue()))
            .filter(Double::isFinite)
            .toArray();
    double ratio = ratios.length == 0 ? 1 : Stats.median(ratios);
    if (ratio < LIGHT_TAIL || ratio > HEAVY_TAIL) {
      findings.warn(
          Wording.format(
              "At m = 10 the fitted turbulence has %.2f times the effective value of the records (median over the speed bins), so loads with a high exponent are likely too %s. Compare 'turbulence: lognormal' with 'turbulence: weibull', which has the lighter tail.",
              ratio, ratio > 1 ? "high" : "low"));
    }
  }

  private double recordedEffective(Bin bin) {
    return Stats.powerMean(Stats.pick(records.turbulence(), bin.records()), WOHLER_EXPONENT);
  }

  private double fittedEffective(int bin) {
    return Math.pow(
        fit.overSectors(
            bin,
            sector ->
                NormalGrid.mean(fit.turbulence(sector, bin), sd -> Math.pow(sd, WOHLER_EXPONENT))),
        1 / WOHLER_EXPONENT);
  }

  private OptionalDouble ifTurbulent(DoubleSupplier value) {
    return records.hasTurbulence()
        ? OptionalDouble.of(value.getAsDouble())
        : OptionalDouble.empty();
  }
}
