package io.windlife.simulator.builtin.internal.deck;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.model.Monopile;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.tables.shared.deck.DeckFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OpenFAST deck while it is read: its files, and the features that are left out. */
public final class Deck {

  private final Map<Path, DeckFile> files = new LinkedHashMap<>();
  private final Set<String> ignored = new LinkedHashSet<>();

  private Deck() {}

  /**
   * Reads a {@code .fst} file and those that it names.
   *
   * @throws InputException also for a turbine of a kind that the simulator cannot stand for
   */
  public static TurbineModel read(Path main) {
    return new Deck().model(main);
  }

  DeckFile open(Path path) {
    return files.computeIfAbsent(path, file -> DeckFile.read(file, DeckFile.TITLE_LINES));
  }

  /** An airfoil's file marks its free text as comments. */
  DeckFile openUntitled(Path path) {
    return files.computeIfAbsent(path, file -> DeckFile.read(file, 0));
  }

  void ignore(DeckFile file, String key, String feature) {
    ignored.add(feature + " (" + key + " = " + file.text(key) + ")");
  }

  /** Names the feature if the key switches it on. */
  void ignoreIfOn(DeckFile file, String key, String feature) {
    if (file.isOn(key)) {
      ignore(file, key, feature);
    }
  }

  /** Names all of the keys that are on, and refuses the deck. */
  static void refuseIfOn(DeckFile file, Map<String, String> features) {
    List<String> on = features.keySet().stream().filter(file::isOn).sorted().toList();
    if (!on.isEmpty()) {
      throw unsupported(
          file,
          on.get(0),
          on.stream()
              .map(key -> features.get(key) + " (" + key + ")")
              .collect(Collectors.joining(", ")));
    }
  }

  static InputException unsupported(DeckFile file, String key, String feature) {
    return file.error(
        key,
        "the simulator builtin has no model of " + feature,
        "The loads would be those of another turbine. Use a deck without this, or another simulator.");
  }

  private TurbineModel model(Path path) {
    DeckFile main = open(path);
    if (!main.has("CompElast")) {
      throw new InputException(
          Place.of(path),
          "this is not the main file of an OpenFAST deck: it has no CompElast",
          "Name the .fst file, or a turbine file that ends in .yaml.");
    }
    refuseIfOn(
        main,
        Map.of(
            "CompMooring",
            "a floater's moorings",
            "MHK",
            "a marine turbine",
            "MirrorRotor",
            "a mirrored rotor"));
    boolean onPile = main.isOn("CompSub");
    if (main.number("CompSub", 0) > 1) {
      throw unsupported(main, "CompSub", "a jacket or another superelement from ExtPtfm");
    }
    if (main.isOn("CompHydro") && !onPile) {
      throw unsupported(
          main, "CompHydro", "a floater, or any body in the water that SubDyn does not hold");
    }
    if (main.number("NRotors", 1) != 1) {
      throw unsupported(main, "NRotors", "several rotors");
    }
    if (main.number("CompElast") > 2) {
      throw unsupported(main, "CompElast", "the simplified ElastoDyn's turbine");
    }
    if (main.number("CompAero") != 2) {
      throw unsupported(main, "CompAero", "a rotor that AeroDyn 15 does not describe");
    }
    if (main.number("CompElast") == 2) {
      ignore(
          main,
          "CompElast",
          "BeamDyn's blades, in place of which ElastoDyn's are used, without torsion");
    }
    ignoreIfOn(main, "CompInflow", "InflowWind, as the conditions or wind_file set the wind");
    if (!main.isOn("CompHydro")) {
      ignoreIfOn(main, "CompSeaSt", "the sea state");
    }
    ignoreIfOn(main, "CompIce", "ice loads");
    ignoreIfOn(main, "CompSoil", "the soil");
    ignoreIfOn(main, "Linearize", "linearisation");
    ignored.add(
        "its run time, time step, initial state and output lists, which the simulator's options replace");

    DeckFile structure = open(main.file("EDFile"));
    ElastoDyn elasto = new ElastoDyn(this, structure, servo(main), onPile);
    List<TurbineModel.Blade> blades = elasto.blades();
    DeckFile air = open(main.file("AeroFile"));
    AeroDyn aero = new AeroDyn(this, air, blades);
    Aerodynamics aerodynamics = aero.aerodynamics();
    TurbineModel.Tower tower =
        elasto.tower(
            aero.towerColumn("TwrDiam"),
            aero.towerColumn("TwrCd"),
            onPile ? Optional.of(pile(main, structure)) : Optional.empty());
    return new TurbineModel(
        String.valueOf(path.getFileName()),
        blades,
        aerodynamics,
        elasto.nacelle(),
        elasto.drivetrain(),
        tower,
        (main.has("Gravity") ? main : structure).notNegative("Gravity"),
        (air.number("AirDens", 0) > 0 ? air : main).within("AirDens", 0.5, 1.7),
        elasto.gauges(blades.get(0).beam()),
        Map.of(),
        List.copyOf(files.keySet()),
        List.copyOf(ignored));
  }

  private Monopile pile(DeckFile main, DeckFile structure) {
    SubDyn pile = new SubDyn(this, open(main.file("SubFile")), structure);
    if (!main.isOn("CompHydro")) {
      return pile.pile(-pile.bottom(), Optional.empty());
    }
    HydroDyn sea = new HydroDyn(this, main);
    return pile.pile(sea.depth(), Optional.of(sea.water(pile.bottom())));
  }

  /** ServoDyn holds the generator's efficiency and the yaw spring. */
  private Optional<DeckFile> servo(DeckFile main) {
    if (!main.isOn("CompServo")) {
      ignore(
          main,
          "CompServo",
          "the absence of control: the simulator's controller acts, with a generator that has no losses and a rigid yaw drive");
      return Optional.empty();
    }
    DeckFile servo = open(main.file(main.either("ServoFile", "ServoFile(1)")));
    ignore(servo, "PCMode", "its pitch controller");
    ignore(servo, "VSContrl", "its torque controller");
    ignoreIfOn(servo, "YCMode", "yaw control");
    ignoreIfOn(servo, "YawNeut", "the neutral yaw angle, for which there is yaw_error");
    ignoreIfOn(servo, "HSSBrMode", "the shaft brake");
    ignoreIfOn(servo, "AfCmode", "flow control on the blades");
    ignoreIfOn(servo, "CCmode", "cable control");
    Stream.of("NumBStC", "NumNStC", "NumTStC", "NumSStC", "CompNTMD", "CompTTMD")
        .forEach(key -> ignoreIfOn(servo, key, "tuned mass dampers"));
    double end = main.number("TMax", 0);
    Stream.of("TPitManS(1)", "TPitManS(2)", "TPitManS(3)", "TYawManS", "TimGenOf")
        .filter(key -> servo.number(key, end) < end)
        .forEach(key -> ignore(servo, key, "a timed manoeuvre or fault"));
    return Optional.of(servo);
  }
}
