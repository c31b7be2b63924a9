package io.windlife.api.surrogate;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that fits a model of one output. The engine chooses the training rows, validates on
 * rows that it kept back, and continues the model beyond its data.
 */
@ConsumerType
@ServiceKind("surrogate")
public interface SurrogateMethod extends Provider {
  /** The fewest distinct points from which {@link #fit} can work. */
  int minimumPoints(Options options, int dimension);

  /**
   * Checks the options against the distinct points, before any costly work.
   *
   * @return warnings, as sentences
   * @throws InputException if the method cannot take these points
   */
  default List<String> check(Options options, Samples points) {
    return List.of();
  }

  /**
   * For a method that corrects a model of many cheap runs with a few costly ones: the method of
   * that model. The engine fits it, and gives it as {@link TrainingSet#cheap}.
   */
  default Optional<Configured<SurrogateMethod>> cheapMethod(Options options) {
    return Optional.empty();
  }

  /** The rough time of one fit on one core. */
  double estimateSeconds(Options options, int points, int dimension);

  /**
   * Fits a model. The same arguments give the same bits, on any number of threads.
   *
   * @throws InputException if there are too few points
   */
  SurrogateModel fit(Options options, TrainingSet data, RunContext context);

  /**
   * Whether a model that {@link #load} gives answers every method as the one that was saved. If so,
   * a study's store keeps its fits.
   */
  default boolean loadsWhole() {
    return false;
  }

  /** The model of {@link #fit}, which an earlier run may have left in the store. */
  default SurrogateModel fitOrReuse(Options options, TrainingSet data, RunContext context) {
    if (!loadsWhole() || data.cheap().isPresent()) {
      return fit(options, data, context);
    }
    ModelData saved =
        context.reuse(
            List.of(new Configured<>(this, options)),
            data.plain(),
            ModelData.class,
            () -> fit(options, data, context).save());
    return load(saved, data.inputs().dimension(), context);
  }

  /**
   * The model that {@link SurrogateModel#save} described, which predicts the same bits.
   *
   * @throws IllegalArgumentException if the data are not such a description
   */
  SurrogateModel load(ModelData data, int dimension, RunContext context);
}
