package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.analysis.TrainingSize;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A design beside Tables 7 and 8 of Slot et al. 2020. */
record SlotRecommendations(TrainingSize size, String source, List<Row> rows) {
  /** The least points and seeds, and the greatest leave-one-out error. */
  record Row(Accuracy accuracy, int points, int seeds, double error) {}

  private static final List<Row> KRIGING =
      List.of(
          new Row(Accuracy.HIGH, 400, 75, 0.006),
          new Row(Accuracy.MEDIUM, 100, 10, 0.02),
          new Row(Accuracy.LOW, 100, 4, 0.0325));
  private static final List<Row> PCE =
      List.of(
          new Row(Accuracy.HIGH, 626, 50, 0.0035),
          new Row(Accuracy.MEDIUM, 200, 10, 0.0135),
          new Row(Accuracy.LOW, 100, 4, 0.022));

  /**
   * The paper found PC-Kriging to act like PCE. A method that it did not try must meet both tables.
   */
  static SlotRecommendations of(TrainingSize size) {
    return switch (size.method()) {
      case "kriging" -> new SlotRecommendations(size, "Slot's Table 7", KRIGING);
      case "pce", "pc-kriging" -> new SlotRecommendations(size, "Slot's Table 8", PCE);
      default ->
          new SlotRecommendations(
              size,
              "the stricter of Slot's Tables 7 and 8",
              IntStream.range(0, PCE.size())
                  .mapToObj(
                      r ->
                          new Row(
                              PCE.get(r).accuracy,
                              PCE.get(r).points,
                              KRIGING.get(r).seeds,
                              PCE.get(r).error))
                  .toList());
    };
  }

  Accuracy bySize() {
    return best(row -> size.points() >= row.points && Math.round(size.seeds()) >= row.seeds);
  }

  Accuracy byError(double leaveOneOutError) {
    return best(row -> leaveOneOutError <= row.error);
  }

  /** The lower of the two. */
  Accuracy rate(double leaveOneOutError) {
    return Collections.min(List.of(bySize(), byError(leaveOneOutError)));
  }

  private Accuracy best(Predicate<Row> met) {
    return rows.stream().filter(met).map(Row::accuracy).findFirst().orElse(Accuracy.BELOW_LOW);
  }
}
