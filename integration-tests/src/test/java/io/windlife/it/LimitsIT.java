package io.windlife.it;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a stated limit is refused, in a heap of 256 MB. */
class LimitsIT {
  @TempDir Path folder;
  private Product user;

  @BeforeEach
  void setUp() {
    user = new Product(folder, "-Xmx256m");
  }

  /** Its zeros take no room on the disk. */
  private Path huge(String name) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.write("windlife: 1\n".repeat(100).getBytes(StandardCharsets.UTF_8));
      file.setLength(600 << 20);
    }
    return folder.resolve(name);
  }

  @Test
  void aStudy() throws IOException {
    user.run("check", huge("huge.yaml")).isBadInput("at most 8 MB");
    user.run("check", user.write("deep.yaml", "windlife: 1\nsites: " + "[".repeat(1_000_000)))
        .isBadInput("32");
    user.run(
            "check",
            user.write(
                "aliases.yaml",
                "a0: &a0 [x, x]\n"
                    + IntStream.range(1, 30)
                        .mapToObj(i -> "a%d: &a%<d [*a%d, *a%<d]\n".formatted(i, i - 1))
                        .collect(Collectors.joining())))
        .isBadInput("values");
  }

  @Test
  void aDeckOrATableWithoutLineEnds() throws IOException {
    user.run(
            "simulate",
            "--set",
            "model=" + huge("huge.fst"),
            "--set",
            "rated_power=5000",
            "--set",
            "rated_rotor_speed=12",
            "-o",
            "a.csv")
        .isBadInput("at most 32 MB");
    user.run(
            "fit",
            huge("huge.csv"),
            "--inputs",
            "windlife:",
            "--outputs",
            "1",
            "--method",
            "pce",
            "-o",
            "m")
        .isBadInput("line", "characters");
  }

  @Test
  void aWorkbookThatUnpacksToTooMuch() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("a.xlsx")))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      Files.copy(huge("zeros"), zip);
    }
    user.run("del", "a.xlsx").isBadInput("at most 512 MB");
  }
}
