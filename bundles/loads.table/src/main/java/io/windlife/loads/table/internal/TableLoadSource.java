package io.windlife.loads.table.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.DesignDensity;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.numerics.design.StatedDensity;
import io.windlife.tables.ConditionColumns;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The load source {@code table}. */
@Component
public final class TableLoadSource implements LoadSource {
  @Override
  public String type() {
    return "table";
  }

  @Override
  public String description() {
    return "A table with one row per run: its conditions, and its DELs as ranges at 1 Hz. Rows with equal conditions are seeds.";
  }

  @Override
  public List<Option> options() {
    return Stream.concat(
            Stream.of(
                Option.files("file", "The table, as delimited text. Several files are joined.")
                    .required(),
                ChannelNames.option(
                    "The column of each channel, or of a statistic such as GenPwr_mean, whose name is not that of its column."),
                StatedDensity.OPTION),
            ConditionColumns.OPTIONS.stream())
        .toList();
  }

  @Override
  public LoadPlan plan(Options options, LoadRequest request, RunContext context) {
    LoadTableReader reader = new LoadTableReader(options, request);
    List<Loads> parts = options.files("file").stream().map(reader::read).toList();
    Samples conditions = joined(parts, Loads::conditions);
    Map<String, double[]> statistics =
        request.statistics().stream()
            .collect(
                Collectors.toMap(
                    Statistic::name,
                    own ->
                        parts.stream()
                            .flatMapToDouble(part -> Arrays.stream(part.statistic(own)))
                            .toArray()));
    return new ReadyLoads(
        new Loads(conditions, joined(parts, Loads::dels), statistics, Findings.NONE),
        StatedDensity.of(options, conditions));
  }

  private static Samples joined(List<Loads> parts, Function<Loads, Samples> side) {
    List<String> names = side.apply(parts.get(0)).names();
    return new Samples(
        names,
        names.stream()
            .map(
                name ->
                    parts.stream()
                        .flatMapToDouble(part -> Arrays.stream(side.apply(part).column(name)))
                        .toArray())
            .toArray(double[][]::new));
  }

  private record ReadyLoads(Loads loads, Optional<StatedDensity> stated) implements LoadPlan {
    @Override
    public Optional<DesignDensity> density() {
      return stated.map(DesignDensity.class::cast);
    }

    @Override
    public Findings findings() {
      return stated.map(StatedDensity::findings).orElse(Findings.NONE);
    }

    @Override
    public Samples conditions() {
      return loads.conditions();
    }

    @Override
    public double estimatedSeconds() {
      return 0;
    }

    @Override
    public Loads produce(RunContext context) {
      return loads;
    }
  }
}
