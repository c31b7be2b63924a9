package io.windlife.engine.internal.reliability;

import io.windlife.api.InputException;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.option.Options;
import io.windlife.engine.internal.model.ModelFile;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.surrogate.Surrogate;
import io.windlife.numerics.Vectors;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.formula.Formula;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One output of a model file, as a function that a formula calls. */
record SavedSurrogate(String name, List<String> arguments, Surrogate surrogate)
    implements Formula.Callable {
  static SavedSurrogate read(String name, Options keys, Run run) {
    if (!Formula.isName(name) || Formula.isFunction(name)) {
      throw new InputException(
          keys.place(),
          Wording.quote(name) + " cannot name a surrogate",
          "Use the letters a to z, digits and _, and no name of a function.");
    }
    Path path = keys.file("model").orElseThrow();
    ModelFile file = ModelFile.read(path);
    Set<String> outputs = file.outputs().keySet();
    if (outputs.size() > 1 && !keys.isGiven("output")) {
      throw keys.error(
          "output",
          "the model has several outputs",
          "Name one of " + String.join(", ", outputs) + ".");
    }
    String output = keys.optionalText("output").orElse(outputs.iterator().next());
    if (!outputs.contains(output)) {
      throw keys.error(
          "output",
          "the model has no output " + Wording.quote(output),
          Wording.suggest(output, outputs));
    }
    return new SavedSurrogate(name, file.inputs(), file.surrogate(output, path, run));
  }

  /** NaN where an argument is not finite. */
  @Override
  public double[] at(double[][] values) {
    int[] finite = IntStream.range(0, values[0].length).filter(i -> isFinite(values, i)).toArray();
    double[] predicted = surrogate.predict(new Samples(arguments, values).rows(finite));
    double[] all = Vectors.filled(values[0].length, Double.NaN);
    for (int k = 0; k < finite.length; k++) {
      all[finite[k]] = predicted[k];
    }
    return all;
  }

  /** A doubt, if it is extrapolated at a notable share of the points that make up the failure. */
  Optional<String> extrapolation(double[][] values) {
    List<BitSet> outside = surrogate.domain().outside(new Samples(arguments, values));
    double share = (double) Domain.inAny(outside).cardinality() / values[0].length;
    String inputs =
        IntStream.range(0, outside.size())
            .filter(j -> !outside.get(j).isEmpty())
            .mapToObj(arguments::get)
            .collect(Collectors.joining(", "));
    return Optional.of(
            "The surrogate "
                + Wording.quote(name)
                + " is extrapolated in "
                + inputs
                + " for "
                + Wording.percent(share)
                + " of the failures.")
        .filter(unused -> share > LoadModel.NOTABLE_TIME_OUTSIDE);
  }

  /** Beyond this size the continuation of a model overflows. */
  private static boolean isFinite(double[][] values, int point) {
    for (double[] column : values) {
      if (!(Math.abs(column[point]) < 1e150)) {
        return false;
      }
    }
    return true;
  }
}
