package io.windlife.api.engine;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * A jar in a folder of plugins.
 *
 * @param bundle its symbolic name; empty if it cannot be read
 * @param sha256 of its content; empty if it cannot be read
 * @param problem why it is refused, or what one of its components waits for; empty if nothing
 */
public record PluginFile(
    Path file, String bundle, String version, String sha256, State state, String problem) {
  /** What became of a jar. */
  public enum State {
    /** New runs use it. */
    SERVING,
    /** It was replaced or removed, and stays until the runs that began before have ended. */
    LEAVING,
    /** It is not loaded. If it was to replace another, that one goes on serving. */
    REFUSED;

    /** The word in a table. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A sentence on its problem; empty if it has none. */
  public Optional<String> warning() {
    return problem.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The plugin "
                + file
                + (state == State.REFUSED ? " is not loaded: " : " is not whole: ")
                + problem
                + ".");
  }
}
