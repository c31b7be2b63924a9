package io.windlife.simulator.openfast.internal;

import io.windlife.api.Wording;
import io.windlife.tables.shared.deck.EditableDeckFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A deck's main file and the parts that are on. Immutable: each change gives a new one, and the
 * user's files are only read.
 */
record Deck(EditableDeckFile main, Map<DeckModule, EditableDeckFile> parts) {
  static Deck read(Path file) {
    EditableDeckFile main = EditableDeckFile.read(file);
    refuseUnless(main, "CompInflow", 1, "the wind must come from InflowWind");
    refuseUnless(main, "NRotors", 1, "only one rotor is run");
    refuseUnless(main, "MHK", 0, "only wind turbines are run");
    if (main.number("CompAero") == 0 || !Set.of(1.0, 2.0).contains(main.number("CompElast"))) {
      throw main.error(
          main.number("CompAero") == 0 ? "CompAero" : "CompElast",
          "loads need ElastoDyn and aerodynamics",
          "Turn both on.");
    }
    Map<DeckModule, EditableDeckFile> parts = new EnumMap<>(DeckModule.class);
    for (DeckModule part : DeckModule.values()) {
      if (main.number(part.switchKey, 0) != 0) {
        String key = part.fileKey(main);
        if (!Files.isRegularFile(main.file(key))) {
          throw main.error(
              key,
              "there is no file " + Wording.quote(main.text(key)),
              "Correct the path; it starts from this file's folder.");
        }
        parts.put(part, EditableDeckFile.read(main.file(key)));
      }
    }
    return new Deck(main, parts);
  }

  /** The major version of OpenFAST that reads it, by keys that came with each. */
  int generation() {
    return main.has("ModCoupling") ? 5 : main.has("CompSeaSt") ? 4 : 3;
  }

  EditableDeckFile part(DeckModule part) {
    return Objects.requireNonNull(parts.get(part), part.name());
  }

  /** The part that sets the waves: SeaState, or before version 4 HydroDyn. */
  Optional<DeckModule> sea() {
    return Stream.of(DeckModule.SEASTATE, DeckModule.HYDRODYN)
        .filter(part -> parts.containsKey(part) && part(part).has("WaveMod"))
        .findFirst();
  }

  /** Of the rotor's apex, in m. */
  double hubHeight() {
    EditableDeckFile structure = part(DeckModule.ELASTODYN);
    return structure.number("TowerHt")
        + structure.number("Twr2Shft")
        + structure.number("OverHang") * Math.sin(Math.toRadians(structure.number("ShftTilt")));
  }

  /** Without the cone, and so an upper bound. In m. */
  double radius() {
    return part(DeckModule.ELASTODYN).number("TipRad");
  }

  /**
   * The least height above the ground at which the tower needs the wind, in m: infinite if it needs
   * none, and 0 if its nodes are not listed. At the ground itself InflowWind gives still air.
   */
  double lowestWindOnTheTower() {
    EditableDeckFile air = part(DeckModule.AERODYN);
    if (air.number("TwrPotent", 0) == 0
        && air.number("TwrShadow", 0) == 0
        && !(air.has("TwrAero") && air.text("TwrAero").matches("(?i)\\.?t.*"))) {
      return Double.POSITIVE_INFINITY;
    }
    return air.firstColumn("NumTwrNds").filter(height -> height > 0).min().orElse(0);
  }

  Deck withMain(UnaryOperator<EditableDeckFile> change) {
    return new Deck(change.apply(main), parts);
  }

  /** Unchanged if that part is off. */
  Deck with(DeckModule part, UnaryOperator<EditableDeckFile> change) {
    Map<DeckModule, EditableDeckFile> changed = new EnumMap<>(parts);
    changed.computeIfPresent(part, (unused, file) -> change.apply(file));
    return new Deck(main, changed);
  }

  /**
   * Set to run from 0 to the end, to write from the start, and to write nothing but a binary
   * result.
   */
  Deck timed(double start, double end) {
    return withMain(
        file ->
            file.with("TMax", end)
                .with("TStart", start)
                .with("OutFileFmt", 2)
                .with("ChkptTime", 2 * end + 1e5)
                .withIfThere("Linearize", false)
                .withIfThere("WrVTK", 0));
  }

  private static void refuseUnless(EditableDeckFile main, String key, int wanted, String why) {
    if (main.number(key, wanted) != wanted) {
      throw main.error(key, why, "Set it to " + wanted + ".");
    }
  }
}
