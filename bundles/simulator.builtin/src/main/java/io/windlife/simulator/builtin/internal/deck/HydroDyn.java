package io.windlife.simulator.builtin.internal.deck;

import io.windlife.api.option.Range;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.simulator.builtin.internal.model.Monopile;
import io.windlife.tables.shared.deck.DeckFile;
import io.windlife.tables.shared.deck.DeckTable;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The sea and Morison's coefficients, from the files of HydroDyn and SeaState. Before version 4
 * they are one.
 */
final class HydroDyn {
  private static final String DIFFRACTION = "MCF";

  private final Deck deck;
  private final DeckFile main;
  private final DeckFile file;
  private final DeckFile sea;
  private final Members members;
  private boolean diffraction;

  HydroDyn(Deck deck, DeckFile main) {
    this.deck = deck;
    this.main = main;
    file = deck.open(main.file("HydroFile"));
    sea = main.isOn("CompSeaSt") ? deck.open(main.file("SeaStFile")) : file;
    Deck.refuseIfOn(file, Map.of("PotMod", "a floater, or another body in potential flow"));
    members = new Members(file, "PropD", file.either("NPropSetsCyl", "NPropSets"));
  }

  /** Below mean sea level. */
  double depth() {
    return source("WtrDpth").within("WtrDpth", 1, 200);
  }

  /** The pile's bottom is SubDyn's. */
  Monopile.Water water(double bottom) {
    double surface = source("MSL2SWL").number("MSL2SWL", 0);
    if (bottom > Members.CLOSE - depth()
        || members.bottom() > Members.CLOSE - depth()
        || members.top() < surface) {
      throw source("WtrDpth")
          .error(
              "WtrDpth",
              "the pile does not reach from this sea bed to above the water in both SubDyn and HydroDyn",
              "Make the three agree.");
    }
    deck.ignore(
        sea,
        "WaveMod",
        "its sea state and direction, as the conditions or wave_file set the waves");
    deck.ignoreIfOn(sea, "WaveStMod", "wave stretching");
    deck.ignoreIfOn(sea, "WaveDirMod", "the spreading of the waves");
    deck.ignoreIfOn(sea, "WaveNDAmp", "random amplitudes of the waves");
    deck.ignoreIfOn(sea, "ConstWaveMod", "a constrained wave");
    deck.ignoreIfOn(sea, "CurrMod", "the current");
    Stream.of("WvDiffQTF", "WvSumQTF")
        .forEach(key -> deck.ignoreIfOn(sea, key, "waves of second order"));
    deck.ignoreIfOn(file, "NFillGroups", "the water inside the pile");
    deck.ignoreIfOn(file, "NMGDepths", "marine growth");
    Curve added = coefficient("Ca");
    Curve pressure = coefficient("Cp");
    Curve drag = coefficient("Cd");
    double highest = sea.positive("WvHiCOff");
    return new Monopile.Water(
        source("WtrDens").within("WtrDens", 500, 2000),
        surface,
        members.joined(member -> member.curve(members.sections.positive("PropD"))),
        added,
        pressure,
        drag,
        diffraction,
        new Range(
            sea.within("WvLowCOff", 0, highest),
            Math.min(highest, Math.PI / sea.positive("WaveDT")),
            true),
        sea.number("WavePkShp", 0) == 0
            ? OptionalDouble.empty()
            : OptionalDouble.of(sea.within("WavePkShp", 1, 7)));
  }

  private DeckFile source(String key) {
    return Double.isNaN(sea.number(key, Double.NaN)) ? main : sea;
  }

  /** Each member takes it from one of three tables. */
  private Curve coefficient(String name) {
    double[] models =
        members.table.column(
            "MCoefMod", model -> Set.of(1.0, 2.0, 3.0).contains(model), "must be 1, 2 or 3");
    return members.joined(
        member -> {
          if (models[member.row()] == 1) {
            double value = values(file.tableWith("SimplCd", "Simpl" + name, 1), "Simpl" + name)[0];
            return member.curve(value, value);
          }
          if (models[member.row()] == 2) {
            return byDepth(member, name);
          }
          DeckTable table =
              file.tableWith(
                  "MemberID",
                  "MemberCd1",
                  file.count(file.either("NCoefMembersCyl", "NCoefMembers"), 1, Integer.MAX_VALUE));
          int row = table.rowNamedBy(members.table, member.row(), 0);
          return member.curve(
              values(table, "Member" + name + "1")[row], values(table, "Member" + name + "2")[row]);
        });
  }

  private Curve byDepth(Members.Member member, String name) {
    DeckTable table =
        file.tableWith(
            "Dpth",
            "DpthCd",
            file.count(file.either("NCoefDpthCyl", "NCoefDpth"), 1, Integer.MAX_VALUE));
    int[] order = Stats.order(table.column(0));
    Curve whole =
        new Curve(
            Stats.pick(table.column(0), order), Stats.pick(values(table, "Dpth" + name), order));
    double[] heights =
        DoubleStream.concat(
                Arrays.stream(member.ends()),
                Arrays.stream(whole.x())
                    .filter(height -> height > member.bottom() && height < member.top()))
            .sorted()
            .toArray();
    return new Curve(heights, Arrays.stream(heights).map(whole::at).toArray());
  }

  private double[] values(DeckTable table, String heading) {
    if (table.words(heading).stream().allMatch(DIFFRACTION::equalsIgnoreCase)) {
      diffraction = true;
      return Vectors.ones(table.size());
    }
    return table.column(heading, value -> value >= 0, "must not be negative");
  }
}
