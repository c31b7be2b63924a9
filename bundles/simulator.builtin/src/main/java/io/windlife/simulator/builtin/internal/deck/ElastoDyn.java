package io.windlife.simulator.builtin.internal.deck;

import io.windlife.api.Wording;
import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.math.Vec;
import io.windlife.simulator.builtin.internal.model.Beam;
import io.windlife.simulator.builtin.internal.model.Monopile;
import io.windlife.simulator.builtin.internal.model.TurbineModel;
import io.windlife.tables.shared.deck.DeckFile;
import io.windlife.tables.shared.deck.DeckTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** The structure, from ElastoDyn's files. */
final class ElastoDyn {
  private static final int MOST_NODES = 1000;
  private static final int MOST_GAUGES = 9;

  private final Deck deck;
  private final DeckFile file;
  private final Optional<DeckFile> servo;

  /** On a pile, the platform's freedoms are those of its top. */
  ElastoDyn(Deck deck, DeckFile file, Optional<DeckFile> servo, boolean onPile) {
    this.deck = deck;
    this.file = file;
    this.servo = servo;
    Deck.refuseIfOn(
        file,
        Stream.of("Sg", "Sw", "Hv", "R", "P", "Y")
            .filter(unused -> !onPile)
            .collect(
                Collectors.toMap(
                    motion -> "Ptfm" + motion + "DOF",
                    motion -> "a floater or a moving platform")));
    Deck.refuseIfOn(file, Map.of("Furling", "furling"));
    if (file.count("NumBl", 2, 3) == 2) {
      Deck.refuseIfOn(file, Map.of("TeetDOF", "a teetering hub"));
      Stream.of("UndSling", "Delta3", "TeetDefl")
          .forEach(key -> deck.ignoreIfOn(file, key, "the geometry of the teeter hinge"));
    }
    if (!file.flag("GenDOF")) {
      deck.ignore(file, "GenDOF", "the fixed rotor speed");
    }
    deck.ignoreIfOn(file, "PitchDOF", "the dynamics of the pitch drives");
    deck.ignoreIfOn(file, "NacYaw", "the nacelle's yaw angle, for which there is yaw_error");
    deck.ignoreIfOn(file, "YawFrctMod", "friction in the yaw bearing");
    deck.ignoreIfOn(file, "AzimB1Up", "the offset of the azimuth, which is 0 with blade 1 up");
    Stream.of("Surge", "Sway", "Heave", "Roll", "Pitch", "Yaw")
        .filter(unused -> !onPile)
        .forEach(
            motion ->
                deck.ignoreIfOn(file, "Ptfm" + motion, "a fixed displacement of the platform"));
  }

  List<TurbineModel.Blade> blades() {
    double hubRadius = file.positive("HubRad");
    if (file.number("TipRad") <= hubRadius) {
      throw file.error("TipRad", "this is not beyond HubRad", "Correct one of them.");
    }
    List<TurbineModel.Blade> blades = new ArrayList<>();
    for (int k = 1; k <= file.number("NumBl"); k++) {
      DeckFile blade = deck.open(file.file("BldFile(" + k + ")"));
      DeckTable table = blade.table("BlFract", "NBlInpSt", 1);
      List<Beam.Mode> flap = new ArrayList<>();
      for (int n = 1; n <= 2; n++) {
        mode(
                blade,
                "FlapDOF" + n,
                "BldFl" + n + "Sh",
                "BldFlDmp(" + n + ")",
                blade.positive("FlStTunr(" + n + ")"))
            .ifPresent(flap::add);
      }
      Beam beam =
          new Beam(
              file.number("TipRad") - hubRadius,
              file.count("BldNodes", 4, MOST_NODES),
              curve(blade, table, "BMassDen", "AdjBlMs"),
              new Beam.Bending(curve(blade, table, "FlpStff", "AdjFlSt"), flap),
              new Beam.Bending(
                  curve(blade, table, "EdgStff", "AdjEdSt"),
                  mode(blade, "EdgeDOF", "BldEdgSh", "BldEdDmp(1)", 1).stream().toList()));
      blades.add(
          new TurbineModel.Blade(
              hubRadius,
              Math.toRadians(file.within("PreCone(" + k + ")", -45, 45)),
              beam,
              new Curve(table.shares(), table.column("StrcTwst")).times(Math.PI / 180),
              file.notNegative("TipMass(" + k + ")")));
    }
    return blades;
  }

  /** The middles of the elements that the deck names. */
  double[] gauges(Beam blade) {
    double[] nodes =
        file.number("NBlGages", 0) == 0
            ? new double[0]
            : file.numbers("BldGagNd", file.count("NBlGages", 1, MOST_GAUGES));
    if (Arrays.stream(nodes).anyMatch(node -> node < 1 || node > blade.elements())) {
      throw file.error("BldGagNd", "a gauge is at no node", "Give numbers from 1 to BldNodes.");
    }
    return Arrays.stream(nodes)
        .map(node -> (node - 0.5) * blade.length() / blade.elements())
        .toArray();
  }

  TurbineModel.Tower tower(Curve diameter, Curve drag, Optional<Monopile> pile) {
    double base = file.number("TowerBsHt");
    if (file.number("TowerHt") <= base) {
      throw file.error("TowerHt", "this is not above TowerBsHt", "Correct one of them.");
    }
    DeckFile tower = deck.open(file.file("TwrFile"));
    DeckTable table = tower.table("HtFract", "NTwInpSt", 1);
    Function<String, Beam.Bending> bending =
        way ->
            new Beam.Bending(
                curve(tower, table, "Tw" + way + "Stif", "Adj" + way + "St"),
                Stream.of(1, 2)
                    .flatMap(
                        n ->
                            mode(
                                tower,
                                "Tw" + way + "DOF" + n,
                                "Tw" + way + "M" + n + "Sh",
                                "Twr" + way + "Dmp(" + n + ")",
                                tower.positive(way + "StTunr(" + n + ")"))
                                .stream())
                    .toList());
    Beam beam =
        new Beam(
            file.number("TowerHt") - base,
            file.count("TwrNodes", 4, MOST_NODES),
            curve(tower, table, "TMassDen", "AdjTwMa"),
            bending.apply("FA"),
            bending.apply("SS"));
    return new TurbineModel.Tower(base, beam, file.notNegative("YawBrMass"), diameter, drag, pile);
  }

  TurbineModel.Nacelle nacelle() {
    double mass = file.notNegative("NacMass");
    Vec centre = new Vec(file.number("NacCMxn"), file.number("NacCMyn"), file.number("NacCMzn"));
    double ownInertia =
        file.number("NacYIner") - mass * (centre.x() * centre.x() + centre.y() * centre.y());
    if (ownInertia < 0) {
      throw file.error(
          "NacYIner",
          "this is less than the mass alone has, at its centre",
          "Give the inertia about the yaw axis.");
    }
    return new TurbineModel.Nacelle(
        mass,
        centre,
        ownInertia,
        Math.toRadians(file.within("ShftTilt", -45, 45)),
        file.number("OverHang"),
        file.number("Twr2Shft"),
        servo.filter(unused -> file.flag("YawDOF")).flatMap(this::yawSpring));
  }

  private Optional<TurbineModel.Spring> yawSpring(DeckFile control) {
    if (control.notNegative("YawSpr") == 0) {
      throw Deck.unsupported(control, "YawSpr", "a nacelle that yaws freely");
    }
    return Optional.of(
        new TurbineModel.Spring(control.number("YawSpr"), control.notNegative("YawDamp")));
  }

  TurbineModel.Drivetrain drivetrain() {
    return new TurbineModel.Drivetrain(
        file.notNegative("HubMass"),
        file.number("HubCM"),
        file.notNegative("HubIner"),
        file.number("ShftGagL"),
        file.flag("DrTrDOF")
            ? Optional.of(
                new TurbineModel.Spring(file.positive("DTTorSpr"), file.notNegative("DTTorDmp")))
            : Optional.empty(),
        file.positive("GBRatio"),
        file.within("GBoxEff", 50, 100) / 100,
        file.notNegative("GenIner"),
        servo.map(control -> control.within("GenEff", 50, 100) / 100).orElse(1.0));
  }

  private static Curve curve(DeckFile source, DeckTable table, String heading, String factor) {
    return new Curve(table.shares(), table.positive(heading)).times(source.positive(factor));
  }

  /** Empty if the deck locks it. */
  private Optional<Beam.Mode> mode(
      DeckFile source, String freedom, String shape, String damping, double tuner) {
    if (!file.flag(freedom)) {
      return Optional.empty();
    }
    PolynomialFunction polynomial =
        new PolynomialFunction(
            IntStream.rangeClosed(0, 6)
                .mapToDouble(power -> power < 2 ? 0 : source.number(shape + "(" + power + ")"))
                .toArray());
    // ElastoDyn makes the same check, which catches a mistyped coefficient.
    if (Math.abs(polynomial.value(1) - 1) > 0.015) {
      throw source.error(
          shape + "(2)",
          "the coefficients of this shape add up to "
              + Wording.number(polynomial.value(1))
              + ", not to 1",
          "Correct them.");
    }
    return Optional.of(new Beam.Mode(polynomial, source.within(damping, 0, 100) / 100, tuner));
  }
}
