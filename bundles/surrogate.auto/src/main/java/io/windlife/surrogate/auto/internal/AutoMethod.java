package io.windlife.surrogate.auto.internal;

import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The surrogate {@code auto}. */
@Component
public final class AutoMethod implements SurrogateMethod {
  static final String TYPE = "auto";

  private record Choice(int winner, Findings ranking) {}

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public String description() {
    return "Picks the method, its kernel and a transform of the output by cross-validation, and shows the ranking.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.provider(
                "methods",
                "Those to try, each with its options. The first stands unless another is clearly better. If absent, "
                    + String.join(", ", Candidates.USUAL)
                    + ", and from "
                    + Candidates.NETWORK_POINTS
                    + " points dnn.",
                SurrogateMethod.class)
            .list(),
        Option.choice(
                "transforms",
                "Of the output. All three if absent, where the output allows them.",
                Transform.labels())
            .list(),
        Option.integer(
                "selection_points",
                "The most points on which the choice is made. The chosen model uses all.")
            .between(50, 10_000)
            .defaultTo(Candidates.NETWORK_POINTS));
  }

  /** Every fold must suit the first method. The others take part where they can. */
  @Override
  public int minimumPoints(Options options, int dimension) {
    int first =
        Candidates.listed(options).stream()
            .findFirst()
            .map(method -> method.provider().minimumPoints(method.options(), dimension))
            .orElse(2 * dimension + 3);
    return (int) Math.ceil(first * ModelSelection.FOLDS / (ModelSelection.FOLDS - 1.0));
  }

  @Override
  public List<String> check(Options options, Samples points) {
    return Candidates.listed(options).stream()
        .flatMap(method -> method.provider().check(method.options(), points).stream())
        .toList();
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 3
        + 8 * Math.pow(Math.min(points, options.integer("selection_points")) / 1000.0, 2)
        + 2e-3 * points;
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    return fitOrReuse(options, data, context);
  }

  /** The store keeps the choice, and the model of the chosen method. */
  @Override
  public SurrogateModel fitOrReuse(Options options, TrainingSet data, RunContext context) {
    Replicates rows = Replicates.requireEnough(this, options, data);
    double[] counts = rows.differentResults(data.output());
    TrainingSet means =
        new TrainingSet(
            rows.points(),
            rows.combine(data.output(), Stats::mean),
            data.noise().map(noise -> rows.combine(noise, Stats::mean)));
    means.noise().ifPresent(noise -> Arrays.setAll(noise, i -> noise[i] / counts[i]));
    TrainingSet part =
        means.rows(
            Subsets.spread(
                means.inputs(), options.integer("selection_points"), context.seed("auto")));
    List<List<Candidate>> families = Candidates.of(options, data, part.size(), context);
    List<Candidate> all = families.stream().flatMap(List::stream).toList();
    List<Configured<?>> makers = new ArrayList<>(List.of(new Configured<>(this, options)));
    all.forEach(candidate -> makers.add(candidate.method()));
    Choice choice =
        context.reuse(
            makers,
            part.plain(),
            Choice.class,
            () -> {
              ModelSelection contest = new ModelSelection(families, part, context);
              return new Choice(all.indexOf(contest.winner()), contest.findings());
            });
    return all.get(choice.winner()).fitOrReuse(data, context).withFindings(choice.ranking());
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    return ChosenModel.load(data, dimension, context);
  }
}
