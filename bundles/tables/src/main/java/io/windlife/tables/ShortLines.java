package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;

/**
 * Ends the reading of a file at a line that is longer than any of a table or a result, before it
 * fills the heap.
 */
final class ShortLines extends FilterReader {
  private static final int LONGEST = 8_000_000;

  private final Path file;
  private int length;

  ShortLines(Reader text, Path file) {
    super(text);
    this.file = file;
  }

  /** A buffered reader asks for nothing else. */
  @Override
  public int read(char[] buffer, int offset, int most) throws IOException {
    int count = super.read(buffer, offset, most);
    int end = offset + count - 1;
    while (end >= offset && buffer[end] != '\n' && buffer[end] != '\r') {
      end--;
    }
    length = (end < offset ? length : 0) + offset + count - 1 - end;
    if (length > LONGEST) {
      throw new InputException(
          Place.of(file),
          "a line has more than " + LONGEST / 1_000_000 + " million characters",
          "Check that this is the file meant.");
    }
    return count;
  }
}
