package io.windlife.api.engine;

import io.windlife.api.option.Option;
import java.util.List;

/** An installed provider. The version is that of its bundle. */
public record ProviderInfo(
    String kind,
    String type,
    String bundle,
    String version,
    String description,
    List<Option> options) {
  public ProviderInfo {
    options = List.copyOf(options);
  }
}
