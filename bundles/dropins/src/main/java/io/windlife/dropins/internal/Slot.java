package io.windlife.dropins.internal;

import io.windlife.api.engine.PluginFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One file in a folder of plugins, and what came of it. */
final class Slot {
  /** File systems keep times coarsely, so the stamp of a file that is younger proves nothing. */
  private static final long SETTLED_MILLISECONDS = 2000;

  final Path file;

  private Map<String, Object> stamp = Map.of();
  private String seen = "";
  private @Nullable Plugin serving;
  private @Nullable PluginFile refusal;

  /** The jar that was refused, if another may bring what it lacks. */
  private @Nullable JarCopy waiting;

  Slot(Path file) {
    this.file = file;
  }

  /** The file's new content, if it has one that is whole. */
  Optional<JarCopy> change(Path scratch) {
    try {
      if (isUntouched()) {
        return Optional.empty();
      }
      JarCopy jar = JarCopy.of(file, scratch);
      boolean served = serving != null && serving.jar().sha256().equals(jar.sha256());
      boolean known = served || seen.equals(jar.sha256());
      seen = jar.sha256();
      if (served) {
        clearRefusal();
      }
      if (known) {
        jar.delete();
        return Optional.empty();
      }
      return Optional.of(jar);
    } catch (Refusal e) {
      seen = "";
      clearRefusal();
      refusal = new PluginFile(file, "", "", "", PluginFile.State.REFUSED, e.phrase());
      return Optional.empty();
    }
  }

  Optional<Plugin> serving() {
    return Optional.ofNullable(serving);
  }

  Optional<JarCopy> waiting() {
    return Optional.ofNullable(waiting);
  }

  Optional<PluginFile> refusal() {
    return Optional.ofNullable(refusal)
        .map(
            described ->
                new PluginFile(
                    described.file(),
                    described.bundle(),
                    described.version(),
                    described.sha256(),
                    described.state(),
                    described.problem()
                        + serving()
                            .map(
                                plugin ->
                                    ". Its earlier content, version "
                                        + plugin.jar().version()
                                        + ", goes on serving")
                            .orElse("")));
  }

  void serve(Plugin plugin) {
    serving = plugin;
    if (plugin.jar().sha256().equals(seen)) {
      clearRefusal();
    }
  }

  void refuse(JarCopy jar, Refusal cause) {
    if (serving != null && serving.jar().equals(jar)) {
      serving = null;
    }
    refusal = jar.describe(PluginFile.State.REFUSED, cause.phrase());
    waiting = cause.isCurable() ? jar : null;
  }

  /** The copies that may be installed again. */
  Stream<Path> copies() {
    return Stream.concat(serving().map(Plugin::jar).stream(), waiting().stream())
        .map(JarCopy::copy);
  }

  private void clearRefusal() {
    refusal = null;
    waiting = null;
  }

  private boolean isUntouched() throws Refusal {
    try {
      boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
      // A copy can keep the size and the time of modification, but not the time of change.
      Map<String, Object> now =
          Files.readAttributes(
              file, unix ? "unix:size,lastModifiedTime,ctime,ino" : "size,lastModifiedTime");
      boolean same = now.equals(stamp);
      FileTime changed =
          (FileTime) Objects.requireNonNull(now.get(unix ? "ctime" : "lastModifiedTime"));
      stamp =
          Math.abs(System.currentTimeMillis() - changed.toMillis()) > SETTLED_MILLISECONDS
              ? now
              : Map.of();
      return same;
    } catch (IOException e) {
      stamp = Map.of();
      throw new Refusal("it cannot be read (" + e + ")");
    }
  }
}
