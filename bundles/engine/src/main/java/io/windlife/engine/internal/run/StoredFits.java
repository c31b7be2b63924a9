package io.windlife.engine.internal.run;

import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Store;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Node;
import io.windlife.engine.internal.store.Digests;
import io.windlife.engine.internal.store.FolderStore;
import io.windlife.engine.internal.store.PlainData;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Dense;
import java.nio.file.Path;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The fitted climates and surrogates that a store keeps, apart from its cases. A fit's key holds
 * all that it may depend on, so a stored one is the one that fitting again would give.
 */
final class StoredFits {
  private static final String FOLDER = "fits";

  private final Store store;
  private final Run run;
  private final IdentityHashMap<Provider, String> code = new IdentityHashMap<>();

  /** What was fitted before the study passed its checks, by key. */
  private final Map<String, Record> held = new ConcurrentHashMap<>();

  private volatile boolean keeping;

  StoredFits(Path root, Run run) {
    this.store = new FolderStore(root.resolve(FOLDER));
    this.run = run;
  }

  /** See {@link RunContext#reuse}. */
  <T extends Record> T reuse(
      List<Configured<?>> makers, Record input, Class<T> type, Supplier<T> work) {
    List<Path> files =
        makers.stream().flatMap(maker -> maker.options().allFiles().stream()).toList();
    List<String> contents = contents(files);
    String key =
        String.join(
            "\n",
            type.getName(),
            Runtime.version() + " " + Dense.best().name() + " " + run.seed(FOLDER),
            makers.stream().map(this::describe).toList().toString(),
            contents.toString(),
            Digests.of(PlainData.write(input)));
    Optional<T> stored = Optional.ofNullable(type.cast(held.get(key))).or(() -> read(key, type));
    run.recordCount(stored.isPresent() ? "fits_reused" : "fits_made", 1);
    if (stored.isPresent()) {
      return stored.get();
    }
    T made = work.get();
    // A file that changed while it was read would leave a fit under the key of another content.
    if (contents(files).equals(contents)) {
      if (keeping) {
        write(key, made);
      } else {
        held.put(key, made);
      }
    }
    return made;
  }

  /** Until this is called nothing is written, so a study that is refused leaves no files. */
  void startKeeping() {
    keeping = true;
    held.forEach(this::write);
    held.clear();
  }

  private <T extends Record> Optional<T> read(String key, Class<T> type) {
    return store
        .get(key)
        .flatMap(text -> PlainData.read(Base64.getMimeDecoder().decode(text), type));
  }

  private void write(String key, Record fit) {
    store.put(key, Base64.getEncoder().encodeToString(PlainData.write(fit)));
  }

  /** The values do not tell a default from the same value written out, which a provider may. */
  private synchronized String describe(Configured<?> maker) {
    return code.computeIfAbsent(maker.provider(), run.providers()::identityWithImports)
        + maker.options().canonical()
        + spelling(maker.options().written());
  }

  private static String spelling(Node node) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, String> entries = new TreeMap<>();
      mapping.entries().forEach((key, value) -> entries.put(key, spelling(value)));
      return entries.toString();
    }
    return node instanceof Node.Sequence list
        ? list.items().stream().map(StoredFits::spelling).toList().toString()
        : ((Node.Scalar) node).text();
  }

  /** With the paths, which a climate's tables and warnings may name. */
  private static List<String> contents(List<Path> files) {
    return Parallel.map(files.size(), i -> files.get(i) + " " + Digests.of(files.get(i)));
  }
}
