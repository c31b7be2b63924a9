package io.windlife.engine.internal.surrogate;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.InnerModel;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.design.Domain;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import io.windlife.regression.SeedMeans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which points a method is fitted on, and which judge it. Points that {@code points} leaves over
 * are the judges if there are enough. Otherwise the whole fit, with every choice that it makes, is
 * repeated without each fold in turn. Rows at one point always stay together.
 */
public final class Training {
  private static final int FEWEST_LEFT_OVER = 100;
  private static final int MOST_JUDGES = 20_000;

  /** Folds are added until they hold this many points, or all. */
  private static final int ENOUGH_JUDGES = 1000;

  /** Below this many points a fit uses one core, so several run side by side. */
  private static final int SMALL_FIT = 3000;

  /** A surrogate, and how it fared. */
  public record Outcome(Surrogate surrogate, Samples points, Validation validation) {
    public TrainingSet.Cheap asCheap(String method) {
      return new TrainingSet.Cheap(new InnerModel(method, surrogate.model()), points);
    }
  }

  private final SurrogateMethod method;
  private final Options options;
  private final Samples inputs;
  private final Replicates replicates;
  private final int[] chosen;
  private final int[] leftOver;
  private final int foldCount;
  private final List<int[]> folds = new ArrayList<>();
  private final Domain domain;
  private final List<String> warnings;
  private @Nullable HalfSamples halves;

  /** The place and the description are those of the rows, for the error if they are too few. */
  public Training(
      Configured<SurrogateMethod> surrogate,
      Samples inputs,
      RunContext context,
      Place place,
      String description) {
    this.method = surrogate.provider();
    this.options = surrogate.options();
    this.inputs = inputs;
    replicates = new Replicates(inputs);
    int distinct = replicates.points().size();
    int wanted = wanted(options, distinct);
    foldCount = wanted < 100 ? 10 : 5;
    int fewest =
        (int)
            Math.ceil(
                method.minimumPoints(options, inputs.dimension()) * foldCount / (foldCount - 1.0));
    if (wanted < fewest) {
      String need =
          method.type()
              + " needs "
              + fewest
              + " distinct points to fit and validate "
              + inputs.dimension()
              + " inputs";
      throw wanted < distinct
          ? options.error("points", "too few points: " + need, "Raise it.")
          : new InputException(
              place,
              "too few rows: " + need + ", and " + description + " has " + distinct,
              "Add rows, or use fewer inputs.");
    }

    chosen = Subsets.spread(replicates.points(), wanted, context.seed("training-points"));
    domain = Domain.of(replicates.points().rows(chosen));
    warnings = method.check(options, replicates.points().rows(chosen));
    int[] others = shuffled(Subsets.others(distinct, chosen), context);
    leftOver =
        Arrays.copyOf(
            others, others.length < FEWEST_LEFT_OVER ? 0 : Math.min(others.length, MOST_JUDGES));
    int[] order = shuffled(IntStream.range(0, wanted).toArray(), context);
    for (int f = 0;
        leftOver.length == 0 && f < foldCount && (long) f * wanted / foldCount < ENOUGH_JUDGES;
        f++) {
      int[] fold = Arrays.copyOfRange(order, f * wanted / foldCount, (f + 1) * wanted / foldCount);
      if (fold.length > 0) {
        folds.add(fold);
      }
    }
  }

  /** How many of the distinct points the options ask for. */
  static int wanted(Options options, int distinct) {
    return options.isDeclared("points") && options.isGiven("points")
        ? Math.min(distinct, options.integer("points"))
        : distinct;
  }

  /** What the method says of these points. */
  public List<String> warnings() {
    return warnings;
  }

  public Domain domain() {
    return domain;
  }

  int points() {
    return chosen.length;
  }

  /** For one output. */
  public int fits() {
    return 1 + folds.size();
  }

  /** For one output, on one core. */
  double estimateSeconds() {
    return method.estimateSeconds(options, chosen.length, inputs.dimension())
        + folds.size()
            * method.estimateSeconds(
                options, chosen.length - chosen.length / foldCount, inputs.dimension());
  }

  /** Fits and validates one output, reporting a step for each of the {@link #fits}. */
  public Outcome fit(TrainingSet all, RunContext context, Progress progress) {
    // A correction holds wherever the cheap runs do.
    Optional<Domain> cheap = all.cheap().map(cheapRuns -> Domain.of(cheapRuns.points()));
    IntFunction<Surrogate> fit =
        f -> {
          int[] points = f == 0 ? chosen : among(Subsets.others(chosen.length, folds.get(f - 1)));
          Surrogate surrogate =
              new Surrogate(
                  method.fitOrReuse(options, all.rows(replicates.rowsAt(points)), context),
                  cheap.orElseGet(
                      () -> f == 0 ? domain : Domain.of(replicates.points().rows(points))));
          progress.step();
          return surrogate;
        };
    List<Surrogate> fitted =
        chosen.length <= SMALL_FIT
            ? Parallel.map(fits(), fit)
            : IntStream.range(0, fits()).mapToObj(fit).toList();
    List<Validation> parts =
        IntStream.range(leftOver.length == 0 ? 1 : 0, fits())
            .mapToObj(
                f -> {
                  TrainingSet judges =
                      all.rows(replicates.rowsAt(f == 0 ? leftOver : among(folds.get(f - 1))));
                  Surrogate withoutFold = fitted.get(f);
                  return new Validation(
                      "",
                      judges.output(),
                      withoutFold.predict(judges.inputs()),
                      withoutFold.model().standardDeviation(judges.inputs()),
                      OptionalDouble.empty());
                })
            .toList();
    Function<Function<Validation, double[]>, double[]> joined =
        side -> ModelData.joined(parts.stream().map(side).toArray(double[][]::new));
    TrainingSet seen = all.rows(replicates.rowsAt(chosen));
    return new Outcome(
        fitted.get(0),
        replicates.points().rows(chosen),
        new Validation(
            folds.isEmpty()
                ? "unused rows"
                : folds.size() + " of " + Math.min(foldCount, chosen.length) + " folds",
            joined.apply(Validation::observed),
            joined.apply(Validation::predicted),
            parts.stream().allMatch(part -> part.sd().isPresent())
                ? Optional.of(joined.apply(part -> part.sd().orElseThrow()))
                : Optional.empty(),
            fitted.get(0).model().leaveOneOut(seen).stream()
                .mapToDouble(leftOut -> Validation.relativeError(seen.output(), leftOut))
                .findFirst()));
  }

  /**
   * Fits of parts of the points that the whole model was fitted on. No point of the data repeats.
   */
  List<Surrogate> bootstrap(SurrogateModel whole, SeedMeans all, int count, RunContext context) {
    return halves(count, context).fit(whole, all, replicates.rowsAt(chosen), context);
  }

  /** The same for every output. */
  synchronized HalfSamples halves(int count, RunContext context) {
    if (halves == null) {
      halves =
          new HalfSamples(
              new Configured<>(method, options), replicates.points().rows(chosen), count, context);
    }
    return halves;
  }

  private int[] among(int[] positions) {
    return Arrays.stream(positions).map(i -> chosen[i]).toArray();
  }

  private static int[] shuffled(int[] values, RunContext context) {
    List<Integer> list = new ArrayList<>(Arrays.stream(values).boxed().toList());
    Collections.shuffle(list, new Random(context.seed("validation")));
    return list.stream().mapToInt(i -> i).toArray();
  }
}
