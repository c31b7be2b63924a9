package io.windlife.dropins.internal;

import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.PluginHost;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;

/**
 * Which plugins each run sees. Every swap starts a generation. A plugin that has left one is taken
 * away once no earlier generation is held.
 */
final class Generations {
  private final Function<Bundle, CompletableFuture<Void>> remover;

  /** How many hold each generation. */
  private final SortedMap<Long, Integer> holds = new TreeMap<>();

  /** With the first generation that lacks each. */
  private final Map<Plugin, Long> leaving = new LinkedHashMap<>();

  private long generation;
  private List<Plugin> serving = List.of();
  private List<PluginFile> refused = List.of();

  Generations(Function<Bundle, CompletableFuture<Void>> remover) {
    this.remover = remover;
  }

  /** In one step, so that no run sees a part of a swap. */
  synchronized void publish(List<Plugin> nowServing, List<PluginFile> nowRefused) {
    generation++;
    serving.stream()
        .filter(plugin -> !nowServing.contains(plugin))
        .forEach(plugin -> leaving.put(plugin, generation));
    serving = List.copyOf(nowServing);
    refused = List.copyOf(nowRefused);
    removeUnheld();
  }

  /** The functions say what a plugin's components wait for, and whether a bundle is a plugin. */
  synchronized PluginHost.Hold hold(Function<Bundle, String> waiting, LongPredicate isPlugin) {
    long held = generation;
    holds.merge(held, 1, Integer::sum);
    Map<Long, Plugin> leased =
        serving.stream().collect(Collectors.toMap(Plugin::id, plugin -> plugin));
    List<PluginFile> others =
        Stream.concat(
                refused.stream(),
                leaving.keySet().stream()
                    .map(plugin -> plugin.jar().describe(PluginFile.State.LEAVING, "")))
            .toList();
    AtomicBoolean open = new AtomicBoolean(true);
    return new PluginHost.Hold() {
      @Override
      public boolean admits(long bundleId) {
        return leased.containsKey(bundleId) || !isPlugin.test(bundleId);
      }

      @Override
      public Optional<PluginFile> origin(long bundleId) {
        return Optional.ofNullable(leased.get(bundleId))
            .map(plugin -> plugin.jar().describe(PluginFile.State.SERVING, ""));
      }

      @Override
      public List<String> dependencies(long bundleId) {
        return Stream.ofNullable(leased.get(bundleId))
            .flatMap(plugin -> plugin.dependencies().values().stream())
            .sorted()
            .toList();
      }

      @Override
      public List<PluginFile> files() {
        return Stream.concat(
                leased.values().stream()
                    .map(
                        plugin ->
                            plugin
                                .jar()
                                .describe(
                                    PluginFile.State.SERVING, waiting.apply(plugin.bundle()))),
                others.stream())
            .sorted(Comparator.comparing(PluginFile::file).thenComparing(PluginFile::state))
            .toList();
      }

      @Override
      public void close() {
        if (open.getAndSet(false)) {
          release(held);
        }
      }
    };
  }

  private synchronized void release(long held) {
    holds.computeIfPresent(held, (unused, count) -> count == 1 ? null : count - 1);
    removeUnheld();
  }

  private void removeUnheld() {
    long oldest = holds.isEmpty() ? generation : holds.firstKey();
    List<Plugin> free =
        leaving.entrySet().stream()
            .filter(entry -> entry.getValue() <= oldest)
            .map(Map.Entry::getKey)
            .toList();
    for (Plugin plugin : free) {
      leaving.remove(plugin);
      var unused = remover.apply(plugin.bundle());
    }
  }
}
