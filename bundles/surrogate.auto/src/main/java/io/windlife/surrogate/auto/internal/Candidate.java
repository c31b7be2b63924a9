package io.windlife.surrogate.auto.internal;

import io.windlife.api.RunContext;
import io.windlife.api.option.Configured;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;

/**
 * A method with its options, and a transform.
 *
 * @param variant what was set apart from the user's options, such as a kernel; may be empty
 */
record Candidate(Configured<SurrogateMethod> method, String variant, Transform transform) {
  String type() {
    return method.provider().type();
  }

  ChosenModel fit(TrainingSet data, RunContext context) {
    return over(method.provider().fit(method.options(), transform.apply(data), context), data);
  }

  ChosenModel fitOrReuse(TrainingSet data, RunContext context) {
    return over(
        method.provider().fitOrReuse(method.options(), transform.apply(data), context), data);
  }

  private ChosenModel over(SurrogateModel inner, TrainingSet data) {
    return ChosenModel.of(type(), inner, transform, data, this::fitOrReuse);
  }
}
