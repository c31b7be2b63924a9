package io.windlife.analysis.blade.internal.material;

import io.windlife.api.Wording;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.composite.life.RatioCurve;
import io.windlife.numerics.Stats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The S-N fits of one laminate, and the rows that they left out. */
final class CouponReport {
  private CouponReport() {}

  static void add(
      String material,
      PlyStress stress,
      List<SnFit> fits,
      List<Coupons.LeftOut> leftOut,
      Findings.Builder findings) {
    findings
        .add(curves(material, stress, fits))
        .add(leftOut(material, stress, leftOut))
        .add(figure(material, stress, fits));
    List<String> faulty =
        leftOut.stream()
            .filter(row -> !row.reason().equals("run-out"))
            .map(row -> row.name().isEmpty() ? "line " + row.line() : Wording.quote(row.name()))
            .toList();
    if (!faulty.isEmpty()) {
      findings.warn(
          "These coupons cannot be used, for the reasons in coupons_left_out: "
              + faulty.stream().limit(10).collect(Collectors.joining(", "))
              + (faulty.size() > 10 ? " and more." : "."));
    }
    if (fits.size() < SnFit.FEWEST) {
      findings.warn(
          Wording.quote(material)
              + " ("
              + stress.label()
              + ") has curves at only "
              + fits.size()
              + " stress ratios, so its diagram runs straight from them to the static strengths.");
    }
  }

  private static ResultTable curves(String material, PlyStress stress, List<SnFit> fits) {
    ResultTable.Builder curves =
        ResultTable.builder(
                "sn_curves",
                Section.BLADE,
                "S-N curves",
                "material",
                "stress",
                "ratio",
                "coupons",
                "intercept",
                "slope",
                "sd",
                "intercept_95_95",
                "most_cycles")
            .detail()
            .note(
                "log10 N = intercept + slope x log10 of the amplitude in MPa. sd is that of log10 N.");
    for (SnFit fit : fits) {
      double[] cycles = cycles(fit);
      curves.row(
          material,
          stress.label(),
          fit.mean().ratio(),
          cycles.length,
          fit.mean().intercept(),
          fit.mean().slope(),
          fit.sd(),
          fit.lower().intercept(),
          Stats.max(cycles));
    }
    return curves.build();
  }

  private static ResultTable leftOut(
      String material, PlyStress stress, List<Coupons.LeftOut> leftOut) {
    ResultTable.Builder left =
        ResultTable.builder(
                "coupons_left_out",
                Section.BLADE,
                "Coupons left out",
                "material",
                "stress",
                "coupon",
                "line",
                "reason")
            .detail();
    leftOut.stream()
        .sorted(Comparator.comparingInt(Coupons.LeftOut::line))
        .forEach(row -> left.row(material, stress.label(), row.name(), row.line(), row.reason()));
    return left.build();
  }

  private static Figure figure(String material, PlyStress stress, List<SnFit> fits) {
    List<Figure.Series> series = new ArrayList<>();
    for (SnFit fit : fits) {
      String name = "R " + Wording.number(fit.mean().ratio());
      double[] ends = {10, 1e8};
      series.add(
          new Figure.Series(
              name,
              Figure.Style.POINTS,
              cycles(fit),
              fit.tests().stream().mapToDouble(Coupons.Test::amplitude).toArray()));
      series.add(
          new Figure.Series(
              name,
              Figure.Style.LINE,
              ends,
              Arrays.stream(ends)
                  .map(life -> fit.mean().amplitude(life) / RatioCurve.MEGA)
                  .toArray()));
    }
    return new Figure(
        Section.BLADE,
        "Material " + material,
        "Coupons and mean S-N curves: " + stress.label(),
        Figure.Axis.logarithmic("Cycles"),
        Figure.Axis.logarithmic("Amplitude (MPa)"),
        series);
  }

  private static double[] cycles(SnFit fit) {
    return fit.tests().stream().mapToDouble(Coupons.Test::cycles).toArray();
  }
}
