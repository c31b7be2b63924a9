package io.windlife.api;

import java.nio.file.Path;

/**
 * Where a piece of input came from.
 *
 * @param source a file, or a command-line argument
 * @param line counted from 1; 0 if unknown
 * @param key a path of keys, or a column; empty if none
 */
public record Place(String source, int line, String key) {
  public static Place of(Path file) {
    return new Place(file.toString(), 0, "");
  }

  public static Place of(String source) {
    return new Place(source, 0, "");
  }

  public Place atLine(int number) {
    return new Place(source, number, key);
  }

  /** The place of a key below this one. */
  public Place child(String name) {
    return new Place(source, line, key.isEmpty() ? name : key + "." + name);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? ", line " + line : "") + (key.isEmpty() ? "" : ", " + key);
  }
}
