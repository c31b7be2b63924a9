package io.windlife.launcher;

import io.windlife.api.engine.Engine;
import io.windlife.api.result.ResultWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/**
 * Windlife inside a plain Java program. Its class path needs the product's {@code lib/*} and {@code
 * bundles/api.jar}; all else stays inside the framework, and cannot clash with the program's own
 * libraries.
 */
public final class Windlife implements AutoCloseable {
  private final Platform platform;
  private final Engine engine;
  private final ResultWriter writer;

  private Windlife(Platform platform) throws BundleException {
    this.platform = platform;
    engine = platform.service(Engine.class, null);
    writer = platform.service(ResultWriter.class, null);
  }

  /**
   * Starts the product that is unpacked in a folder.
   *
   * @param flags any of the command's {@code --features}, {@code --dropins} and {@code
   *     --configuration}
   * @throws IllegalArgumentException if a flag or a configuration file is unfit
   */
  public static Windlife start(Path home, String... flags) throws IOException {
    Installation installation = new Installation(home.toAbsolutePath(), new Flags(flags));
    Set<Path> jars = installation.bundles();
    Path api = installation.bundle("api");
    jars.remove(api);
    Platform platform;
    try (JarFile jar = new JarFile(api.toFile())) {
      platform =
          new Platform(
              installation,
              List.of(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE)));
    }
    try {
      try {
        platform.start(jars);
        return new Windlife(platform);
      } catch (BundleException | IOException | RuntimeException e) {
        platform.stop();
        throw e;
      }
    } catch (BundleException e) {
      throw new IOException("Windlife cannot start: " + e.getMessage(), e);
    }
  }

  /** Safe for many threads. */
  public Engine engine() {
    return engine;
  }

  public ResultWriter writer() {
    return writer;
  }

  @Override
  public void close() throws IOException {
    try {
      platform.stop();
    } catch (BundleException e) {
      throw new IOException("Windlife did not stop: " + e.getMessage(), e);
    }
  }
}
