package io.windlife.api.surrogate;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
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
   * The rough time of one fit on one core.
   *
   * @throws InputException if the method cannot take so many points
   */
  double estimateSeconds(Options options, int points, int dimension);

  /**
   * Fits a model. The same arguments give the same bits, on any number of threads.
   *
   * @throws InputException if there are too few points, or too many
   */
  SurrogateModel fit(Options options, TrainingSet data, RunContext context);

  /**
   * The model that {@link SurrogateModel#save} described, which predicts the same bits.
   *
   * @throws IllegalArgumentException if the data are not such a description
   */
  SurrogateModel load(ModelData data, int dimension);
}
