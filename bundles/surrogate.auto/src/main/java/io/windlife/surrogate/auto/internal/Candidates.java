package io.windlife.surrogate.auto.internal;

import io.windlife.api.RunContext;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.TrainingSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The candidates: for each method, its variants, the plainest first. */
final class Candidates {
  static final List<String> USUAL = List.of("kriging", "pc-kriging", "pce", "quadratic", "nearest");

  /** Below this many points a network has little chance, and is not worth its time. */
  static final int NETWORK_POINTS = 1000;

  private static final List<String> KERNELS =
      List.of("matern-3/2", "matern-5/2", "squared-exponential", "exponential");

  private Candidates() {}

  /** Those that the user names. */
  static List<Configured<SurrogateMethod>> listed(Options options) {
    return options.providers("methods", SurrogateMethod.class);
  }

  static List<List<Candidate>> of(
      Options options, TrainingSet data, int points, RunContext context) {
    List<String> labels = options.list("transforms", String.class);
    List<Transform> transforms =
        (labels.isEmpty() ? Transform.labels() : labels)
            .stream()
                .distinct()
                .map(Transform::named)
                .filter(transform -> transform.allows(data.output()))
                .toList();
    if (transforms.isEmpty()) {
      throw options.error(
          "transforms", "these need an output above zero throughout", "Add 'none'.");
    }
    List<Configured<SurrogateMethod>> methods = listed(options);
    if (methods.isEmpty()) {
      methods =
          Stream.concat(USUAL.stream(), Stream.of("dnn").filter(unused -> points >= NETWORK_POINTS))
              .flatMap(
                  type ->
                      context
                          .providers(SurrogateMethod.class, method -> method.type().equals(type))
                          .stream())
              .map(Configured::withDefaults)
              .toList();
    }
    int inFold = points - (points + ModelSelection.FOLDS - 1) / ModelSelection.FOLDS;
    List<List<Candidate>> families =
        methods.stream()
            .filter(
                method ->
                    method.provider().minimumPoints(method.options(), data.inputs().dimension())
                        <= inFold)
            .map(method -> variants(method, transforms))
            .toList();
    if (families.isEmpty()) {
      throw options.error(
          "methods",
          "no method is installed that can be fitted on " + inFold + " points",
          "Raise 'selection_points', or list other methods.");
    }
    return families;
  }

  /** Kriging tries each kernel, unless the user has set any of its own options. */
  private static List<Candidate> variants(
      Configured<SurrogateMethod> method, List<Transform> transforms) {
    SurrogateMethod provider = method.provider();
    boolean open =
        provider.type().equals(USUAL.get(0))
            && provider.options().stream()
                .noneMatch(option -> method.options().isGiven(option.name()));
    return transforms.stream()
        .flatMap(
            transform ->
                open
                    ? KERNELS.stream()
                        .map(
                            kernel ->
                                new Candidate(
                                    new Configured<>(
                                        provider, Options.of(provider, Map.of("kernel", kernel))),
                                    kernel,
                                    transform))
                    : Stream.of(new Candidate(method, "", transform)))
        .toList();
  }
}
