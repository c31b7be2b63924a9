package io.windlife.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The flags that are acted on before any bundle starts. The command checks the rest. */
record Flags(List<String> arguments) {
  Flags(String[] arguments) {
    this(Arrays.stream(arguments).takeWhile(word -> !word.equals("--")).toList());
  }

  /** Every value of a flag, written after it or joined to it by =. */
  List<String> values(String flag) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).startsWith(flag + "=")) {
        values.add(arguments.get(i).substring(flag.length() + 1));
      } else if (arguments.get(i).equals(flag) && i + 1 < arguments.size()) {
        values.add(arguments.get(i + 1));
      }
    }
    return values;
  }

  /**
   * The folders that a flag names.
   *
   * @throws IllegalArgumentException if one is no folder
   */
  List<Path> folders(String flag, String content) {
    List<Path> folders = values(flag).stream().map(Path::of).toList();
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new IllegalArgumentException(
            flag
                + ": "
                + folder
                + " is not a folder.\n  Give the folder that holds "
                + content
                + ".");
      }
    }
    return folders;
  }
}
