package io.windlife.tables.shared.deck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two ways of reading a deck, where they differ on purpose. */
class DeckFileTest {
  private static final String TEXT =
      "--\n9 TipRad is in the title\n63 TipRad\n1,5 HubRad\nALL UsableTime\n\"gone.dat\" TwrFile\n";

  @TempDir Path folder;

  @Test
  void aFileForOurOwnModelIsRefusedWhereItMightBeMisunderstood() throws IOException {
    DeckFile file = DeckFile.read(write(StandardCharsets.UTF_16), DeckFile.TITLE_LINES);
    assertThat(file.number("tiprad")).isEqualTo(63);
    assertThatThrownBy(() -> file.number("HubRad"))
        .hasMessageContainingAll("line 4", "decimal point");
    assertThatThrownBy(() -> file.number("UsableTime", 600))
        .hasMessageContaining("'ALL' is not a number");
    assertThatThrownBy(() -> file.file("TwrFile")).hasMessageContaining("no file 'gone.dat'");
  }

  @Test
  void aFileForOpenFastIsReadAsOpenFastReadsIt() throws IOException {
    DeckFile file = EditableDeckFile.read(write(StandardCharsets.UTF_8));
    assertThat(file.number("HubRad")).isEqualTo(1);
    assertThat(file.number("UsableTime", 600)).isEqualTo(600);
    assertThat(file.file("TwrFile")).isEqualTo(folder.resolve("gone.dat"));
    Path wide = write(StandardCharsets.UTF_16);
    assertThatThrownBy(() -> EditableDeckFile.read(wide)).hasMessageContaining("UTF-16");
  }

  @Test
  void anEditedFileHasTheLinesThatItsBytesWouldGive() {
    EditableDeckFile edited =
        new EditableDeckFile(Path.of("a"), TEXT).with("HubRad", 2.25).with("TwrFile", "b c");
    assertThat(edited.number("HubRad")).isEqualTo(2.25);
    assertThat(edited.lines())
        .isEqualTo(
            new EditableDeckFile(
                    Path.of("a"), new String(edited.bytes(), StandardCharsets.ISO_8859_1))
                .lines());
  }

  private Path write(Charset charset) throws IOException {
    return Files.writeString(folder.resolve("a.dat"), TEXT, charset);
  }
}
