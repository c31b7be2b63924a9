package io.windlife.tables;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;

/** Opens text in the encoding that its bytes show: UTF-8, UTF-16, UTF-32, or else Windows-1252. */
public final class TextFiles {
  private static final int BYTE_ORDER_MARK = 0xFEFF;
  private static final int HEAD_BYTES = 256;
  private static final String ZIP = "PK\3\4";

  private TextFiles() {}

  /**
   * The text, past any byte-order mark.
   *
   * @throws InputException if the file is a spreadsheet or otherwise not text, or later at an
   *     endless line
   */
  public static BufferedReader open(Path file) throws IOException {
    Charset charset = charset(file);
    return pastAnyMark(
        new ShortLines(new InputStreamReader(Files.newInputStream(file), charset), file));
  }

  /** The same for text that may be one line of any length, as JSON is. */
  public static BufferedReader openUnbroken(Path file) throws IOException {
    Charset charset = charset(file);
    return pastAnyMark(new InputStreamReader(Files.newInputStream(file), charset));
  }

  private static BufferedReader pastAnyMark(Reader text) throws IOException {
    BufferedReader reader = new BufferedReader(text);
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  /** As an .xlsx workbook is, whatever its name. */
  static boolean isZip(Path file) throws IOException {
    return head(file).startsWith(ZIP);
  }

  private static String head(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1);
    }
  }

  private static Charset charset(Path file) throws IOException {
    String head = head(file);
    if (head.startsWith(ZIP) || head.startsWith("\320\317\21\340") || head.startsWith("\37\213")) {
      throw new InputException(
          Place.of(file),
          "this is a spreadsheet or an archive, not text",
          "Unpack it, or save a table as CSV, or as .xlsx with no password.");
    }
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return Charset.forName(head.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (head.startsWith("\377\376") || mostlyZero(head, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (head.startsWith("\376\377") || mostlyZero(head, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return isUtf8(file) ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
  }

  /** Whether most bytes at even (0) or odd (1) positions are zero, as in Latin text in UTF-16. */
  private static boolean mostlyZero(String head, int parity) {
    return IntStream.range(0, head.length())
            .filter(i -> i % 2 == parity && head.charAt(i) == 0)
            .count()
        > head.length() / 4;
  }

  private static boolean isUtf8(Path file) throws IOException {
    try (Reader strict = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      strict.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** A UTF-8 resource that lies beside a class. */
  public static String resource(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Whether the last character, but for blanks, ends a line. A file that was cut off seldom ends
   * so. A workbook that can be read is whole.
   */
  public static boolean endsWithLineEnd(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - HEAD_BYTES));
      return isZip(file)
          || new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
              .matches("(?s).*[\\r\\n][\\x00-\\x20]*");
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }
}
