package io.windlife.engine.internal.providers;

import io.windlife.api.Provider;
import io.windlife.api.engine.PluginFile;
import io.windlife.api.engine.ProviderInfo;
import io.windlife.api.option.Option;
import io.windlife.api.simulation.Simulator;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** A provider from the service registry, with what it declared when it was taken. */
record Installed(
    Provider provider,
    Bundle bundle,
    int ranking,
    String kind,
    String type,
    String description,
    List<Option> options,
    List<Option> conditions,
    Optional<PluginFile> plugin) {
  /** The greatest serves. */
  static final Comparator<Installed> PRECEDENCE =
      Comparator.comparingInt(Installed::ranking)
          .thenComparing(installed -> installed.bundle.getVersion());

  /** Throws whatever the provider's own code does. */
  static Installed of(
      Provider provider,
      String kind,
      ServiceReference<?> reference,
      Bundle bundle,
      Optional<PluginFile> plugin) {
    provider.requireSoundDeclaration();
    return new Installed(
        provider,
        bundle,
        reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0,
        kind,
        provider.type(),
        provider.description(),
        List.copyOf(provider.options()),
        provider instanceof Simulator simulator ? List.copyOf(simulator.conditions()) : List.of(),
        plugin);
  }

  ProviderInfo info(boolean serves) {
    return new ProviderInfo(
        kind,
        type,
        bundle.getSymbolicName(),
        bundle.getVersion().toString(),
        description,
        options,
        conditions,
        ranking,
        serves,
        plugin);
  }

  /** For a message. */
  String source() {
    return bundle.getSymbolicName()
        + " "
        + bundle.getVersion()
        + plugin.map(installed -> " (" + installed.file() + ")").orElse("");
  }
}
