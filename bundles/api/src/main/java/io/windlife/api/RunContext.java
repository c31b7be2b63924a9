package io.windlife.api;

import org.osgi.annotation.versioning.ProviderType;

/** What a run lends to a provider. It may be used from any thread. */
@ProviderType
public interface RunContext {
  /** A seed that depends only on the study's seed and on the stream's name. */
  long seed(String stream);

  /** Announces a long piece of work. */
  Progress progress(String title, int steps);
}
