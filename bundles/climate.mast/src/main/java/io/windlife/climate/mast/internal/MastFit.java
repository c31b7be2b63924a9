package io.windlife.climate.mast.internal;

import io.windlife.api.Variables;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Sectors;
import io.windlife.api.result.Findings;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Normal;
import io.windlife.numerics.probability.Rose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The joint distribution of Slot's Table 1.
 *
 * @param sectors twelve, or only the overall fit if the mast has no vane
 */
record MastFit(
    HubRecords records,
    SectorFit overall,
    List<SectorFit> sectors,
    boolean weibullTurbulence,
    Optional<TurbulenceLimit> limit,
    OptionalDouble shearExponent,
    Optional<Bin.Moments> density) {
  /** A sector that borrows its fits is worth a warning from this share of the time. */
  private static final double NOTABLE_SHARE = 0.01;

  static MastFit of(HubRecords records, Mast mast, FitSettings settings) {
    SectorFit overall = SectorFit.overall(records, mast.keys().place("levels"));
    List<SectorFit> sectors =
        records.hasSectors()
            ? Parallel.map(Sectors.COUNT, s -> SectorFit.of(records, records.inSector(s), overall))
            : List.of(overall);
    Optional<TurbulenceLimit> limit =
        records.hasTurbulence() && settings.limitedTurbulence()
            ? Optional.of(TurbulenceLimit.of(records, overall.extrapolation()))
            : Optional.empty();
    double[] densities = Stats.finite(records.density());
    if (mast.density().isPresent() && densities.length < Bin.FEWEST_RECORDS) {
      throw mast.keys()
          .error(
              "density",
              "only " + densities.length + " records have an air density",
              "Check the column, or give air_density under the site's 'fixed' instead.");
    }
    return new MastFit(
        records,
        overall,
        sectors,
        settings.weibullTurbulence(),
        limit,
        mast.profile().shearExponent(),
        Optional.of(densities).filter(all -> all.length > 0).map(Bin.Moments::of));
  }

  double share(SectorFit sector) {
    return (double) sector.records() / records.size();
  }

  /** The distribution of the ambient turbulence. */
  Marginal turbulence(SectorFit sector, double speed) {
    Bin.Moments moments = sector.turbulence(speed);
    if (moments.mean() <= 0) {
      return Marginals.constant(0);
    }
    Marginal whole =
        weibullTurbulence
            ? Marginals.weibullByMoments(moments.mean(), moments.sd())
            : Marginals.lognormal(moments.mean(), moments.sd());
    return limit.isPresent() ? limit.get().apply(whole, speed) : whole;
  }

  /** In m/s; empty if the distribution has no upper end. */
  OptionalDouble turbulenceLimit(double speed) {
    return limit.stream().mapToDouble(upper -> upper.at(speed)).findFirst();
  }

  /** The share of all time that lies in a speed bin, by the fit. */
  double time(int bin) {
    return sectors.stream().mapToDouble(sector -> time(sector, bin)).sum();
  }

  private double time(SectorFit sector, int bin) {
    Marginal speed = sector.speed();
    return share(sector)
        * (Normal.cdf(-(bin == 0 ? Double.NEGATIVE_INFINITY : speed.toNormal(bin - 0.5)))
            - Normal.cdf(-speed.toNormal(bin + 0.5)));
  }

  /** The mean of a quantity over the sectors, each weighted by its time in a speed bin. */
  double overSectors(int bin, ToDoubleFunction<SectorFit> quantity) {
    return sectors.stream().mapToDouble(s -> time(s, bin) * quantity.applyAsDouble(s)).sum()
        / Math.max(Double.MIN_NORMAL, time(bin));
  }

  Climate climate() {
    List<ChainClimate.Link> links = new ArrayList<>();
    if (records.hasSectors()) {
      links.add(
          ChainClimate.Link.independent(
              Variables.WIND_DIRECTION,
              new Rose(sectors.stream().mapToDouble(this::share).toArray())));
    }
    int speed = links.size();
    Function<double[], SectorFit> sector =
        earlier -> sectors.get(speed == 0 ? 0 : Sectors.of(earlier[0]));
    links.add(
        new ChainClimate.Link(Variables.WIND_SPEED, earlier -> sector.apply(earlier).speed()));
    if (records.hasTurbulence()) {
      links.add(
          new ChainClimate.Link(
              Variables.TURBULENCE, earlier -> turbulence(sector.apply(earlier), earlier[speed])));
    }
    if (records.hasShear()) {
      links.add(
          new ChainClimate.Link(
              Variables.SHEAR, earlier -> shear(sector.apply(earlier), earlier, speed)));
    }
    shearExponent.ifPresent(
        exponent ->
            links.add(
                ChainClimate.Link.independent(Variables.SHEAR, Marginals.constant(exponent))));
    density.ifPresent(
        moments ->
            links.add(
                ChainClimate.Link.independent(
                    Variables.AIR_DENSITY, Marginals.normal(moments.mean(), moments.sd()))));
    return new ChainClimate(links);
  }

  private Marginal shear(SectorFit sector, double[] earlier, int speed) {
    double rank =
        records.hasTurbulence()
            ? Normal.cdf(turbulence(sector, earlier[speed]).toNormal(earlier[speed + 1]))
            : 0;
    Bin.Moments moments =
        sector.shear(earlier[speed], Math.min(Bin.QUINTILES - 1, (int) (rank * Bin.QUINTILES)));
    return Marginals.normal(moments.mean(), moments.sd());
  }

  void explain(Findings.Builder findings) {
    findings.convention(
        "A mast climate follows Slot et al. 2020, section 2.1: bins of 1 m/s with at least 50 records use their own moments, and the others use eq. 1 to 3. A sector with fewer than three such bins, or whose turbulence falls with wind speed, takes eq. 1 to 3 from all directions together; one with fewer than 50 records takes its Weibull fit from there too.");
    findings.convention(
        "Calms are kept. Speeds of exactly zero are left out of the Weibull fit, and keep their share of the time. Speed is carried to the hub from the nearest level by a power law, and its standard deviation is taken as unchanged. No long-term correction is made.");
    if (limit.isPresent()) {
      findings.convention(
          "The turbulence of a mast is cut off 20 % above the envelope of its records, as Slot's is at the edge of the measured domain. An unbounded lognormal tail would put most of a blade's damage at turbulence that never occurs.");
    }
    if (!records.hasTurbulence() && !records.hasShear()) {
      return;
    }
    if (!overall.ownExtrapolation()) {
      findings.warn(
          "Fewer than three speed bins have 50 records, so turbulence and shear are drawn through groups of neighbouring speeds. These data are too few for a design.");
    } else if (records.hasSectors()) {
      List<String> borrowing =
          IntStream.range(0, Sectors.COUNT)
              .filter(
                  s -> !sectors.get(s).ownExtrapolation() && share(sectors.get(s)) >= NOTABLE_SHARE)
              .mapToObj(s -> Integer.toString(Sectors.centre(s)))
              .toList();
      if (!borrowing.isEmpty()) {
        findings.warn(
            "The sectors at "
                + String.join(", ", borrowing)
                + " degrees have too few full speed bins, or turbulence that falls with speed. Their thin bins take turbulence and shear from all directions together.");
      }
    }
  }
}
