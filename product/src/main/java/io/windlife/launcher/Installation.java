package io.windlife.launcher;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The folders of an unpacked product. Nothing is ever written there. Unfit flags throw {@link
 * IllegalArgumentException}.
 */
record Installation(Path home, Flags flags) {
  /**
   * The features that only one command needs, each with that command, which runs until it is ended.
   */
  private static final Map<String, String> LASTING = Map.of("server", "serve", "shell", "shell");

  private static final String OURS = "io.windlife.";

  /** The bundles of the chosen features, each once. */
  Set<Path> bundles() throws IOException {
    Map<String, Path> features = files(home.resolve("features"), ".feature");
    List<String> named =
        flags.values("--features").stream()
            .flatMap(Pattern.compile("\\s*,\\s*")::splitAsStream)
            .toList();
    for (String name : named) {
      if (!features.containsKey(name)) {
        throw new IllegalArgumentException(
            "--features: there is no feature '"
                + name
                + "'.\n  Choose from "
                + String.join(", ", features.keySet())
                + ".");
      }
    }
    Set<Path> jars = new LinkedHashSet<>();
    for (Map.Entry<String, Path> feature : features.entrySet()) {
      String command = LASTING.get(feature.getKey());
      if (named.contains(feature.getKey())
          || (command == null ? named.isEmpty() : flags.arguments().contains(command))) {
        Pattern.compile("[,\\s]+")
            .splitAsStream(Files.readString(feature.getValue()).strip())
            .map(home::resolve)
            .forEach(jars::add);
      }
    }
    return jars;
  }

  /**
   * Returns whether bundles may wait until their services are looked for. They may not if the
   * command lasts, or if there are plugins or configuration files, which may refer to any bundle.
   */
  boolean allowsStartOnDemand() throws IOException {
    for (Path folder : dropins()) {
      String[] entries = folder.toFile().list();
      if (entries == null || entries.length > 0) {
        return false;
      }
    }
    return configurationFiles().isEmpty()
        && Collections.disjoint(flags.arguments(), LASTING.values());
  }

  Path bundle(String name) {
    return home.resolve("bundles").resolve(name + ".jar");
  }

  /** The product's own folder of plugins, and those that the flags name. */
  List<Path> dropins() {
    return ownAndNamed("dropins", "the plugins' jars");
  }

  /**
   * The command that starts another process with the same bundles, plugins and configuration, from
   * any folder.
   */
  List<String> command() {
    List<String> command =
        new ArrayList<>(List.of(home.resolve("bin/windlife").toAbsolutePath().toString()));
    flags.values("--features").forEach(names -> command.add("--features=" + names));
    for (String flag : List.of("--dropins", "--configuration")) {
      flags
          .values(flag)
          .forEach(folder -> command.add(flag + "=" + Path.of(folder).toAbsolutePath()));
    }
    return command;
  }

  /** By PID. A file in a folder that the flags name takes the place of the product's own. */
  List<Path> configurationFiles() throws IOException {
    Map<String, Path> byPid = new TreeMap<>();
    for (Path folder : ownAndNamed("configuration", "the .cfg files")) {
      byPid.putAll(files(folder, ".cfg"));
    }
    byPid.forEach(
        (pid, file) -> {
          if (pid.startsWith(OURS) && !Files.exists(bundle(pid.substring(OURS.length())))) {
            throw new IllegalArgumentException(
                file
                    + ": Windlife has no bundle of this name.\n  Name the file as docs/deploying.md lists it.");
          }
        });
    return List.copyOf(byPid.values());
  }

  private List<Path> ownAndNamed(String name, String content) {
    return Stream.concat(
            Stream.of(home.resolve(name)).filter(Files::isDirectory),
            flags.folders("--" + name, content).stream())
        .toList();
  }

  /** By their names without the ending. */
  private static Map<String, Path> files(Path folder, String ending) throws IOException {
    Map<String, Path> byName = new TreeMap<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, "[!.]*" + ending)) {
      entries.forEach(
          file ->
              byName.put(String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""), file));
    }
    return byName;
  }
}
