package io.windlife.simulator.openfast.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.Place;
import io.windlife.api.series.Heading;
import io.windlife.tables.shared.deck.EditableDeckFile;
import io.windlife.testkit.Mutations;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Edits by key. The decks of versions 3.5 and 5 are synthetic: that of version 4, with the keys
 * that OpenFAST's list of API changes gives.
 */
class DeckTest {
  private static final Conditions SEA =
      new Conditions(Map.of("wind_speed", 12.0, "wave_height", 2.0, "air_density", 1.0));

  @TempDir Path folder;
  private StandIn files;

  @BeforeEach
  void setUp() throws IOException {
    files = new StandIn(folder);
  }

  private Deck monopile() {
    return Deck.read(files.deck.resolve("NREL-5MW-monopile.fst"));
  }

  private Deck written(Deck deck) throws IOException {
    return Deck.read(
        new DeckFiles(deck).write(CaseDeck.of(deck, SEA, 5, "w.bts"), folder.resolve("case")));
  }

  @Test
  void inVersion3TheWavesAreHydroDyns() throws IOException {
    String waves =
        Files.readString(monopile().part(DeckModule.SEASTATE).path(), StandardCharsets.ISO_8859_1)
            .lines()
            .filter(line -> line.matches("\\s*\\S+\\s+(Wave|Wv).*"))
            .collect(Collectors.joining("\n", "-\ntitle\n", "\n"));
    files.edit("HydroDyn.dat", text -> waves + text);
    files.edit("monopile.fst", text -> text.replaceAll("(?m)^.*(CompSeaSt|SeaStFile).*\\R", ""));
    Deck deck = written(monopile());
    assertThat(deck.generation()).isEqualTo(3);
    assertThat(deck.part(DeckModule.HYDRODYN).number("WaveHs")).isEqualTo(2);
  }

  @Test
  void inVersion5FurtherLinesMoveNothing() throws IOException {
    files.edit(
        "monopile.fst",
        text ->
            text.replaceFirst("(?m)^(.*InterpOrder)", "  3  ModCoupling - tight\n 0.9 RhoInf\n$1")
                .replaceFirst("(?m)^(.*CompElast)", "  1  NRotors\n$1"));
    Deck deck = written(monopile());
    assertThat(deck.generation()).isEqualTo(5);
    assertThat(deck.main().number("AirDens")).isEqualTo(1);
    assertThat(deck.main().number("RhoInf")).isEqualTo(0.9);
    assertThat(deck.part(DeckModule.SEASTATE).number("WaveSeed(1)")).isEqualTo(5);
  }

  /**
   * Below a frequency w, Pierson and Moskowitz's spectrum has exp(-1.25 (peak / w)^4) of its
   * variance.
   */
  @ParameterizedTest
  @ValueSource(doubles = {2, 6, 25})
  void narrowCutOffsDoNotRemoveACasesWaves(double period) {
    Deck narrow =
        monopile()
            .with(
                DeckModule.SEASTATE,
                file -> file.with("WvLowCOff", 0.3).with("WvHiCOff", 0.78).with("WaveDT", 1));
    EditableDeckFile sea =
        CaseDeck.of(narrow, new Conditions(Map.of("wave_period", period)), 1, "w.bts")
            .part(DeckModule.SEASTATE);
    DoubleUnaryOperator below = w -> Math.exp(-1.25 * Math.pow(2 * Math.PI / period / w, 4));
    double highest = Math.min(sea.number("WvHiCOff"), Math.PI / sea.number("WaveDT"));
    assertThat(below.applyAsDouble(highest) - below.applyAsDouble(sea.number("WvLowCOff")))
        .isGreaterThan(0.95);
    // Straight lines between samples keep (2 + cos(w dt)) / 3 of a sine's variance.
    assertThat((2 + Math.cos(2 * Math.PI / period * sea.number("WaveDT"))) / 3).isGreaterThan(0.98);
  }

  @Test
  void wideCutOffsAreKept() {
    EditableDeckFile sea = CaseDeck.of(monopile(), SEA, 1, "w.bts").part(DeckModule.SEASTATE);
    assertThat(Stream.of("WvLowCOff", "WvHiCOff", "WaveDT").map(sea::number))
        .containsExactly(0.15708, 3.2, 0.25);
  }

  @Test
  void aDeckOfStillWaterMayHaveNoPeriod() {
    Deck still =
        monopile().with(DeckModule.SEASTATE, file -> file.with("WaveMod", 0).with("WaveTp", 0));
    EditableDeckFile sea =
        CaseDeck.of(still, new Conditions(Map.of("wave_height", 0.0)), 1, "w.bts")
            .part(DeckModule.SEASTATE);
    assertThat(Stream.of("WaveMod", "WvHiCOff", "WaveDT").map(sea::number))
        .containsExactly(0.0, 3.2, 0.25);
  }

  /** ServoDyn.f90 of version 5.0.0 commands PitNeut whenever its pitch controller is off. */
  @Test
  void inVersion5IdlingBladesStayFeathered() throws IOException {
    files.edit(
        "ServoDyn.dat",
        text ->
            text.replaceFirst(
                "(?m)^.*TPitManS\\(1", "0 PitNeut(1)\n0 PitNeut(2)\n0 PitNeut(3)\n5 TPitManS(1"));
    EditableDeckFile servo = CaseDeck.idling(monopile()).part(DeckModule.SERVODYN);
    assertThat(Stream.of("PitNeut(1)", "PitNeut(2)", "PitNeut(3)").map(servo::number))
        .containsOnly(90.0);
    assertThat(servo.number("TPitManS(1)")).isGreaterThan(660);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NREL-5MW-monopile.fst",
        "NRELOffshrBsline5MW_OC3Monopile_SeaState.dat",
        "NRELOffshrBsline5MW_OC3Monopile_ElastoDyn.dat"
      })
  void damageGivesAnInputErrorOrADeckAndNothingElse(String name) throws IOException {
    assertThat(
            Mutations.of(
                files.deck.resolve(name),
                160,
                () -> {
                  Deck deck = monopile();
                  if (name.endsWith(".fst")) {
                    new DeckFiles(deck).all();
                  }
                  deck.lowestWindOnTheTower();
                  CaseDeck.idling(CaseDeck.trial(CaseDeck.of(deck, SEA, 1, "w.bts")));
                }))
        .isPositive();
  }

  @Test
  void anEditChangesItsValueAndNothingElse() {
    EditableDeckFile file =
        new EditableDeckFile(
            Path.of("a"),
            "--\n 1 TMax is in the title\n 2 DT - half of TMax, \u00b5s\n! 3 TMax\n 4, 5\ttmax - it\n\"a b\" Name\n");
    assertThat(
            new String(
                file.with("TMax", 1e-7).with("Name", "c").bytes(), StandardCharsets.ISO_8859_1))
        .isEqualTo(
            "--\n 1 TMax is in the title\n 2 DT - half of TMax, \u00b5s\n! 3 TMax\n0.0000001\ttmax - it\n\"c\" Name\n");
    assertThatThrownBy(() -> file.with("TStart", 1)).hasMessageContaining("no value for TStart");
  }

  @Test
  void filesBesideTheDecksFolderKeepTheirPlaces() throws IOException {
    Files.move(files.deck.resolve("Airfoils"), folder.resolve("Airfoils"));
    files.edit("Monopile_AeroDyn15.dat", text -> text.replace("Airfoils/", "../Airfoils/"));
    assertThat(written(monopile()).main().path())
        .isEqualTo(folder.resolve("case/my deck/NREL-5MW-monopile.fst"));
    assertThat(folder.resolve("case/Airfoils/DU21_A17_coords.txt")).exists();
  }

  /** The trial here knows one further channel, and only in ServoDyn's list. */
  @Test
  void aMissingChannelGoesToTheModuleThatKnowsIt() {
    Deck deck = monopile();
    Predicate<Deck> listsIt =
        tried ->
            tried.part(DeckModule.SERVODYN).lines().stream()
                .anyMatch(line -> line.words().contains("Odd"));
    Channels channels =
        new Channels(
            deck,
            tried ->
                listsIt.test(tried)
                    ? List.of(new Heading("Odd", "m"))
                    : List.of(new Heading("-ReactMYss", "N*m")));
    Deck grown = channels.adding(List.of("Odd", "MudlineMy"), deck, Place.of("test"));
    assertThat(listsIt.test(grown)).isTrue();
    assertThat(grown.part(DeckModule.ELASTODYN).bytes())
        .isEqualTo(deck.part(DeckModule.ELASTODYN).bytes());
    assertThat(channels.source("MudlineMy", Place.of("test")).factor()).isEqualTo(1e-3);
    assertThatThrownBy(() -> channels.source("Even", Place.of("test")))
        .hasMessageContaining("no module of the deck gives a channel 'Even'");
  }
}
