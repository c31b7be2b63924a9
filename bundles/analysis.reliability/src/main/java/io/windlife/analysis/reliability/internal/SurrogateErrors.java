package io.windlife.analysis.reliability.internal;

import io.windlife.api.analysis.Study;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.ResultTable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * The bias and the CoV that an analysis of model uncertainty has measured, and the CoV of a
 * multi-fidelity correction.
 */
final class SurrogateErrors {
  static final String TABLE = "model_uncertainty";

  /** It comes with the lifetime loads, if a surrogate is multi-fidelity. */
  private static final String CORRECTIONS = "corrections";

  private final Study study;

  SurrogateErrors(Study study) {
    this.study = study;
  }

  /** The model with them as X_proxy (Slot eq. 10 and 15). */
  Uncertainties into(Uncertainties model, Channel channel, String surrogate) {
    return model.withSurrogate(
        bias(channel, surrogate).orElse(1),
        Math.hypot(
            cell(TABLE, channel, surrogate, "cov").orElse(0),
            cell(CORRECTIONS, channel, surrogate, "cov").orElse(0)));
  }

  /** A correction is fitted to the cheap model as it is, and so has taken up that model's bias. */
  OptionalDouble bias(Channel channel, String surrogate) {
    return cell(CORRECTIONS, channel, surrogate, "cov").isPresent()
        ? OptionalDouble.of(1)
        : cell(TABLE, channel, surrogate, "bias");
  }

  /** The greatest, of several sites. */
  private OptionalDouble cell(String table, Channel channel, String surrogate, String column) {
    return study.findTable(table).map(ResultTable::rows).orElse(List.of()).stream()
        .filter(
            row ->
                channel.name().equals(row.get("channel")) && surrogate.equals(row.get("surrogate")))
        .flatMap(row -> Stream.ofNullable(row.get(column)))
        .mapToDouble(cell -> ((Number) cell).doubleValue())
        .max();
  }
}
