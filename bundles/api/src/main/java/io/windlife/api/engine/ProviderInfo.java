package io.windlife.api.engine;

import io.windlife.api.option.Option;
import java.util.List;
import java.util.Optional;

/**
 * An installed provider. The version is that of its bundle.
 *
 * @param conditions the variables that a simulator takes; none for other kinds
 * @param ranking its OSGi service ranking
 * @param serves whether a study that names its type and no version gets this one
 * @param plugin the jar that it came from, if that lay in a folder of plugins
 */
public record ProviderInfo(
    String kind,
    String type,
    String bundle,
    String version,
    String description,
    List<Option> options,
    List<Option> conditions,
    int ranking,
    boolean serves,
    Optional<PluginFile> plugin) {
  public ProviderInfo {
    options = List.copyOf(options);
    conditions = List.copyOf(conditions);
  }
}
