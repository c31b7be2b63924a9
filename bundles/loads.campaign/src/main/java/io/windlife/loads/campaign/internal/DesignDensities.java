package io.windlife.loads.campaign.internal;

import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.loads.DesignDensity;
import io.windlife.numerics.probability.SiteDensity;
import io.windlife.numerics.probability.WithinSpeeds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** The densities of the designs that have one. Each regime of speed has its share of the points. */
final class DesignDensities {
  private DesignDensities() {}

  /** Of points that fill the regions evenly. */
  record Filling(List<String> names, List<Region> regions, double[] shares)
      implements DesignDensity {
    @Override
    public List<String> variables() {
      Region first = regions.get(0);
      List<Region.Interval> middle =
          first.intervals(0.5 * (first.speeds().low() + first.speeds().high()));
      return IntStream.range(0, names.size())
          .filter(j -> middle.get(j).low() < middle.get(j).high())
          .mapToObj(names::get)
          .toList();
    }

    @Override
    public double[] at(Samples points, Collection<String> chosen) {
      Samples selected = points.select(names);
      double[] density = new double[points.size()];
      for (int r = 0; r < regions.size(); r++) {
        for (int i : regions.get(r).speeds().indicesIn(selected.column(0))) {
          double[] point = selected.point(i);
          density[i] = shares[r];
          for (String name : chosen) {
            Region.Interval interval = regions.get(r).bounds().get(names.indexOf(name)).at(point);
            density[i] /= interval.high() - interval.low();
          }
        }
      }
      return density;
    }
  }

  /** Of points that the sites gave in turn. */
  record OfSites(List<String> names, List<Site> sites, List<SpeedRange> regimes, double[] shares)
      implements DesignDensity {
    @Override
    public List<String> variables() {
      List<String> random = new ArrayList<>(names);
      sites.forEach(
          site ->
              random.retainAll(new SiteDensity(site.climate(), names, regimes.get(0)).random()));
      return random;
    }

    @Override
    public double[] at(Samples points, Collection<String> chosen) {
      double[] density = new double[points.size()];
      for (Site site : sites) {
        double[] ofSite = new SiteDensity(site.climate(), chosen, regimes.get(0)).at(points);
        for (int r = 0; r < regimes.size(); r++) {
          double scale =
              shares[r] / sites.size() / new WithinSpeeds(site.climate(), regimes.get(r)).share();
          for (int i : regimes.get(r).indicesIn(points.column(Variables.WIND_SPEED))) {
            density[i] += scale * ofSite[i];
          }
        }
      }
      return density;
    }
  }
}
