package io.windlife.report.internal;

import io.windlife.api.result.Figure;
import io.windlife.tables.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Figures as the JSON that charts.js draws. */
final class FigureData {
  private static final MathContext DIGITS = new MathContext(6);

  private FigureData() {}

  /** Safe within a script element: it holds no angle bracket. */
  static String json(List<Figure> figures) {
    return Json.text(figures.stream().map(FigureData::of).toList())
        .replace("<", "\\u003c")
        .replace(">", "\\u003e");
  }

  static Map<String, Object> of(Figure figure) {
    return Json.object(
        "x", figure.x().label(),
        "y", figure.y().label(),
        "logarithmic", List.of(figure.x().logarithmic(), figure.y().logarithmic()),
        "categories", figure.x().categories(),
        "series", figure.series().stream().map(FigureData::series).toList());
  }

  private static Map<String, Object> series(Figure.Series series) {
    return new TreeMap<>(
        Map.of(
            "name",
            series.name(),
            "style",
            series.style().name(),
            "points",
            IntStream.range(0, series.x().length)
                .mapToObj(i -> List.of(rounded(series.x()[i]), rounded(series.y()[i])))
                .toList()));
  }

  private static Object rounded(double value) {
    return Double.isFinite(value)
        ? (Object) new BigDecimal(value).round(DIGITS).doubleValue()
        : Json.NULL;
  }
}
