package io.windlife.it;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * A third party's surrogate in one class, which predicts the mean times a factor. It uses the API
 * alone.
 */
public final class VendorPlugin implements BundleActivator, SurrogateMethod, SurrogateModel {
  private double value;

  @Override
  public void start(BundleContext context) {
    System.out.println("A plugin's chatter must stay out of the results.");
    context.registerService(SurrogateMethod.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}

  @Override
  public String type() {
    return "vendor-mean";
  }

  @Override
  public String description() {
    return "The mean.";
  }

  @Override
  public List<Option> options() {
    return List.of(Option.number("factor", "Multiplies it.").positive().defaultTo(1));
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return 1;
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 0;
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    return of(options.number("factor") * Arrays.stream(data.output()).average().orElseThrow());
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return of(data.number("value"));
  }

  @Override
  public double[] predict(Samples points) {
    return DoubleStream.generate(() -> value).limit(points.size()).toArray();
  }

  @Override
  public String summary() {
    return "the mean";
  }

  @Override
  public ModelData save() {
    return new ModelData(1, Map.of("value", new double[] {value}), Map.of());
  }

  private static VendorPlugin of(double value) {
    VendorPlugin model = new VendorPlugin();
    model.value = value;
    return model;
  }
}
