package io.windlife.loads.table.internal;

import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.ChannelNames;
import io.windlife.api.loads.Loads;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.tables.ConditionColumns;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads one file of a load table. */
final class LoadTableReader {
  private final Options options;
  private final ConditionColumns inputs;
  private final List<String> channels;
  private final List<String> outputs;
  private final Map<String, Place> columns;

  LoadTableReader(Options options, List<Channel> channels) {
    this.options = options;
    this.channels = channels.stream().map(Channel::name).toList();
    inputs = new ConditionColumns(options);
    List<ChannelNames.Name> names = ChannelNames.of(options, channels);
    outputs = names.stream().map(ChannelNames.Name::text).toList();
    Map<String, Place> others = new LinkedHashMap<>();
    names.forEach(name -> others.put(name.text(), name.place()));
    columns = inputs.columnsWith(others);
  }

  Loads read(Path file) {
    TextTable table = TextTable.read(file, columns);
    Numbers numbers = Numbers.of(table, columns.keySet(), options.optionalText("decimal_mark"));
    Samples conditions = inputs.read(table, numbers);
    double[][] dels = numbers.require(outputs);
    for (int c = 0; c < dels.length; c++) {
      ConditionColumns.require(
          table, outputs.get(c), dels[c], del -> del >= 0, "a DEL cannot be negative");
    }
    return new Loads(conditions, new Samples(channels, dels), Findings.NONE);
  }
}
