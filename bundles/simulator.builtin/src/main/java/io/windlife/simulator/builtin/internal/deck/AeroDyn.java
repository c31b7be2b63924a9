package io.windlife.simulator.builtin.internal.deck;

import io.windlife.api.Wording;
import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.model.Aerodynamics;
import io.windlife.simulator.builtin.internal.model.Airfoil;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.tables.shared.deck.DeckFile;
import io.windlife.tables.shared.deck.DeckTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The aerodynamics, from AeroDyn 15's files, with the keys of OpenFAST 3 or those of 4 and 5. */
final class AeroDyn {
  private static final int MOST_AIRFOILS = 1000;

  /** OpenFAST's default. */
  private static final double USUAL_FILTER = 0.5;

  private final Deck deck;
  private final DeckFile file;
  private final List<TurbineModel.Blade> blades;
  private final Aerodynamics.TowerEffects tower;

  AeroDyn(Deck deck, DeckFile file, List<TurbineModel.Blade> blades) {
    this.deck = deck;
    this.file = file;
    this.blades = blades;
    tower =
        new Aerodynamics.TowerEffects(
            file.isOn("TwrPotent"), file.isOn("TwrShadow"), file.isOn("TwrAero"));
    if (file.number("TwrPotent") == 2) {
      deck.ignore(file, "TwrPotent", "Bak's correction of the flow around the tower");
    }
    if (file.text("TwrShadow").equals("2")) {
      deck.ignore(file, "TwrShadow", "Eames' tower shadow, in place of which Powles' is used");
    }
    if (file.number("BEM_Mod", 1) > 1) {
      deck.ignore(file, "BEM_Mod", "the polar form of the momentum balance");
    }
    if (file.number("AFTabMod", 1) > 1) {
      deck.ignore(file, "AFTabMod", "all but the first table of each airfoil");
    }
    if (file.number("Skew_Mod", 0) < 0) {
      deck.ignore(file, "Skew_Mod", "the removal of the skewed flow");
    }
    deck.ignoreIfOn(file, "SkewMomCorr", "the skew correction of the momentum balance");
    deck.ignoreIfOn(file, "SectAvg", "sector averaging");
    deck.ignoreIfOn(file, "NacelleDrag", "the nacelle's drag");
    deck.ignoreIfOn(file, "TFinAero", "the tail fin");
    deck.ignoreIfOn(file, "Buoyancy", "buoyancy");
    deck.ignoreIfOn(file, "CavitCheck", "the cavitation check");
    deck.ignoreIfOn(file, "CompAA", "aeroacoustics");
  }

  Aerodynamics aerodynamics() {
    return new Aerodynamics(nodes(), induction(), tower);
  }

  /** Over the height; zero if the tower plays no part. */
  Curve towerColumn(String heading) {
    if (!tower.potentialFlow() && !tower.shadow() && !tower.drag()) {
      return Curve.constant(0);
    }
    DeckTable table = file.table("TwrElev", "NumTwrNds", 2);
    return new Curve(
        table.rising(0), table.column(heading, value -> value >= 0, "must not be negative"));
  }

  private Aerodynamics.Induction induction() {
    String wakeKey = file.either("Wake_Mod", "WakeMod");
    int wake = file.count(wakeKey, 0, 3);
    if (wake == 3) {
      deck.ignore(
          file,
          wakeKey,
          "the free vortex wake, in place of which momentum theory with dynamic inflow is used");
    }
    double lag = file.has("Wake_Mod") || wake == 2 ? file.number("DBEMT_Mod", 0) : 0;
    if (lag < 0) {
      deck.ignore(file, "DBEMT_Mod", "the frozen wake");
    }
    boolean skewed =
        file.has("Skew_Mod")
            ? file.number("Skew_Mod", 1) == 1 && file.number("SkewRedistr_Mod", 1) > 0
            : file.number("SkewMod", 2) == 2;
    boolean constantLag = wake != 3 && (lag == 1 || lag == 3);
    return new Aerodynamics.Induction(
        wake > 0,
        file.flag("TanInd"),
        file.flag("TipLoss"),
        file.flag("HubLoss"),
        file.flag("AIDrag"),
        file.flag("TIDrag"),
        lag > 0 || wake == 3,
        constantLag ? OptionalDouble.of(file.positive("tau1_const")) : OptionalDouble.empty(),
        skewed
            ? file.number(
                file.either("SkewRedistrFactor", "SkewModFactor"),
                Aerodynamics.Induction.USUAL_SKEW_FACTOR)
            : 0);
  }

  private boolean isUnsteady() {
    return file.has("UA_Mod") ? file.isOn("UA_Mod") : file.number("AFAeroMod") == 2;
  }

  private List<Aerodynamics.Node> nodes() {
    String model = file.either("UA_Mod", "UAMod");
    if (isUnsteady() && file.number(model) != 3 && file.number(model) != 4) {
      deck.ignore(
          file,
          model,
          "its model of unsteady lift, in place of which that of "
              + (isBeddoesLeishman() ? "Minnema and Pierce" : "Hansen, Gaunaa and Madsen")
              + " is used");
    }
    if (isBeddoesLeishman()) {
      deck.ignore(file, model, "the vortex from the leading edge in dynamic stall");
    }
    Map<Path, Airfoil> read = new HashMap<>();
    List<Airfoil> airfoils =
        file.files("AFNames", file.count("NumAFfiles", 1, MOST_AIRFOILS)).stream()
            .map(path -> read.computeIfAbsent(path, this::airfoil))
            .toList();
    for (int k = 2; k <= blades.size(); k++) {
      if (!file.text("ADBlFile(" + k + ")").equals(file.text("ADBlFile(1)"))) {
        deck.ignore(
            file,
            "ADBlFile(" + k + ")",
            "the shape of blade " + k + ", which gets that of blade 1");
      }
    }
    DeckFile blade = deck.open(file.file("ADBlFile(1)"));
    DeckTable table = blade.table("BlSpn", "NumBlNds", 3);
    double[] span = table.rising(0);
    double length = blades.get(0).beam().length();
    if (span[0] < 0 || Math.abs(span[span.length - 1] / length - 1) > 0.1) {
      throw blade.error(
          "NumBlNds",
          "the nodes run from "
              + Wording.number(span[0])
              + " to "
              + Wording.number(span[span.length - 1])
              + " m, and ElastoDyn's blade is "
              + Wording.number(length)
              + " m long",
          "Use the files of one turbine.");
    }
    double[] prebend = table.column("BlCrvAC");
    double[] sweep = table.column("BlSwpAC");
    double[] curve = table.column("BlCrvAng");
    double[] twist = table.column("BlTwist");
    double[] chord = table.positive("BlChord");
    double[] airfoil =
        table.column(
            "BlAFID",
            id -> id >= 1 && id <= airfoils.size() && id == Math.rint(id),
            "must be the number of an airfoil, from 1 to " + airfoils.size());
    double hub = blades.get(0).hubRadius();
    return IntStream.range(0, span.length)
        .mapToObj(
            i -> {
              double share = (hub + span[i]) / (hub + span[span.length - 1]);
              boolean unsteady =
                  isUnsteady()
                      && share >= file.number("UAStartRad", 0)
                      && share <= file.number("UAEndRad", 1);
              return new Aerodynamics.Node(
                  span[i],
                  prebend[i],
                  sweep[i],
                  Math.toRadians(curve[i]),
                  Math.toRadians(twist[i]),
                  chord[i],
                  airfoils.get((int) airfoil[i] - 1),
                  unsteady);
            })
        .toList();
  }

  private Airfoil airfoil(Path path) {
    DeckFile polar = deck.openUntitled(path);
    if (polar.number("InterpOrd", 1) == 3) {
      deck.ignore(polar, "InterpOrd", "cubic interpolation of polars");
    }
    DeckTable table = polar.tableAfter("NumAlf");
    double[] angles =
        Arrays.stream(table.rising(position("InCol_Alfa"))).map(Math::toRadians).toArray();
    if (angles.length > 1 && !Airfoil.coversAllAngles(angles)) {
      throw polar.error(
          "NumAlf", "the angles do not reach from -180 to 180 degrees", "Extend the table.");
    }
    Airfoil.Lags usual = Airfoil.Lags.USUAL;
    ToDoubleBiFunction<String, Double> lag =
        (key, fallback) -> polar.number(key, 0) > 0 ? polar.number(key) : fallback;
    return new Airfoil(
        new Curve(angles, table.column(position("InCol_Cl"))),
        new Curve(angles, table.column(position("InCol_Cd"))),
        file.isOn("InCol_Cm") && file.flag("UseBlCm")
            ? new Curve(angles, table.column(position("InCol_Cm")))
            : Curve.constant(0),
        new Airfoil.Lags(
            share(polar, "A1", usual.slowShare()),
            lag.applyAsDouble("b1", usual.slowRate()),
            share(polar, "A2", usual.fastShare()),
            lag.applyAsDouble("b2", usual.fastRate()),
            lag.applyAsDouble("T_p", usual.pressure()),
            lag.applyAsDouble("T_f0", usual.separation())),
        attachedFlow(polar, lag.applyAsDouble("filtCutOff", USUAL_FILTER)));
  }

  private Optional<Airfoil.AttachedFlow> attachedFlow(DeckFile polar, double filter) {
    if (!isBeddoesLeishman()) {
      return Optional.empty();
    }
    if (!Stream.of("alpha0", "C_nalpha", "Cd0")
        .allMatch(key -> Double.isFinite(polar.number(key, Double.NaN)))) {
      deck.ignore(
          file,
          file.either("UA_Mod", "UAMod"),
          "its model of unsteady lift for airfoils that do not state its constants, which get that of Hansen, Gaunaa and Madsen");
      return Optional.empty();
    }
    return Optional.of(
            new Airfoil.AttachedFlow(
                Math.toRadians(polar.within("alpha0", -45, 45)),
                polar.notNegative("C_nalpha"),
                polar.number("Cd0"),
                filter))
        .filter(line -> line.normalSlope() > 0);
  }

  private boolean isBeddoesLeishman() {
    return isUnsteady() && file.number(file.either("UA_Mod", "UAMod")) <= 3;
  }

  private static double share(DeckFile polar, String key, double fallback) {
    return polar.number(key, fallback) == fallback ? fallback : polar.within(key, 0, 1);
  }

  private int position(String key) {
    return file.count(key, 1, 100) - 1;
  }
}
