package io.windlife.simulator.builtin.internal.deck;

import io.windlife.simulator.builtin.internal.math.Curve;
import io.windlife.tables.shared.deck.DeckFile;
import io.windlife.tables.shared.deck.DeckTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The members of SubDyn or of HydroDyn, which must make one vertical pile. */
final class Members {
  /** In m. */
  static final double CLOSE = 0.01;

  /**
   * One member.
   *
   * @param row in the table of members
   * @param ends the heights of its first and its second joint
   * @param properties the rows of their cross-sections
   */
  record Member(int row, double[] ends, int[] properties) {
    double bottom() {
      return Math.min(ends[0], ends[1]);
    }

    double top() {
      return Math.max(ends[0], ends[1]);
    }

    /** A value at each of its ends, over the height. */
    Curve curve(double first, double second) {
      return new Curve(
          new double[] {bottom(), top()},
          ends[0] < ends[1] ? new double[] {first, second} : new double[] {second, first});
    }

    /** A column of the cross-sections. */
    Curve curve(double[] column) {
      return curve(column[properties[0]], column[properties[1]]);
    }
  }

  final DeckTable table;
  final DeckTable sections;

  /** From the bottom up. */
  final List<Member> all;

  private final DeckTable joints;

  /** The cross-sections are those of the table that has that heading. */
  Members(DeckFile file, String sectionHeading, String sectionCount) {
    joints = file.table("JointID", "NJoints", 2);
    table = file.tableWith("MemberID", "MJointID1", file.count("NMembers", 1, Integer.MAX_VALUE));
    if (IntStream.of(1, 2)
            .flatMap(
                axis ->
                    Arrays.stream(joints.column(axis))
                        .mapToInt(offset -> Math.abs(offset) > CLOSE ? 1 : 0))
            .sum()
        > 0) {
      throw Deck.unsupported(
          file,
          "NJoints",
          "a jacket, a tripod or a floater, whose joints lie off the tower's axis");
    }
    for (String kind : List.of("MType", "MSecGeom")) {
      if (table.has(kind)
          && !table.words(kind).stream().allMatch(word -> word.matches("(?i)1c?"))) {
        throw Deck.unsupported(
            file, "NMembers", "members that are no circular beams (" + kind + ")");
      }
    }
    sections =
        file.tableWith("PropSetID", sectionHeading, file.count(sectionCount, 1, Integer.MAX_VALUE));
    all =
        IntStream.range(0, table.size())
            .mapToObj(
                row ->
                    new Member(
                        row,
                        IntStream.of(1, 2)
                            .mapToDouble(column -> height(table, row, column))
                            .toArray(),
                        IntStream.of(3, 4)
                            .map(column -> sections.rowNamedBy(table, row, column))
                            .toArray()))
            .sorted(Comparator.comparingDouble(Member::bottom))
            .toList();
    for (int k = 0; k < all.size(); k++) {
      if (all.get(k).top() - all.get(k).bottom() < 1e-4
          || (k > 0 && Math.abs(all.get(k).bottom() - all.get(k - 1).top()) > CLOSE)) {
        throw Deck.unsupported(
            file, "NMembers", "members that do not join end to end into one pile");
      }
    }
  }

  double bottom() {
    return all.get(0).bottom();
  }

  double top() {
    return all.get(all.size() - 1).top();
  }

  /** That of the joint which a cell of a table names. */
  double height(DeckTable naming, int row, int column) {
    return joints.column(3)[joints.rowNamedBy(naming, row, column)];
  }

  /** The members' own curves, end to end. */
  Curve joined(Function<Member, Curve> each) {
    List<Curve> parts = all.stream().map(each).toList();
    return new Curve(
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.x())).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.y())).toArray());
  }
}
