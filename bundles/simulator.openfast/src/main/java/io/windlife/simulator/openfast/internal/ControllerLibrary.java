package io.windlife.simulator.openfast.internal;

import io.windlife.api.Wording;
import io.windlife.tables.shared.deck.EditableDeckFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Checks the library that ServoDyn is to load. The trial run then shows that it loads. */
final class ControllerLibrary {
  private static final String KEY = "DLL_FileName";

  /** The mode of a control that hands it to the library. */
  private static final int BLADED_STYLE = 5;

  private ControllerLibrary() {}

  static void check(EditableDeckFile servo) {
    if (Stream.of("PCMode", "VSContrl", "YCMode", "HSSBrMode")
        .noneMatch(key -> servo.number(key, 0) == BLADED_STYLE)) {
      return;
    }
    Path library = servo.file(KEY);
    String start;
    try (InputStream in = Files.newInputStream(library)) {
      start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw servo.error(
          KEY,
          "the controller's library " + Wording.quote(servo.text(KEY)) + " is missing",
          "Build it for this machine, and put it at " + library.normalize() + ".");
    }
    String built =
        start.startsWith("MZ")
            ? "Windows"
            : start.equals("\177ELF")
                ? "Linux"
                : start.matches("[\\xCE\\xCF]\\xFA\\xED\\xFE|\\xCA\\xFE\\xBA\\xBE") ? "Mac" : "";
    if (built.isEmpty() || !System.getProperty("os.name").startsWith(built)) {
      throw servo.error(
          KEY,
          Wording.quote(servo.text(KEY))
              + (built.isEmpty() ? " is no shared library" : " is a library for " + built),
          "Build the controller for " + System.getProperty("os.name") + ".");
    }
  }
}
