package io.windlife.uncertainty.pbox.internal;

import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadBounds;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.climate.Site;
import io.windlife.api.loads.Channel;
import io.windlife.api.result.Figure;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.Stats;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.fitting.BinnedFit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The tables, figures and warnings of the p-boxes. */
final class PboxReport {
  static final String TABLE = "pbox";

  /** Records that say less than this share of what independent ones would are worth a warning. */
  private static final double CORRELATED = 0.5;

  /** Emp and theo should agree within this. */
  private static final double AGREEMENT = 0.02;

  private static final double NOTABLE_SAMPLING_ERROR = 0.005;

  /** The bounds of one channel at one site by one model, as they are published. */
  private record Published(String site, String channel, String model, double lower, double upper)
      implements LoadBounds {}

  private final PboxSettings settings;
  private final Findings.Builder findings = Findings.builder();
  private final ResultTable.Builder intervals;
  private final ResultTable.Builder byVariable;
  private final ResultTable.Builder sizes;

  PboxReport(PboxSettings settings, String surrogate) {
    this.settings = settings;
    intervals =
        ResultTable.builder(
                TABLE,
                Section.LOADS,
                "Lifetime DEL by model of uncertainty",
                "site",
                "channel",
                "model",
                "lower",
                "upper",
                "unit",
                "damage_ratio_lower",
                "damage_ratio_upper",
                "life_lower [years]",
                "life_upper [years]",
                "sampling_error",
                "damage_outside_domain")
            .note(
                "From "
                    + settings.realisations()
                    + " realisations, by the surrogate "
                    + Wording.quote(surrogate)
                    + ". Damage is relative to that by theo. The life is that on the channel's S-N curve, with no safety factor; without a curve, that of a component which by theo lasts "
                    + settings.life()
                    + " years. damage_outside_domain belongs to the upper end.");

    byVariable =
        ResultTable.builder(
                "pbox_by_variable",
                Section.LOADS,
                "Whose doubt matters",
                "site",
                "channel",
                "model",
                "variable",
                "width",
                "unit",
                "share")
            .note(
                "The width of the interval while all other variables are precise, and its share of the sum of those widths.");
    sizes =
        ResultTable.builder(
                "pbox_records",
                Section.LOADS,
                "Records behind the bands",
                "site",
                "bin",
                "records",
                "effective_records",
                "best_family")
            .note("effective_records is the number of independent ones that would say as much.")
            .detail();
  }

  void add(Site site, ClimateCoordinates space) {
    for (MeasuredVariable variable : space.measured) {
      List<BinnedFit.Bin> bins = variable.fit.bins();
      for (int b = 0; b < bins.size(); b++) {
        sizes.row(
            site.name(),
            variable.fit.describe(b),
            bins.get(b).values().length,
            Math.round(variable.effective[b]),
            bins.get(b).fits().get(0).family().label());
      }
    }
    MeasuredVariable first = space.measured.get(0);
    int records = first.fit.measurements().values().length;
    double effective = Arrays.stream(first.effective).sum();
    if (!settings.effectiveSize() && effective < CORRELATED * records) {
      findings.warn(
          site.name()
              + ": successive records are correlated, so the "
              + records
              + " of "
              + first.name()
              + " say as much as "
              + Math.round(effective)
              + " independent ones. emp-int and param-int take them as independent, as the paper does, and are too narrow. Set effective_size to allow for it.");
    }
    if (space.hasWakes()) {
      findings.warn(
          site.name()
              + ": the p-boxes pool the records of all directions, so the wakes meet the same ambient wind from every side. emp and theo can differ from the lifetime load for that.");
    }
    BandFigures.of(site, space).forEach(findings::add);
  }

  void add(Site site, Channel channel, Map<UncertaintyModel, DelBounds> bounds) {
    double theo = Objects.requireNonNull(bounds.get(UncertaintyModel.THEO)).lower();
    String subject = site.name() + ", " + channel.name() + ": ";
    DoubleFunction<Optional<Double>> damage =
        del -> Optional.of(Math.pow(del / theo, channel.wohlerExponent())).filter(Double::isFinite);
    DoubleFunction<Optional<Double>> life =
        del ->
            channel
                .strength()
                .map(strength -> 1 / strength.damage(del, 1))
                .or(() -> damage.apply(del).map(relative -> settings.life() / relative))
                .filter(Double::isFinite);
    bounds.forEach(
        (model, ends) -> {
          LoadBounds published =
              new Published(site.name(), channel.name(), model.label, ends.lower(), ends.upper());
          findings.publish(published);
          intervals.row(
              published.site(),
              published.channel(),
              published.model(),
              published.lower(),
              published.upper(),
              channel.unit(),
              damage.apply(ends.lower()),
              damage.apply(ends.upper()),
              life.apply(ends.upper()),
              life.apply(ends.lower()),
              ends.samplingError(),
              ends.outside());
          if (ends.outside() > LoadModel.NOTABLE_DAMAGE_OUTSIDE) {
            findings.warn(
                subject
                    + Wording.percent(ends.outside())
                    + " of the damage at the upper end of "
                    + model.label
                    + " arises where the surrogate extrapolates.");
          }
          if (ends.samplingError() > NOTABLE_SAMPLING_ERROR) {
            findings.warn(
                subject
                    + "the ends of "
                    + model.label
                    + " have a sampling error of "
                    + Wording.percent(ends.samplingError())
                    + ".");
          }
        });
    double difference = theo / Objects.requireNonNull(bounds.get(UncertaintyModel.EMP)).lower() - 1;
    if (Math.abs(difference) > AGREEMENT) {
      findings.warn(
          subject
              + "theo differs from emp by "
              + Wording.percent(difference)
              + ", so the fitted distributions miss the records where the damage lies.");
    }
    findings.add(figure(site, channel, bounds));
  }

  void add(
      Site site,
      Channel channel,
      UncertaintyModel model,
      ClimateCoordinates space,
      double[] widths) {
    double total = Arrays.stream(widths).sum();
    for (int j : Stats.order(Vectors.times(-1, widths))) {
      byVariable.row(
          site.name(),
          channel.name(),
          model.label,
          space.measured.get(j).name(),
          widths[j],
          channel.unit(),
          Optional.of(widths[j] / total).filter(Double::isFinite));
    }
  }

  Findings build() {
    return Findings.builder()
        .add(intervals.build())
        .add(byVariable.build())
        .add(sizes.build())
        .add(findings.build())
        .convention(
            "A p-box takes, for every 10 minutes of the life, the least and the greatest DEL that its bands allow (Hübler et al. 2020, eq. 10 and 11). So its ends are outer bounds, and no confidence interval. They leave out the surrogate's own error.")
        .build();
  }

  private static Figure figure(
      Site site, Channel channel, Map<UncertaintyModel, DelBounds> bounds) {
    List<DelBounds> all = List.copyOf(bounds.values());
    return new Figure(
        Section.LOADS,
        "",
        channel.name() + " at " + site.name() + " by model of uncertainty",
        new Figure.Axis("Model", bounds.keySet().stream().map(model -> model.label).toList()),
        Figure.Axis.of(
            "Lifetime DEL" + (channel.unit().isEmpty() ? "" : " (" + channel.unit() + ")")),
        List.of(
            Figure.Series.byCategory(
                "Point estimate",
                Figure.Style.POINTS,
                bounds.keySet().stream()
                    .mapToDouble(
                        model -> Objects.requireNonNull(bounds.get(model.precise())).lower())
                    .toArray()),
            new Figure.Series(
                "Bounds",
                Figure.Style.RANGES,
                IntStream.range(0, 2 * all.size()).map(i -> i / 2).asDoubleStream().toArray(),
                all.stream()
                    .flatMapToDouble(ends -> DoubleStream.of(ends.lower(), ends.upper()))
                    .toArray())));
  }
}
