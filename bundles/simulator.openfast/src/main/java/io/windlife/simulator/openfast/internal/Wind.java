package io.windlife.simulator.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.option.Option;
import io.windlife.tables.TextFiles;
import io.windlife.tables.WindFileHeader;
import io.windlife.tables.shared.deck.EditableDeckFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The wind of a case: a field from TurbSim, or the user's own file. Both are checked to cover the
 * turbine and the run.
 */
final class Wind {
  static final String FILE = "wind.bts";
  static final String INPUT = "wind.inp";

  static final List<Option> OPTIONS =
      List.of(
          Option.files("wind_file", "A TurbSim .bts file, which then sets the wind."),
          Option.files(
              "turbsim",
              "A TurbSim input file of your own. Its seed, speed, turbulence, shear, upflow and hub height are set for each case; its grid and its model are kept."),
          Option.integer(
                  "grid_points",
                  "Along each side of the wind's grid, which is 1.15 rotor diameters wide. Odd. 15 if absent.")
              .between(5, 99));

  /** In rotor diameters. */
  private static final double WIDTH = 1.15;

  /** In m. It covers the rounding of the hub's height. */
  private static final double CLEARANCE = 0.01;

  private final Deck deck;
  private final Optional<Path> file;
  private final Optional<EditableDeckFile> template;

  Wind(OpenFastSettings settings, Deck deck, double duration) {
    this.deck = deck;
    file = settings.windFile();
    List<String> given =
        OPTIONS.stream().map(Option::name).filter(settings.keys()::isGiven).toList();
    if (given.size() > 1) {
      throw settings
          .keys()
          .error(given.get(1), "this has no effect beside " + given.get(0), "Remove one of them.");
    }
    if (file.isPresent()) {
      template = Optional.empty();
      WindFileHeader header = WindFileHeader.read(file.get());
      double width = header.dy() * (header.columns() - 1);
      // Of a field that is not periodic, TurbSim and InflowWind keep the time of its width in
      // reserve.
      requireCover(
          Place.of(file.get()),
          width,
          header.bottom(),
          header.bottom() + header.dz() * (header.rows() - 1),
          header.towerPoints() > 0,
          header.steps() * header.step() - (header.periodic() ? 0 : width / header.meanSpeed()),
          duration);
      return;
    }
    EditableDeckFile input =
        settings
            .turbsimInput()
            .map(EditableDeckFile::read)
            .orElseGet(() -> usual(settings, deck, duration));
    if (!input.text("TurbModel").matches("(?i)IEC(KAI|VKM)")) {
      throw input.error(
          "TurbModel", "only IEC models take the turbulence of a case", "Use IECKAI or IECVKM.");
    }
    double height = input.number("GridHeight");
    double width = input.number("GridWidth");
    // TurbSim puts the top of the grid half of its lesser side above the hub.
    double top = deck.hubHeight() + Math.min(height, width) / 2;
    requireCover(
        Place.of(input.path()),
        width,
        top - height,
        top,
        hasTowerPoints(top - height, height, input.number("NumGrid_Z")),
        input.number("UsableTime", input.number("AnalysisTime")),
        duration);
    if (top - height <= 0) {
      throw input.error("GridHeight", "the grid reaches the ground", "Lower it.");
    }
    double hub = Math.round(100 * deck.hubHeight()) / 100.0;
    template =
        Optional.of(
            input
                .with("HubHt", hub)
                .with("RefHt", hub)
                .with("WrADFF", true)
                .with("WrADTWR", true)
                .with("HFlowAng", 0)
                .with("IEC_WindType", "NTM")
                .with("WindProfileType", "PL"));
  }

  /** The user's own, if the wind is not made for each case. */
  Optional<Path> file() {
    return file;
  }

  /**
   * TurbSim takes no class A+ and no edition 4, so the turbulence is always an intensity in
   * percent.
   */
  byte[] input(Conditions conditions, long seed) {
    return template
        .orElseThrow()
        .with("RandSeed1", (int) seed)
        .with("URef", conditions.windSpeed())
        .with("IECturbc", 100 * conditions.turbulence() / conditions.windSpeed())
        .with("PLExp", conditions.get(Variables.SHEAR))
        .with("VFlowAng", conditions.get(Variables.INFLOW_ANGLE))
        .bytes();
  }

  private static EditableDeckFile usual(OpenFastSettings settings, Deck deck, double duration) {
    int points = settings.gridPoints();
    if (points % 2 == 0) {
      throw settings
          .keys()
          .error("grid_points", "an even number has no point at the hub", "Give an odd one.");
    }
    double width = Math.ceil(WIDTH * 2 * deck.radius());
    // A grid that would reach the ground is made lower, and TurbSim then lowers its top too.
    double height = Math.min(width, Math.floor(2 * deck.hubHeight() - 2));
    double bottom = deck.hubHeight() - height / 2;
    double lowest = deck.lowestWindOnTheTower();
    if (bottom > lowest && !hasTowerPoints(bottom, height, points)) {
      // The grid itself then has to reach the tower's lowest node.
      height += bottom - lowest / 2;
    }
    return new EditableDeckFile(
            Path.of("Windlife's TurbSim input"), TextFiles.resource(Wind.class, "turbsim.inp"))
        .with("NumGrid_Z", points)
        .with("NumGrid_Y", points)
        .with("GridWidth", width)
        .with("GridHeight", height)
        .with("AnalysisTime", Math.ceil(duration));
  }

  /** TurbSim writes them only if a further row of the grid would stay above the ground. */
  private static boolean hasTowerPoints(double bottom, double height, double rows) {
    return bottom - CLEARANCE > height / (rows - 1);
  }

  private void requireCover(
      Place place,
      double width,
      double bottom,
      double top,
      boolean towerPoints,
      double seconds,
      double duration) {
    double radius = deck.radius();
    double hub = deck.hubHeight();
    if (width < 2 * radius || bottom > hub - radius || top < hub + radius) {
      throw new InputException(
          place,
          Wording.format(
              "the wind field is %s m wide and reaches from %s to %s m, which does not cover a rotor of %s m at a height of %s m",
              Wording.number(width),
              Wording.number(bottom),
              Wording.number(top),
              Wording.number(2 * radius),
              Wording.number(hub)),
          "Make the grid larger.");
    }
    if (!towerPoints && bottom > deck.lowestWindOnTheTower()) {
      throw new InputException(
          place,
          "the wind field has no points on the tower, where AeroDyn needs the wind",
          "Make the grid reach the tower's lowest node, or write it with WrADTWR and with rows closer together than its bottom is to the ground.");
    }
    if (seconds < duration - 1e-3) {
      throw new InputException(
          place,
          "the wind field ends, or repeats itself, before the run's "
              + Wording.number(duration)
              + " s",
          "Make it longer, or lower 'duration'.");
    }
  }
}
