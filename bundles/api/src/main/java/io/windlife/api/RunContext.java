package io.windlife.api;

import io.windlife.api.option.Configured;
import io.windlife.api.option.ProviderLookup;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;

/** What a run lends to a provider. It may be used from any thread. */
@ProviderType
public interface RunContext {
  /** A seed that depends only on the study's seed and on the stream's name. */
  long seed(String stream);

  /** Announces a long piece of work. */
  Progress progress(String title, int steps);

  /** The installed providers of a service that pass a test, one per type. */
  <P extends Provider> List<P> providers(Class<P> service, Predicate<P> test);

  /**
   * Puts files that no option names into the provenance, and keeps outputs from replacing them.
   *
   * @return a hash of their contents, in this order
   */
  String recordInputs(List<Path> files);

  /** Adds to a count in the provenance, which unlike the tables may differ from run to run. */
  void recordCount(String name, long count);

  /** Text that changes whenever the provider's type, version or code does. */
  String identity(Provider provider);

  /** Where results are kept for later runs. */
  Store store();

  /**
   * What the work gave in an earlier run with the same store, or else what it gives now. It is done
   * again if anything differs: the code or the options of a maker, a file that these name, the
   * input, or the study's seed. So it must depend on nothing else.
   *
   * @param makers every provider whose code the work runs
   * @param input like the result, a record of plain data: numbers, texts, enums, arrays of {@code
   *     double} or {@code int}, and lists, maps, optionals and records of these
   */
  default <T extends Record> T reuse(
      List<Configured<?>> makers, Record input, Class<T> type, Supplier<T> work) {
    return work.get();
  }

  /** Finds providers by name, for a provider that binds options of its own. */
  ProviderLookup lookup();
}
