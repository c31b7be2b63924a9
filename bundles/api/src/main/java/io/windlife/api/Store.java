package io.windlife.api;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Keeps costly results from one run to the next. An entry is there whole or not at all, and many
 * threads and processes may use one store at once.
 */
@ProviderType
public interface Store {
  /** A store that keeps nothing. */
  Store NONE =
      new Store() {
        @Override
        public Optional<String> get(String key) {
          return Optional.empty();
        }

        @Override
        public void put(String key, String value) {}
      };

  /** The value under a key, which is any text that names all on which the value depends. */
  Optional<String> get(String key);

  /**
   * Keeps a value, in place of any other under that key.
   *
   * @throws UncheckedIOException if it cannot, as on a full disk
   */
  void put(String key, String value);

  /**
   * Where it lies, for what is too large for an entry, or is shared with other processes. Empty if
   * it keeps nothing.
   */
  default Optional<Path> folder() {
    return Optional.empty();
  }
}
