package io.windlife.surrogate.auto.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.InnerModel;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SobolIndices;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Subsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Another method's model of a transformed output.
 *
 * @param factor on what is transformed back, which is a median, so that it has the right mean
 * @param fitter fits the same choice to other data; empty for a model that was loaded
 */
record ChosenModel(
    String method,
    SurrogateModel inner,
    Transform transform,
    double factor,
    Optional<BiFunction<TrainingSet, RunContext, SurrogateModel>> fitter,
    Findings findings)
    implements SurrogateModel {
  private static final int FORMAT = 1;

  private static final int MOST_FOR_FACTOR = 5000;

  static ChosenModel of(
      String method,
      SurrogateModel inner,
      Transform transform,
      TrainingSet data,
      BiFunction<TrainingSet, RunContext, SurrogateModel> fitter) {
    double factor = 1;
    if (transform != Transform.NONE) {
      TrainingSet part = data.rows(Subsets.spread(data.inputs(), MOST_FOR_FACTOR, 0));
      factor =
          Stats.mean(part.output())
              / Stats.mean(
                  Arrays.stream(inner.predict(part.inputs())).map(transform.back).toArray());
    }
    return new ChosenModel(method, inner, transform, factor, Optional.of(fitter), Findings.NONE);
  }

  static ChosenModel load(ModelData data, int dimension, RunContext context) {
    data.requireFormat(FORMAT);
    InnerModel inner = InnerModel.load(data, dimension, context);
    return new ChosenModel(
        inner.method(),
        inner.model(),
        Transform.named(data.word("transform")),
        data.number("factor"),
        Optional.empty(),
        Findings.NONE);
  }

  ChosenModel withFindings(Findings ranking) {
    return new ChosenModel(method, inner, transform, factor, fitter, ranking);
  }

  @Override
  public ModelData save() {
    return new InnerModel(method, inner)
        .savedWith(
            new ModelData(
                FORMAT,
                Map.of("factor", new double[] {factor}),
                Map.of("transform", transform.label())));
  }

  @Override
  public double[] predict(Samples points) {
    return back(inner.predict(points));
  }

  /** Half the distance between the values one standard deviation below and above. */
  @Override
  public Optional<double[]> standardDeviation(Samples points) {
    return inner
        .standardDeviation(points)
        .map(
            sd -> {
              double[] middle = inner.predict(points);
              return IntStream.range(0, sd.length)
                  .mapToDouble(
                      i ->
                          0.5
                              * factor
                              * (transform.back.applyAsDouble(middle[i] + sd[i])
                                  - transform.back.applyAsDouble(middle[i] - sd[i])))
                  .toArray();
            });
  }

  @Override
  public Optional<double[]> leaveOneOut(TrainingSet data) {
    return inner.leaveOneOut(transform.apply(data)).map(this::back);
  }

  @Override
  public Optional<SurrogateModel> refit(TrainingSet data, RunContext context) {
    return fitter.map(
        again ->
            inner
                .refit(transform.apply(data), context)
                .<SurrogateModel>map(own -> of(method, own, transform, data, again))
                .orElseGet(() -> again.apply(data, context)));
  }

  @Override
  public Optional<Moments> moments() {
    return transform == Transform.NONE ? inner.moments() : Optional.empty();
  }

  @Override
  public Optional<SobolIndices> sobolIndices() {
    return transform == Transform.NONE ? inner.sobolIndices() : Optional.empty();
  }

  @Override
  public String summary() {
    return method
        + (transform == Transform.NONE ? "" : " of the " + transform.label())
        + ": "
        + inner.summary();
  }

  private double[] back(double[] values) {
    return Arrays.stream(values)
        .map(value -> factor * transform.back.applyAsDouble(value))
        .toArray();
  }
}
