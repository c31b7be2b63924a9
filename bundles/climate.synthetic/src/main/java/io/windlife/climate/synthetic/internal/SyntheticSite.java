package io.windlife.climate.synthetic.internal;

import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Sectors;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.probability.ChainClimate;
import io.windlife.numerics.probability.Marginal;
import io.windlife.numerics.probability.Marginals;
import io.windlife.numerics.probability.Rose;
import io.windlife.numerics.probability.Sobol;
import io.windlife.numerics.probability.WeibullFit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One made-up site, with the chain of Slot et al. 2020, Table 1, and the terrains of its Table 2.
 */
final class SyntheticSite {
  /** Every site has this main direction, so that one list of neighbours suits them all. */
  private static final double MAIN_DIRECTION = 270;

  private static final double DENSITY_SD = 0.03;
  private static final int SUMMARY_POINTS = 1 << 11;

  private enum Terrain {
    FLAT(0, 0),
    HILLY(6, 0.015),
    STEEP(12, 0.03);

    final double inflowAngle;
    final double addedIntensity;

    Terrain(double inflowAngle, double addedIntensity) {
      this.inflowAngle = inflowAngle;
      this.addedIntensity = addedIntensity;
    }
  }

  private final Terrain terrain;
  private final double meanSpeed;
  private final double shape;
  private final double intensity;
  private final double turbulenceSd;
  private final double shear;
  private final double shearSpread;
  private final double density;
  private final double[] shares = new double[Sectors.COUNT];
  private final double[] roughness = new double[Sectors.COUNT];
  private final List<Marginal> speeds;

  SyntheticSite(Options options, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    // Of the paper's 99 sites, 62 are flat, 27 hilly and 10 steep.
    int rank = random.nextInt(99);
    terrain = rank < 62 ? Terrain.FLAT : rank < 89 ? Terrain.HILLY : Terrain.STEEP;
    meanSpeed = draw(options, "mean_wind_speed", random);
    shape = random.nextDouble(1.7, 2.6);
    intensity = draw(options, "reference_intensity", random) + terrain.addedIntensity;
    turbulenceSd = intensity * random.nextDouble(1.2, 2.4);
    shear = draw(options, "mean_shear", random);
    shearSpread = random.nextDouble(0.5, 1);
    density = draw(options, "mean_air_density", random);
    double concentration = random.nextDouble(0.3, 1.5);
    double[] strength = new double[Sectors.COUNT];
    for (int s = 0; s < Sectors.COUNT; s++) {
      double facing = Math.cos(Math.toRadians(Sectors.centre(s) - MAIN_DIRECTION));
      shares[s] = Math.exp(concentration * facing + random.nextDouble(-0.2, 0.2));
      strength[s] = 1 + 0.15 * facing + random.nextDouble(-0.05, 0.05);
      roughness[s] = random.nextDouble(0.9, 1.1);
    }
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, s -> shares[s] / total);
    double meanStrength =
        IntStream.range(0, Sectors.COUNT).mapToDouble(s -> shares[s] * strength[s]).sum();
    speeds =
        Arrays.stream(strength)
            .mapToObj(own -> Marginals.weibullByMean(meanSpeed * own / meanStrength, shape))
            .toList();
  }

  FittedClimate fitted() {
    Climate climate =
        new ChainClimate(
            List.of(
                ChainClimate.Link.independent(Variables.WIND_DIRECTION, new Rose(shares)),
                new ChainClimate.Link(
                    Variables.WIND_SPEED, earlier -> speeds.get(Sectors.of(earlier[0]))),
                new ChainClimate.Link(
                    Variables.TURBULENCE,
                    earlier -> Marginals.lognormal(meanTurbulence(earlier), turbulenceSd)),
                new ChainClimate.Link(Variables.SHEAR, this::shear),
                ChainClimate.Link.independent(
                    Variables.AIR_DENSITY, Marginals.normal(density, DENSITY_SD)),
                ChainClimate.Link.independent(
                    Variables.INFLOW_ANGLE, Marginals.constant(terrain.inflowAngle))));
    WeibullFit weibull =
        WeibullFit.of(climate.fromNormal(Sobol.normal(2, SUMMARY_POINTS, 0)).column(1))
            .orElseThrow();
    Findings findings =
        Findings.builder()
            .convention(
                "Sites marked synthetic are made up from the study's seed, and describe no real place.")
            .add(
                ResultTable.builder(
                        "synthetic_sites",
                        Section.CLIMATE,
                        "Synthetic sites",
                        "terrain",
                        "reference_intensity",
                        "turbulence_sd [m/s]",
                        "mean_shear",
                        "mean_air_density [kg/m3]",
                        "inflow_angle [deg]")
                    .detail()
                    .row(
                        terrain.name().toLowerCase(Locale.ROOT),
                        intensity,
                        turbulenceSd,
                        shear,
                        density,
                        terrain.inflowAngle)
                    .build())
            .build();
    return new FittedClimate(
        climate, Optional.empty(), meanSpeed, weibull.scale(), weibull.shape(), findings);
  }

  private double meanTurbulence(double[] earlier) {
    return intensity * roughness[Sectors.of(earlier[0])] * (0.75 * earlier[1] + 3.8);
  }

  /** Well-mixed air has less shear. The spread falls with the speed, as in Slot eq. 3. */
  private Marginal shear(double[] earlier) {
    double mixing = Math.tanh((earlier[2] - meanTurbulence(earlier)) / (2 * turbulenceSd));
    return Marginals.normal(shear - 0.06 * mixing, shearSpread / Math.max(3, earlier[1]));
  }

  private static double draw(Options options, String key, SplittableRandom random) {
    Options range = options.group(key);
    if (range.number("min") > range.number("max")) {
      throw options.error(
          key,
          "min is "
              + Wording.number(range.number("min"))
              + ", which is above the max of "
              + Wording.number(range.number("max")),
          "Give both, min first.");
    }
    return range.number("min") + random.nextDouble() * (range.number("max") - range.number("min"));
  }
}
