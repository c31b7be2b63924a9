package io.windlife.surrogate.kriging.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.kriging.KrigingModel;
import io.windlife.regression.kriging.KrigingSettings;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code kriging}. */
@Component
public final class KrigingMethod implements SurrogateMethod {
  /** By rising order, from -1. */
  private static final List<String> TRENDS = List.of("none", "constant", "linear", "quadratic");

  @Override
  public String type() {
    return "kriging";
  }

  @Override
  public String description() {
    return "Universal Kriging with anisotropic lengths, by maximum likelihood. Its noise follows the scatter between seeds. Exact up to 10,000 points, and sparse beyond.";
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public List<Option> options() {
    return Stream.concat(
            Stream.of(
                Option.choice("trend", "The polynomial mean of the process.", TRENDS)
                    .defaultTo("constant")),
            KrigingSettings.OPTIONS.stream())
        .toList();
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return Math.max(KrigingModel.trendTerms(order(options), dimension), 2 * dimension) + 3;
  }

  @Override
  public List<String> check(Options options, Samples points) {
    return new KrigingSettings(options).warnings(points.size());
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return new KrigingSettings(options).estimateSeconds(points);
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Replicates.requireEnough(this, options, data);
    return KrigingModel.fit(
        data, order(options), new KrigingSettings(options), context.seed("kriging"));
  }

  @Override
  public boolean loadsWhole() {
    return true;
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return KrigingModel.load(data, dimension);
  }

  private static int order(Options options) {
    return TRENDS.indexOf(options.text("trend")) - 1;
  }
}
