package io.windlife.simulator.openfast.internal;

import io.windlife.api.Variables;
import io.windlife.tables.shared.deck.EditableDeckFile;
import java.util.Optional;
import java.util.Set;

/** Puts a case's conditions, seed and starting state into a deck. */
final class CaseDeck {
  private static final int TURBSIM_FIELD = 3;
  private static final int JONSWAP = 2;
  private static final double FEATHERED = 90;
  private static final double NEVER = 1e6;

  /**
   * As multiples of the peak's frequency. Between them lie 95 % of the variance of the
   * Pierson-Moskowitz spectrum, and more of any sharper one.
   */
  private static final double LOWEST_WAVE = 0.6;

  private static final double HIGHEST_WAVE = 2.25;

  /** OpenFAST joins the steps by straight lines, which then lose about 3 % of the variance. */
  private static final double STEPS_PER_WAVE = 20;

  private CaseDeck() {}

  /**
   * Whether its waves are those that a height and a period describe: none, or a JONSWAP spectrum.
   */
  static boolean takesWaves(Deck deck) {
    return deck.sea()
        .map(part -> Set.of("0", "2").contains(deck.part(part).text("WaveMod")))
        .orElse(false);
  }

  /** The wind file's path is absolute, or starts from InflowWind's file. */
  static Deck of(Deck deck, Conditions conditions, long seed, String windFile) {
    // OpenFAST's x axis is fixed, so the wind is turned, and the turbine keeps the axes of its
    // loads.
    double wind =
        deck.part(DeckModule.ELASTODYN).number("NacYaw") + conditions.get(Variables.YAW_ERROR);
    Deck blown =
        deck.with(
            DeckModule.INFLOW,
            file ->
                file.with("WindType", TURBSIM_FIELD)
                    .with(file.either("FileName_BTS", "FileName"), windFile)
                    .with("PropagationDir", wrapped(-wind))
                    .withIfThere("VFlowAng", 0));
    Deck aired =
        conditions
            .optional(Variables.AIR_DENSITY)
            .map(
                density ->
                    blown
                        .withMain(file -> file.with("AirDens", density))
                        .with(DeckModule.AERODYN, file -> file.withIfThere("AirDens", density)))
            .orElse(blown);
    return deck.sea()
        .map(part -> aired.with(part, file -> waves(file, conditions, seed, wind)))
        .orElse(aired);
  }

  /** While its pitch controller is off, version 5 turns the blades to PitNeut, not to BlPitch. */
  static Deck startingAt(Deck deck, Start.State state) {
    return deck.with(
            DeckModule.ELASTODYN,
            file ->
                forEachBlade(
                    file.with("RotSpeed", state.rotorSpeed()).with("BlPitch(1)", state.pitch()),
                    "BlPitch",
                    state.pitch()))
        .with(DeckModule.SERVODYN, file -> forEachBlade(file, "PitNeut", state.pitch()));
  }

  /**
   * Feathered, with the generator off. Induction and unsteady lift do not hold there, and
   * OpenFAST's manual turns them off.
   */
  static Deck idling(Deck deck) {
    return startingAt(deck, new Start.State(0, FEATHERED))
        .with(
            DeckModule.SERVODYN,
            file ->
                forEachBlade(file, "TPitManS", NEVER)
                    .with("PCMode", 0)
                    .with("GenTiStr", true)
                    .with("TimGenOn", NEVER))
        .with(
            DeckModule.AERODYN,
            file ->
                file.withIfThere("Wake_Mod", 0)
                    .withIfThere("WakeMod", 0)
                    .withIfThere("DBEMT_Mod", 0)
                    .withIfThere("UA_Mod", 0)
                    .withIfThere("AFAeroMod", 1));
  }

  /** A few steps in a steady wind. */
  static Deck trial(Deck deck) {
    return deck.timed(0, 4 * Math.max(deck.main().number("DT"), deck.main().number("DT_Out", 0)))
        .with(DeckModule.INFLOW, file -> file.with("WindType", 1).with("HWindSpeed", 10));
  }

  private static EditableDeckFile forEachBlade(EditableDeckFile file, String key, double value) {
    return file.withIfThere(key + "(1)", value)
        .withIfThere(key + "(2)", value)
        .withIfThere(key + "(3)", value);
  }

  private static EditableDeckFile waves(
      EditableDeckFile sea, Conditions conditions, long seed, double wind) {
    EditableDeckFile file = sea.with("WaveSeed(1)", (int) seed);
    Optional<Double> height = conditions.optional(Variables.WAVE_HEIGHT);
    if (height.isPresent()) {
      file =
          height.get() == 0
              ? file.with("WaveMod", 0)
              : file.with("WaveMod", JONSWAP).with("WaveHs", height.get());
    }
    // A deck of still water may have a period of 0.
    Optional<Double> period =
        conditions
            .optional(Variables.WAVE_PERIOD)
            .or(() -> height.map(unused -> sea.number("WaveTp")).filter(seconds -> seconds > 0));
    if (period.isPresent()) {
      file = peakingAt(file, period.get());
    }
    return file.with(
        "WaveDir",
        wrapped(
            conditions
                .optional(Variables.MISALIGNMENT)
                .map(angle -> wind + angle)
                .orElse(sea.number("WaveDir") + conditions.get(Variables.YAW_ERROR))));
  }

  /**
   * OpenFAST drops the spectrum beyond the cut-offs, and does not scale the rest up. Those chosen
   * for the deck's own sea could remove most of a case's.
   */
  private static EditableDeckFile peakingAt(EditableDeckFile sea, double period) {
    double peak = 2 * Math.PI / period;
    return sea.with("WaveTp", period)
        .with("WvLowCOff", Math.min(sea.number("WvLowCOff"), LOWEST_WAVE * peak))
        .with("WvHiCOff", Math.max(sea.number("WvHiCOff"), HIGHEST_WAVE * peak))
        .with("WaveDT", Math.min(sea.number("WaveDT"), period / STEPS_PER_WAVE));
  }

  /** Above -180 degrees and at most 180, as OpenFAST wants it. */
  private static double wrapped(double degrees) {
    return degrees - 360 * Math.ceil((degrees - 180) / 360) + 0.0;
  }
}
