package io.windlife.api.engine;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service that installs plugins and swaps them, without taking one from a run under way. */
@ProviderType
public interface PluginHost {
  /** The plugins of one moment. None of them, nor any later one, leaves before it is closed. */
  @ProviderType
  interface Hold extends AutoCloseable {
    /** False for a plugin that came after that moment, or had been replaced before it. */
    boolean admits(long bundleId);

    /** Empty for a bundle that is no plugin of this host. */
    Optional<PluginFile> origin(long bundleId);

    /** The hashes of the other plugins whose packages that bundle uses, at any depth. */
    List<String> dependencies(long bundleId);

    /** What was known of every jar. */
    List<PluginFile> files();

    @Override
    void close();
  }

  /** Looks for changes first, so that a jar which is in place serves the very next run. */
  Hold hold();
}
