package io.windlife.api.engine;

import io.windlife.api.option.Option;
import java.util.List;

/**
 * An installed provider. The version is that of its bundle.
 *
 * @param conditions the variables that a simulator takes; none for other kinds
 */
public record ProviderInfo(
    String kind,
    String type,
    String bundle,
    String version,
    String description,
    List<Option> options,
    List<Option> conditions) {
  public ProviderInfo {
    options = List.copyOf(options);
    conditions = List.copyOf(conditions);
  }
}
