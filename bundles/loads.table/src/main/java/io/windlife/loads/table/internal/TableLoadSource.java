package io.windlife.loads.table.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.tables.ConditionColumns;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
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
                    "The column of each channel whose name is not that of its column.")),
            ConditionColumns.OPTIONS.stream())
        .toList();
  }

  @Override
  public LoadPlan plan(
      Options options,
      List<Channel> channels,
      Turbine turbine,
      List<Site> sites,
      RunContext context) {
    LoadTableReader reader = new LoadTableReader(options, channels);
    List<Loads> parts = options.files("file").stream().map(reader::read).toList();
    return new ReadyLoads(
        new Loads(joined(parts, Loads::conditions), joined(parts, Loads::dels), Findings.NONE));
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

  private record ReadyLoads(Loads loads) implements LoadPlan {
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
