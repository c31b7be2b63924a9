package io.windlife.engine.internal.surrogate;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.numerics.design.Continuation;
import io.windlife.numerics.design.Domain;
import java.util.stream.Collectors;

/** A fitted model with the domain of its training points, beyond which it is continued. */
public record Surrogate(SurrogateModel model, Domain domain) {
  public double[] predict(Samples points) {
    if (points.size() == 0) {
      return new double[0];
    }
    double[] values = Continuation.evaluate(domain, model::predict, points);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        int point = i;
        throw new ComputationException(
            "The surrogate gives "
                + values[i]
                + " at "
                + points.names().stream()
                    .map(name -> name + " = " + Wording.number(points.column(name)[point]))
                    .collect(Collectors.joining(", "))
                + ".");
      }
    }
    return values;
  }
}
