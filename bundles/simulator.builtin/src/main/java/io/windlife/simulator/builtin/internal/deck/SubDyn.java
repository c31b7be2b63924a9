package io.windlife.simulator.builtin.internal.deck;

import io.windlife.api.Wording;
import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.model.Monopile;
import io.windlife.tables.shared.deck.DeckFile;
import io.windlife.tables.shared.deck.DeckTable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A monopile, from SubDyn's file and the platform of ElastoDyn's. */
final class SubDyn {
  private static final List<String> LATERAL_FREEDOMS =
      List.of("PtfmSgDOF", "PtfmSwDOF", "PtfmRDOF", "PtfmPDOF");

  private final Deck deck;
  private final DeckFile file;
  private final DeckFile structure;
  private final Members members;

  SubDyn(Deck deck, DeckFile file, DeckFile structure) {
    this.deck = deck;
    this.file = file;
    this.structure = structure;
    if (file.number("NReact") != 1) {
      throw Deck.unsupported(
          file,
          "NReact",
          file.number("NReact") == 0
              ? "a floater, which nothing holds at the sea bed"
              : "a jacket or a tripod, which stands on several piles");
    }
    members = new Members(file, "XsecD", file.either("NPropSets", "NPropSetsCyl", "NPropSetsBC"));
    if (Math.abs(members.height(file.table("RJointID", "NReact", 1), 0, 0) - members.bottom())
        > Members.CLOSE) {
      throw Deck.unsupported(file, "NReact", "a pile that is held above its lowest joint");
    }
    if (Math.abs(members.top() - structure.number("TowerBsHt")) > Members.CLOSE) {
      throw structure.error(
          "TowerBsHt",
          "the tower does not start at the pile's top, which is at "
              + Wording.number(members.top())
              + " m",
          "Make them meet.");
    }
  }

  /** The depth is that of the sea bed below mean sea level. */
  Monopile pile(double depth, Optional<Monopile.Water> water) {
    long free = LATERAL_FREEDOMS.stream().filter(structure::flag).count();
    if (free % LATERAL_FREEDOMS.size() != 0) {
      throw Deck.unsupported(
          structure,
          LATERAL_FREEDOMS.get(0),
          "a platform that has only some of surge, sway, roll and pitch");
    }
    deck.ignore(file, "FEMMod", "the pile's shear, stretch and torsion");
    deck.ignoreIfOn(file, "Nmodes", "the damping of SubDyn's inner modes");
    Stream.of("PtfmRIner", "PtfmPIner", "PtfmCMxt", "PtfmCMyt")
        .forEach(
            key -> deck.ignoreIfOn(structure, key, "the platform's rotary inertia and offset"));
    double[] rayleigh =
        file.number("GuyanDampMod", 0) == 1 ? file.numbers("RayleighDamp", 2) : new double[2];
    return new Monopile(
        members.all.stream().map(this::segment).toList(),
        lumps(),
        -depth < members.bottom() + Members.CLOSE ? members.bottom() : -depth,
        footing(0, 4, "Kxx", "Kxty", "Ktyty", 1),
        footing(1, 3, "Kyy", "Kytx", "Ktxtx", -1),
        new Monopile.Damping(0, rayleigh[0], rayleigh[1]),
        free == 0,
        water);
  }

  double bottom() {
    return members.bottom();
  }

  private Monopile.Segment segment(Members.Member member) {
    DeckTable sections = members.sections;
    double[] diameters = sections.positive("XsecD");
    double[] walls = sections.column("XsecT");
    // SubDyn takes a wall of 0 for a solid bar.
    Arrays.setAll(
        walls, k -> walls[k] > 0 ? Math.min(walls[k], diameters[k] / 2) : diameters[k] / 2);
    int first = member.properties()[0];
    return new Monopile.Segment(
        member.bottom(),
        member.top(),
        member.curve(diameters),
        member.curve(walls),
        sections.positive("YoungE")[first],
        sections.positive("MatDens")[first]);
  }

  private Curve lumps() {
    SortedMap<Double, Double> masses =
        new TreeMap<>(Map.of(members.top(), structure.notNegative("PtfmMass")));
    if (file.isOn("NCmass")) {
      DeckTable table = file.table("CMJointID", "NCmass", 1);
      double[] lumped = table.column("JMass", mass -> mass >= 0, "must not be negative");
      IntStream.range(0, lumped.length)
          .forEach(row -> masses.merge(members.height(table, row, 0), lumped[row], Double::sum));
      deck.ignore(file, "NCmass", "the rotary inertia and the offsets of the pile's lumped masses");
    }
    return new Curve(
        masses.keySet().stream().mapToDouble(height -> height).toArray(),
        masses.values().stream().mapToDouble(mass -> mass).toArray());
  }

  /**
   * For the displacement and the rotation at those places among the six freedoms. The sign turns
   * that rotation into the slope.
   */
  private Monopile.Footing footing(
      int shift, int turn, String lateral, String coupling, String rotation, int sign) {
    Monopile.Coupled damper = Monopile.Coupled.NONE;
    if (file.number("GuyanDampMod", 0) == 2) {
      DeckTable matrix = file.tableAfter("GuyanDampSize");
      if (matrix.size() != 6) {
        throw file.error(
            "GuyanDampSize", "this is not 6", "Give the matrix of one interface joint.");
      }
      damper =
          new Monopile.Coupled(
              matrix.column(shift)[shift],
              sign * matrix.column(turn)[shift],
              matrix.column(turn)[turn]);
    }
    DeckTable reaction = file.table("RJointID", "NReact", 1);
    double locked = reaction.column(1 + shift)[0] + reaction.column(1 + turn)[0];
    if (locked == 2) {
      return new Monopile.Footing(Optional.empty(), damper);
    }
    if (locked != 0) {
      throw Deck.unsupported(file, "NReact", "a hinge or a slide at the pile's bottom");
    }
    DeckFile soil = deck.openUntitled(reaction.file(7, 0));
    Monopile.Coupled springs =
        new Monopile.Coupled(
            soil.positive(lateral), sign * soil.number(coupling, 0), soil.positive(rotation));
    if (!springs.isPositiveDefinite()) {
      throw soil.error(
          coupling, "the matrix is not positive definite", "Check its terms and their units.");
    }
    return new Monopile.Footing(Optional.of(springs), damper);
  }
}
