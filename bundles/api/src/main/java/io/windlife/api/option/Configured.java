package io.windlife.api.option;

import io.windlife.api.Provider;
import java.util.Map;

/** A provider together with the options that the user gave it. */
public record Configured<P extends Provider>(P provider, Options options) {
  /** The provider with every option at its default. */
  public static <P extends Provider> Configured<P> withDefaults(P provider) {
    return new Configured<>(provider, Options.of(provider, Map.of()));
  }
}
