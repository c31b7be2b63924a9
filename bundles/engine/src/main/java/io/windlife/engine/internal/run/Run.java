package io.windlife.engine.internal.run;

import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Store;
import io.windlife.api.engine.Execution;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.option.Configured;
import io.windlife.api.option.ProviderLookup;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.engine.internal.providers.Lease;
import io.windlife.engine.internal.store.Digests;
import io.windlife.engine.internal.store.FolderStore;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Dense;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** One call of the engine: its providers, its seed, and the record that becomes its provenance. */
public final class Run implements RunContext {
  private final Lease providers;
  private final Execution execution;
  private final String version;
  private final Instant started = Instant.now();
  private final Map<Path, String> hashes = new LinkedHashMap<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final Map<String, Long> counts = new TreeMap<>();
  private final Optional<StoredFits> fits;
  private long seed = 1;

  public Run(Lease providers, Execution execution, String version) {
    this.providers = providers;
    this.execution = execution;
    this.version = version;
    fits = execution.store().map(root -> new StoredFits(root, this));
  }

  public Lease providers() {
    return providers;
  }

  public int threads() {
    return execution.threads();
  }

  /** Before any provider is called. */
  public void setSeed(long value) {
    seed = value;
  }

  @Override
  public long seed(String stream) {
    return ByteBuffer.wrap(Digests.bytes(seed + "/" + stream)).getLong();
  }

  @Override
  public Progress progress(String title, int steps) {
    Parallel.stopIfCancelled();
    Progress shown = execution.progress().apply(title, steps);
    return new Progress() {
      @Override
      public void step() {
        Parallel.stopIfCancelled();
        shown.step();
      }

      @Override
      public void close() {
        shown.close();
      }
    };
  }

  @Override
  public <P extends Provider> List<P> providers(Class<P> service, Predicate<P> test) {
    return providers.matching(service, test, Place.of("the installed providers"));
  }

  @Override
  public String recordInputs(List<Path> files) {
    List<String> digests = Parallel.map(files.size(), i -> Digests.of(files.get(i)));
    synchronized (this) {
      for (int i = 0; i < files.size(); i++) {
        hashes.put(files.get(i), digests.get(i));
      }
    }
    return Digests.of(digests.toString());
  }

  /** The files that were recorded. */
  public synchronized List<Path> inputs() {
    return List.copyOf(hashes.keySet());
  }

  @Override
  public synchronized void recordCount(String name, long count) {
    counts.merge(name, count, Long::sum);
  }

  @Override
  public String identity(Provider provider) {
    return providers.identity(provider);
  }

  @Override
  public ProviderLookup lookup() {
    return providers;
  }

  @Override
  public Store store() {
    return execution.store().<Store>map(FolderStore::new).orElse(Store.NONE);
  }

  @Override
  public <T extends Record> T reuse(
      List<Configured<?>> makers, Record input, Class<T> type, Supplier<T> work) {
    return fits.map(stored -> stored.reuse(makers, input, type, work)).orElseGet(work);
  }

  /** Call it once the input has passed its checks. */
  public void startKeepingFits() {
    fits.ifPresent(StoredFits::startKeeping);
  }

  public <T> T timed(String step, Supplier<T> work) {
    Parallel.stopIfCancelled();
    long start = System.nanoTime();
    T result = work.get();
    seconds.put(
        step,
        Math.round(1e3 * seconds.getOrDefault(step, 0.0) + (System.nanoTime() - start) / 1e6)
            / 1e3);
    return result;
  }

  public Results results(String title, Findings.Builder findings) {
    if (!Dense.best().isVectorised()) {
      findings.warn(
          "The JVM's vector module is absent, so surrogates are fitted several times more slowly. Start Java with --add-modules jdk.incubator.vector.");
    }
    providers.warnings().forEach(findings::warn);
    seconds.put("total", Duration.between(started, Instant.now()).toMillis() / 1e3);
    Map<String, Object> provenance = new LinkedHashMap<>();
    provenance.put("version", version);
    provenance.put("started", started.truncatedTo(ChronoUnit.SECONDS).toString());
    provenance.put("seed", seed);
    provenance.put("java", Runtime.version().toString());
    provenance.put("kernels", Dense.best().name());
    provenance.put("threads", execution.threads());
    provenance.put(
        "inputs",
        hashes.entrySet().stream()
            .map(e -> new TreeMap<>(Map.of("file", e.getKey().toString(), "sha256", e.getValue())))
            .toList());
    provenance.put("providers", providers.used().stream().map(Run::record).toList());
    if (!counts.isEmpty()) {
      provenance.put("counts", counts);
    }
    provenance.put("timings", seconds);
    return new Results(title, findings.build(), inputs(), provenance);
  }

  /** A plugin may be rebuilt under one version, so its jar's hash tells which one it was. */
  private static Map<String, String> record(ProviderInfo provider) {
    Map<String, String> record =
        new TreeMap<>(
            Map.of(
                "kind",
                provider.kind(),
                "type",
                provider.type(),
                "bundle",
                provider.bundle(),
                "version",
                provider.version()));
    provider.plugin().ifPresent(plugin -> record.put("sha256", plugin.sha256()));
    return record;
  }
}
