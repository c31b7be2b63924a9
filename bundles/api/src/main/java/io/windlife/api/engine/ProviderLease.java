package io.windlife.api.engine;

import io.windlife.api.Provider;
import io.windlife.api.option.ProviderLookup;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The providers of one moment, which stay usable until it is closed, whatever is swapped meanwhile.
 * Of several with one type, the highest service ranking serves, and then the highest bundle
 * version; a tie is an error.
 */
@ProviderType
public interface ProviderLease extends ProviderLookup, AutoCloseable {
  /** Every provider, by kind, type and version. */
  List<ProviderInfo> installed();

  /**
   * The one that serves each type of a service. A type with a tie is left out, and named among the
   * warnings.
   */
  <P extends Provider> List<P> serving(Class<P> service);

  /** Of a provider that this lease gave. */
  ProviderInfo info(Provider provider);

  /** The jars in the folders of plugins. */
  List<PluginFile> plugins();

  /** Sentences on the plugins and providers that have been found unfit. */
  List<String> warnings();

  @Override
  void close();
}
