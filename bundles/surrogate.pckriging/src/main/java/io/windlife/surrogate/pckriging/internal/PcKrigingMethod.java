package io.windlife.surrogate.pckriging.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.chaos.PceSettings;
import io.windlife.regression.kriging.KrigingModel;
import io.windlife.regression.kriging.KrigingSettings;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code pc-kriging} (Dimitrov et al. 2018, 4.2). */
@Component
public final class PcKrigingMethod implements SurrogateMethod {
  @Override
  public String type() {
    return "pc-kriging";
  }

  @Override
  public String description() {
    return "Universal Kriging whose trend has the terms of a sparse Legendre expansion.";
  }

  @Override
  public List<Option> options() {
    return Stream.concat(PceSettings.OPTIONS.stream(), KrigingSettings.OPTIONS.stream()).toList();
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return PceSettings.minimumPoints(dimension);
  }

  @Override
  public List<String> check(Options options, Samples points) {
    new PceSettings(options).requireFeasible(points);
    return new KrigingSettings(options).warnings(points.size());
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return PceSettings.estimateSeconds(points, dimension)
        + 2 * new KrigingSettings(options).estimateSeconds(points);
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Replicates.requireEnough(this, options, data);
    return KrigingModel.fit(
        data, new PceSettings(options), new KrigingSettings(options), context.seed("kriging"));
  }

  @Override
  public boolean loadsWhole() {
    return true;
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return KrigingModel.load(data, dimension);
  }
}
