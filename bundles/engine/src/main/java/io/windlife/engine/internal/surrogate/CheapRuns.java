package io.windlife.engine.internal.surrogate;

import io.windlife.api.InputException;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.option.Configured;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.engine.internal.run.Run;
import io.windlife.regression.SeedMeans;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The surrogate of the study's own runs, which a multi-fidelity one corrects with its costly runs.
 */
public record CheapRuns(StudySurrogate surrogate, String method, RunSet costly, Run run) {
  /** The same for a study and for {@code fit}. */
  public static Optional<Configured<SurrogateMethod>> methodOf(Configured<SurrogateMethod> method) {
    Optional<Configured<SurrogateMethod>> cheap = method.provider().cheapMethod(method.options());
    cheap
        .filter(nested -> nested.provider().cheapMethod(nested.options()).isPresent())
        .ifPresent(
            nested -> {
              throw new InputException(
                  nested.options().place(),
                  "the cheap runs have no cheaper ones",
                  "Use another surrogate, such as kriging.");
            });
    return cheap;
  }

  /** Refuses costly runs that do not have the variables of the cheap ones. */
  void check() {
    List<String> costlyVariables = costly.plan.conditions().names();
    if (!Set.copyOf(costlyVariables).equals(Set.copyOf(surrogate.variables()))) {
      throw new InputException(
          costly.place,
          "the costly runs have the variables "
              + String.join(", ", costlyVariables)
              + ", and the study's runs "
              + String.join(", ", surrogate.variables()),
          "Give both the same, under a campaign's 'variables' or a table's 'inputs'.");
    }
  }

  /**
   * Few costly runs do not show the scatter between seeds, and then that of the cheap ones stands
   * for it.
   */
  Map<Regime, SeedMeans> means(Channel channel) {
    Map<Regime, SeedMeans> cheap = surrogate.runs.means(channel);
    return over(
        channel.name(),
        costly.means(
            channel,
            (regime, rows, dels) -> {
              SeedMeans cheapMeans =
                  SeedMeans.ofLoads(rows, dels, channel.wohlerExponent(), run.seed("seed-scatter"));
              Samples points = rows.points().select(surrogate.variables());
              return Objects.requireNonNull(cheap.get(regime))
                  .scatter()
                  .filter(unused -> cheapMeans.scatter().isEmpty())
                  .map(
                      scatter ->
                          SeedMeans.ofLoads(
                              rows,
                              dels,
                              channel.wohlerExponent(),
                              scatter.at(points),
                              surrogate.fitted(channel.name(), regime).surrogate().predict(points)))
                  .orElse(cheapMeans);
            }));
  }

  /** With the variables in the cheap runs' order, and their model. */
  Map<Regime, SeedMeans> over(String output, Map<Regime, SeedMeans> means) {
    return Regime.map(
        means,
        (regime, regimeMeans) ->
            new SeedMeans(
                new TrainingSet(
                        regimeMeans.data().inputs().select(surrogate.variables()),
                        regimeMeans.data().output(),
                        regimeMeans.data().noise())
                    .over(surrogate.fitted(output, regime).asCheap(method)),
                regimeMeans.scatter(),
                regimeMeans.uplift()));
  }
}
