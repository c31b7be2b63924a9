package io.windlife.testkit;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Store;
import io.windlife.api.option.Node;
import io.windlife.api.option.Options;
import io.windlife.api.option.ProviderLookup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Run contexts for tests. They show no progress. */
public final class Contexts {
  private Contexts() {}

  /** With a store of its own, in memory. */
  public static RunContext seeded(long seed, Provider... installed) {
    return new Seeded(
        seed, new MemoryStore(new ConcurrentHashMap<>(), Optional.empty()), List.of(installed));
  }

  /** The same, with a folder for the files that providers keep beside the store. */
  public static RunContext storingIn(Path folder, Provider... installed) {
    return new Seeded(
        1, new MemoryStore(new ConcurrentHashMap<>(), Optional.of(folder)), List.of(installed));
  }

  /** Binds a provider's options, which may name the installed providers. */
  public static Options options(Provider provider, Map<String, ?> values, RunContext context) {
    return Options.bind(
        provider.options(),
        Node.of(Place.of(provider.type()), values),
        Path.of(""),
        context.lookup());
  }

  private record MemoryStore(Map<String, String> entries, Optional<Path> folder) implements Store {
    @Override
    public Optional<String> get(String key) {
      return Optional.ofNullable(entries.get(key));
    }

    @Override
    public void put(String key, String value) {
      entries.put(key, value);
    }
  }

  private record Seeded(long root, Store store, List<Provider> installed) implements RunContext {
    @Override
    public long seed(String stream) {
      return new SplittableRandom(root * 1_000_003 + stream.hashCode()).nextLong();
    }

    @Override
    public Progress progress(String title, int steps) {
      return Progress.NONE;
    }

    @Override
    public <P extends Provider> List<P> providers(Class<P> service, Predicate<P> test) {
      return installed.stream()
          .filter(service::isInstance)
          .map(service::cast)
          .filter(test)
          .toList();
    }

    @Override
    public String recordInputs(List<Path> files) {
      StringBuilder hashes = new StringBuilder();
      for (Path file : files) {
        try {
          hashes.append(UUID.nameUUIDFromBytes(Files.readAllBytes(file)));
        } catch (IOException e) {
          throw InputException.unreadable(file, e);
        }
      }
      return hashes.toString();
    }

    @Override
    public ProviderLookup lookup() {
      return (service, type, place) ->
          providers(service, found -> found.type().equals(type)).get(0);
    }

    @Override
    public void recordCount(String name, long count) {}

    @Override
    public String identity(Provider provider) {
      return provider.getClass().getName();
    }
  }
}
