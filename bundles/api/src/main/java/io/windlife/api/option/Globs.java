package io.windlife.api.option;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Turns a path that may hold wildcards into the files that it names, in the order of their names.
 */
final class Globs {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private Globs() {}

  static List<Path> expand(Path folder, String written, Place place) {
    String pattern = written.replace('\\', '/');
    List<Path> files;
    try {
      files =
          matches(folder, pattern).stream()
              .filter(Files::isRegularFile)
              .map(Globs::tidy)
              .sorted()
              .toList();
    } catch (InputException e) {
      // A file system may refuse a path, and does not know where it was written.
      throw new InputException(place, e.problem(), e.remedy());
    } catch (IOException | InvalidPathException | PatternSyntaxException e) {
      throw new InputException(
          place, "cannot look for " + Wording.quote(written) + " (" + e + ")", "Correct the path.");
    }
    if (files.isEmpty()) {
      throw new InputException(
          place,
          "no file matches '" + written + "'",
          "Correct the path; it starts from " + folder.toAbsolutePath().normalize() + ".");
    }
    return files;
  }

  private static List<Path> matches(Path folder, String pattern) throws IOException {
    Matcher wildcard = WILDCARD.matcher(pattern);
    if (!wildcard.find()) {
      return List.of(folder.resolve(pattern));
    }
    int start = pattern.lastIndexOf('/', wildcard.start()) + 1;
    int end = (pattern + "/").indexOf('/', wildcard.start());
    Path parent = folder.resolve(pattern.substring(0, start));
    String segment = pattern.substring(start, end);
    List<Path> found = new ArrayList<>();
    if (Files.isDirectory(parent)) {
      for (Path entry : entries(parent, segment)) {
        found.addAll(
            end == pattern.length() ? List.of(entry) : matches(entry, pattern.substring(end + 1)));
      }
    }
    return found;
  }

  /** A name such as "mast [2020].csv" means itself. Wildcards skip hidden files, as in a shell. */
  private static List<Path> entries(Path parent, String segment) throws IOException {
    if (!segment.contains("*") && !segment.contains("?") && Files.exists(parent.resolve(segment))) {
      return List.of(parent.resolve(segment));
    }
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(parent, segment)) {
      stream.forEach(entries::add);
    }
    entries.removeIf(entry -> String.valueOf(entry.getFileName()).startsWith("."));
    return entries;
  }

  /** Removes "..", unless a symbolic link makes that another file. */
  private static Path tidy(Path file) {
    try {
      return Files.isSameFile(file, file.normalize()) ? file.normalize() : file;
    } catch (IOException e) {
      return file;
    }
  }
}
