package io.windlife.engine.internal;

import io.windlife.api.InputException;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.engine.Execution;
import io.windlife.api.result.Findings;
import io.windlife.api.result.Results;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Dense;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** One call of the engine: its providers, its seed, and the record that becomes its provenance. */
final class Run implements RunContext {
  private final Lease providers;
  private final Execution execution;
  private final String version;
  private final Instant started = Instant.now();
  private final Map<Path, String> hashes = new LinkedHashMap<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private long seed = 1;

  Run(Lease providers, Execution execution, String version) {
    this.providers = providers;
    this.execution = execution;
    this.version = version;
  }

  Lease providers() {
    return providers;
  }

  int threads() {
    return execution.threads();
  }

  /** Before any provider is called. */
  void setSeed(long value) {
    seed = value;
  }

  @Override
  public long seed(String stream) {
    return ByteBuffer.wrap(sha256().digest((seed + "/" + stream).getBytes(StandardCharsets.UTF_8)))
        .getLong();
  }

  @Override
  public Progress progress(String title, int steps) {
    return execution.progress().apply(title, steps);
  }

  /** Hashes files that the run reads. */
  void recordInputs(List<Path> files) {
    List<String> digests = Parallel.map(files.size(), i -> hash(files.get(i)));
    for (int i = 0; i < files.size(); i++) {
      hashes.put(files.get(i), digests.get(i));
    }
  }

  <T> T timed(String step, Supplier<T> work) {
    long start = System.nanoTime();
    T result = work.get();
    seconds.merge(step, Math.round((System.nanoTime() - start) / 1e6) / 1e3, Double::sum);
    return result;
  }

  Results results(String title, Findings.Builder findings) {
    if (!Dense.best().isVectorised()) {
      findings.warn(
          "The JVM's vector module is absent, so surrogates are fitted several times more slowly. Start Java with --add-modules jdk.incubator.vector.");
    }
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
    provenance.put(
        "providers",
        providers.used().stream()
            .map(
                p ->
                    new TreeMap<>(
                        Map.of(
                            "kind",
                            p.kind(),
                            "type",
                            p.type(),
                            "bundle",
                            p.bundle(),
                            "version",
                            p.version())))
            .toList());
    provenance.put("timings", seconds);
    return new Results(title, findings.build(), List.copyOf(hashes.keySet()), provenance);
  }

  private static String hash(Path file) {
    try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
