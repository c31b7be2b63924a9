package io.windlife.dropins.internal;

import io.windlife.api.engine.PluginFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Brings the plugins in line with the folders. A jar that fails leaves in place the one that it was
 * to replace.
 */
final class Swapper {
  private final Stage stage;
  private final Generations generations;
  private final Path scratch;
  private final SortedMap<Path, Slot> slots = new TreeMap<>();

  Swapper(Stage stage, Generations generations, Path scratch) {
    this.stage = stage;
    this.generations = generations;
    this.scratch = scratch;
  }

  synchronized void scan(List<Path> folders, Duration patience) {
    Set<Path> present = new TreeSet<>();
    List<PluginFile> refused = new ArrayList<>();
    for (Path folder : folders) {
      try (Stream<Path> files = Files.list(folder)) {
        files.filter(Swapper::isJar).forEach(present::add);
      } catch (IOException | UncheckedIOException e) {
        // A network drive that is away for a moment must not take its plugins with it.
        slots.keySet().stream()
            .filter(file -> folder.equals(file.getParent()))
            .forEach(present::add);
        refused.add(
            new PluginFile(
                folder,
                "",
                "",
                "",
                PluginFile.State.REFUSED,
                "the folder cannot be read (" + e + ")"));
      }
    }
    Set<Long> gone =
        slots.values().stream()
            .filter(slot -> !present.contains(slot.file))
            .flatMap(slot -> slot.serving().stream())
            .map(Plugin::id)
            .collect(Collectors.toCollection(HashSet::new));
    slots.keySet().retainAll(present);
    Map<Path, JarCopy> offered = new TreeMap<>();
    present.forEach(
        file ->
            slots
                .computeIfAbsent(file, Slot::new)
                .change(scratch)
                .ifPresent(jar -> offered.put(file, jar)));
    boolean changed = !gone.isEmpty() || !offered.isEmpty();
    if (changed) {
      slots
          .values()
          .forEach(slot -> slot.waiting().ifPresent(jar -> offered.putIfAbsent(slot.file, jar)));
      swap(gone, offered, patience);
      deleteUnusedCopies();
    }
    slots.values().forEach(slot -> slot.refusal().ifPresent(refused::add));
    generations.publish(serving().toList(), refused);
  }

  /**
   * Each round that fails has one jar fewer for the next. Plugins that use a leaving one's packages
   * are installed anew.
   */
  private void swap(Set<Long> gone, Map<Path, JarCopy> offered, Duration patience) {
    while (true) {
      Set<Long> leaving = new HashSet<>(gone);
      serving()
          .filter(plugin -> offered.containsKey(plugin.jar().file()))
          .forEach(plugin -> leaving.add(plugin.id()));
      Map<Path, JarCopy> jars = new TreeMap<>(offered);
      serving()
          .filter(plugin -> !Collections.disjoint(plugin.dependencies().keySet(), leaving))
          .forEach(plugin -> jars.putIfAbsent(plugin.jar().file(), plugin.jar()));
      Stage.Outcome outcome =
          stage.tryOut(
              jars.values(),
              serving()
                  .filter(plugin -> !jars.containsKey(plugin.jar().file()))
                  .map(Plugin::bundle)
                  .toList(),
              patience);
      if (outcome.refused().isEmpty()) {
        outcome.started().forEach(plugin -> slot(plugin.jar()).serve(plugin));
        return;
      }
      outcome
          .installed()
          .forEach(
              bundle -> {
                var unused = stage.remove(bundle);
              });
      boolean anOfferFailed = outcome.refused().keySet().stream().anyMatch(offered::containsValue);
      outcome
          .refused()
          .forEach(
              (jar, cause) -> {
                if (offered.remove(jar.file(), jar)) {
                  slot(jar).refuse(jar, cause);
                } else if (!anOfferFailed) {
                  slot(jar).serving().ifPresent(plugin -> gone.add(plugin.id()));
                  slot(jar).refuse(jar, cause);
                }
              });
    }
  }

  private Stream<Plugin> serving() {
    return slots.values().stream().flatMap(slot -> slot.serving().stream());
  }

  private Slot slot(JarCopy jar) {
    return Objects.requireNonNull(slots.get(jar.file()));
  }

  private void deleteUnusedCopies() {
    Set<Path> used = slots.values().stream().flatMap(Slot::copies).collect(Collectors.toSet());
    for (File copy : Objects.requireNonNullElse(scratch.toFile().listFiles(), new File[0])) {
      if (!used.contains(copy.toPath())) {
        copy.delete();
      }
    }
  }

  /** Copying tools write to a hidden name first. */
  private static boolean isJar(Path file) {
    return String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar");
  }
}
