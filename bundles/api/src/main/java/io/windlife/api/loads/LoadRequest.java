package io.windlife.api.loads;

import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import java.util.List;

/**
 * What a study wants of a load source.
 *
 * @param statistics each with a name of its own
 * @param sites the conditions that a source of new runs should cover
 */
public record LoadRequest(
    List<Channel> channels, List<Statistic> statistics, Turbine turbine, List<Site> sites) {
  public LoadRequest {
    channels = List.copyOf(channels);
    statistics = List.copyOf(statistics);
    sites = List.copyOf(sites);
  }
}
