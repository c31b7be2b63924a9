package io.windlife.climate.metocean.internal;

import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Measurements;
import io.windlife.api.option.Range;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Stats;
import io.windlife.numerics.fitting.BinnedFit;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.IecTurbulence;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.tables.shared.records.Quantity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The chain: wind speed, wave height, peak period, and then any turbulence and misalignment. */
final class MetoceanFit {
  /**
   * Measured turbulence is cut off at this multiple of its greatest record, since a lognormal tail
   * would hold most of a blade's damage.
   */
  private static final double TURBULENCE_MARGIN = 1.2;

  /** A last bin that reaches further than this many widths hides how the sea grows in a storm. */
  private static final int WIDE_BIN = 4;

  /** Those that are fitted in bins, in the order of the chain. */
  final List<BinnedFit> variables;

  final Optional<Misalignment> misalignment;
  final Climate climate;

  private final FitSettings settings;
  private final List<ChainClimate.Link> links = new ArrayList<>();

  /** The variables are those of {@link #fitVariables}. */
  MetoceanFit(FitSettings settings, List<BinnedFit> variables, Sea sea) {
    this.settings = settings;
    this.variables = variables;
    variables.forEach(this::link);
    settings
        .classTurbulence()
        .ifPresent(
            byClass ->
                links.add(
                    new ChainClimate.Link(
                        Variables.TURBULENCE, earlier -> byClass.apply(earlier[0]))));
    misalignment =
        settings.hasDirections() ? Optional.of(new Misalignment(settings, sea)) : Optional.empty();
    misalignment.ifPresent(
        angles ->
            links.add(
                new ChainClimate.Link(
                    Variables.MISALIGNMENT,
                    earlier -> angles.at(earlier[0], earlier[1], earlier[2]))));
    climate = new ChainClimate(links);
  }

  static List<BinnedFit> fitVariables(FitSettings settings, Wind wind, Sea sea) {
    List<BinnedFit> fits = new ArrayList<>();
    fits.add(
        BinnedFit.of(
            new Measurements(
                Variables.WIND_SPEED,
                wind.speed(),
                Optional.empty(),
                Records.possible(Quantity.SPEED)),
            settings.keys().place("levels")));
    fits.add(
        BinnedFit.of(
            binned(
                settings,
                Variables.WAVE_HEIGHT,
                sea.height(),
                Variables.WIND_SPEED,
                sea.windSpeed(),
                Records.possible(Quantity.WAVE_HEIGHT)),
            settings.keys().place("wave_height")));
    fits.add(
        BinnedFit.of(
            binned(
                settings,
                Variables.WAVE_PERIOD,
                sea.period(),
                Variables.WAVE_HEIGHT,
                sea.height(),
                Records.possible(Quantity.WAVE_PERIOD)),
            settings.keys().place("wave_period")));
    if (wind.turbulence().length > 0) {
      double[] known = Stats.finite(wind.turbulence());
      if (known.length < Records.FEWEST) {
        throw settings
            .keys()
            .error(
                "levels",
                "only " + known.length + " records have a turbulence",
                "Check the column, or give 'turbulence' by class.");
      }
      Range possible =
          new Range(
              0,
              Math.min(Records.possible(Quantity.SD).max(), TURBULENCE_MARGIN * Stats.max(known)),
              true);
      fits.add(
          BinnedFit.of(
              binned(
                  settings,
                  Variables.TURBULENCE,
                  wind.turbulence(),
                  Variables.WIND_SPEED,
                  wind.speed(),
                  possible),
              settings.keys().place("levels")));
    }
    return fits;
  }

  private static Measurements binned(
      FitSettings settings,
      String variable,
      double[] values,
      String parent,
      double[] given,
      Range possible) {
    int[] known =
        IntStream.range(0, values.length)
            .filter(i -> Double.isFinite(values[i] + given[i]))
            .toArray();
    double width = parent.equals(Variables.WIND_SPEED) ? settings.speedBin() : settings.heightBin();
    return new Measurements(
        variable,
        Stats.pick(values, known),
        Optional.of(
            new Measurements.Bins(
                parent, Stats.pick(given, known), width, settings.fewestRecords())),
        possible);
  }

  private void link(BinnedFit fit) {
    Measurements measurements = fit.measurements();
    int parent =
        measurements
            .given()
            .map(
                bins ->
                    links.stream()
                        .map(ChainClimate.Link::variable)
                        .toList()
                        .indexOf(bins.variable()))
            .orElse(0);
    List<Marginal> best =
        fit.bins().stream().map(bin -> Marginals.tabulated(bin.fits().get(0).marginal())).toList();

    links.add(
        new ChainClimate.Link(
            measurements.variable(), earlier -> best.get(fit.binning().binOf(earlier[parent]))));
  }

  void explain(Findings.Builder findings) {
    if (settings.classTurbulence().isPresent()) {
      findings.convention(IecTurbulence.SOURCE);
    }
    findings.convention(
        "A met-ocean climate follows Hübler et al. 2020, section 2. In each bin six families are fitted by maximum likelihood, and the best by the chi-squared test is cut to the values that are possible. From each end toward the fullest bin, a bin with too few records takes in the next. The last bin stands for all higher values. No long-term correction is made.");
    misalignment.ifPresent(
        unused ->
            findings.convention(
                "Misalignment is the angle from the wind's direction to the waves', anticlockwise. "
                    + (settings.jointDirections()
                        ? "It comes from the joint kernel density of the two, in bins of wind speed."
                        : "The two directions are taken as independent, as in Wilkie's Table 1, which spreads it wider than the records.")));
    for (BinnedFit fit : variables) {
      int last = fit.binning().size() - 1;
      fit.measurements()
          .given()
          .filter(
              bins ->
                  Stats.max(bins.values()) - Math.max(0, fit.binning().low(last))
                      > WIDE_BIN * bins.width())
          .ifPresent(
              bins ->
                  findings.warn(
                      "One distribution stands for "
                          + fit.describe(last)
                          + " up to "
                          + Wording.number(Stats.max(bins.values()))
                          + " "
                          + Variables.unit(bins.variable())
                          + ", since the records there are few."));
    }
  }
}
