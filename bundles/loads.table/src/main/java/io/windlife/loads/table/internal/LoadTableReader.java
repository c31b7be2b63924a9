package io.windlife.loads.table.internal;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.tables.ConditionColumns;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads one file of a load table. */
final class LoadTableReader {
  private final Options options;
  private final ConditionColumns inputs;
  private final List<String> channels;
  private final List<String> statistics;
  private final Map<String, ChannelNames.Name> outputs;
  private final Map<String, Place> columns;

  LoadTableReader(Options options, LoadRequest request) {
    this.options = options;
    channels = request.channels().stream().map(Channel::name).toList();
    statistics = request.statistics().stream().map(Statistic::name).toList();
    inputs = new ConditionColumns(options);
    outputs = ChannelNames.ofColumns(options, request);
    Map<String, Place> others = new LinkedHashMap<>();
    outputs.values().forEach(name -> others.put(name.text(), name.place()));
    columns = inputs.columnsWith(others);
  }

  Loads read(Path file) {
    TextTable table = TextTable.read(file, columns);
    Numbers numbers = Numbers.of(table, columns.keySet(), options.optionalText("decimal_mark"));
    Samples conditions = inputs.read(table, numbers);
    double[][] dels = numbers.require(channels.stream().map(this::column).toList());
    for (int c = 0; c < dels.length; c++) {
      ConditionColumns.require(
          table, column(channels.get(c)), dels[c], del -> del >= 0, "a DEL cannot be negative");
    }
    Map<String, double[]> figures = new HashMap<>();
    for (String name : statistics) {
      double[] values = numbers.require(column(name));
      ConditionColumns.requirePresent(table, column(name), values);
      figures.put(name, values);
    }
    return new Loads(conditions, new Samples(channels, dels), figures, Findings.NONE);
  }

  private String column(String output) {
    return Objects.requireNonNull(outputs.get(output)).text();
  }
}
