package io.windlife.surrogate.pce.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.design.Replicates;
import io.windlife.regression.chaos.PceModel;
import io.windlife.regression.chaos.PceSettings;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code pce}. */
@Component
public final class PceMethod implements SurrogateMethod {
  @Override
  public String type() {
    return "pce";
  }

  @Override
  public String description() {
    return "Sparse Legendre expansion over the table's domain, by least-angle regression or the LASSO.";
  }

  @Override
  public List<Option> options() {
    return PceSettings.OPTIONS;
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return PceSettings.minimumPoints(dimension);
  }

  @Override
  public List<String> check(Options options, Samples points) {
    new PceSettings(options).requireFeasible(points);
    return List.of();
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return PceSettings.estimateSeconds(points, dimension);
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Replicates.requireEnough(this, options, data);
    return PceModel.fit(data, new PceSettings(options));
  }

  @Override
  public boolean loadsWhole() {
    return true;
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return PceModel.load(data, dimension);
  }
}
