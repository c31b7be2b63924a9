package io.windlife.analysis.reliability.internal;

import io.windlife.api.analysis.Study;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.ResultTable;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The bias and the CoV that an analysis of model uncertainty has measured, if one has. */
final class SurrogateErrors {
  static final String TABLE = "model_uncertainty";

  private final List<Map<String, Object>> rows;

  SurrogateErrors(Study study) {
    rows = study.findTable(TABLE).map(ResultTable::rows).orElse(List.of());
  }

  /** The model with them as X_proxy (Slot eq. 10 and 15). */
  Uncertainties into(Uncertainties model, Channel channel, String surrogate) {
    return model.withSurrogate(
        bias(channel, surrogate).orElse(1), cell(channel, surrogate, "cov").orElse(0));
  }

  OptionalDouble bias(Channel channel, String surrogate) {
    return cell(channel, surrogate, "bias");
  }

  private OptionalDouble cell(Channel channel, String surrogate, String column) {
    return rows.stream()
        .filter(
            row ->
                channel.name().equals(row.get("channel")) && surrogate.equals(row.get("surrogate")))
        .flatMap(row -> Stream.ofNullable(row.get(column)))
        .mapToDouble(cell -> ((Number) cell).doubleValue())
        .findFirst();
  }
}
