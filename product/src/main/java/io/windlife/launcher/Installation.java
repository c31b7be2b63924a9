package io.windlife.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders of an unpacked product. Nothing is ever written there. */
record Installation(Path home) {
  private static final String DROPINS_FLAG = "--dropins";

  /** The bundles that the files in features/ list, each once. */
  Set<Path> bundles() throws IOException {
    Set<Path> jars = new LinkedHashSet<>();
    for (Path feature : files(home.resolve("features"), ".feature")) {
      Pattern.compile("[,\\s]+")
          .splitAsStream(Files.readString(feature).strip())
          .map(home::resolve)
          .forEach(jars::add);
    }
    return jars;
  }

  /**
   * The jars in the product's own dropins/, and in each folder that the arguments name.
   *
   * @throws IllegalArgumentException if one of those is no folder
   */
  List<Path> dropins(String[] arguments) throws IOException {
    List<Path> jars = new ArrayList<>();
    if (Files.isDirectory(home.resolve("dropins"))) {
      jars.addAll(files(home.resolve("dropins"), ".jar"));
    }
    for (int i = 0; i < arguments.length && !arguments[i].equals("--"); i++) {
      boolean joined = arguments[i].startsWith(DROPINS_FLAG + "=");
      if (joined || (arguments[i].equals(DROPINS_FLAG) && i + 1 < arguments.length)) {
        Path folder =
            Path.of(joined ? arguments[i].substring(DROPINS_FLAG.length() + 1) : arguments[i + 1]);
        if (!Files.isDirectory(folder)) {
          throw new IllegalArgumentException(
              DROPINS_FLAG
                  + ": "
                  + folder
                  + " is not a folder.\n  Give the folder that holds the plugins' jars.");
        }
        jars.addAll(files(folder, ".jar"));
      }
    }
    return jars;
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(file -> file.toString().endsWith(ending))
          .map(Path::toAbsolutePath)
          .sorted()
          .toList();
    }
  }
}
