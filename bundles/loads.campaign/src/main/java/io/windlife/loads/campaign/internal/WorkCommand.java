package io.windlife.loads.campaign.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.front.Subcommand;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.numerics.Parallel;
import io.windlife.tables.ResultFiles;
import io.windlife.tables.YamlFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The command {@code work}, which a cluster's tasks run. */
@Component
public final class WorkCommand implements Subcommand {
  static final String TYPE = "work";

  @Override
  public String type() {
    return TYPE;
  }

  @Override
  public String description() {
    return "Runs some cases of a campaign into its store. A cluster's tasks call this.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.text("recipe", "The file that describes the simulator and the channels.").required(),
        Option.text("cases", "The file with a line for each case.").required());
  }

  @Override
  public Findings run(Options options, RunContext context) {
    Path file = Path.of(options.text("recipe"));
    if (context.store().folder().isEmpty()) {
      throw new InputException(
          options.place(), "there is no store for the outcomes", "Give --store.");
    }
    Recipe recipe =
        Recipe.of(Options.bind(Recipe.KEYS, YamlFile.read(file), Path.of(""), context.lookup()));
    Simulation simulation =
        recipe
            .simulator()
            .provider()
            .prepare(recipe.simulator().options(), recipe.turbine(), context);
    // The outcomes go under the submitter's key, which is where it looks for them.
    List<String> models =
        new ModelKeys(recipe.simulator(), simulation, recipe.turbine(), context)
            .present().stream()
                .sorted(Comparator.comparing(model -> !Recipe.hash(model).equals(recipe.model())))
                .toList();
    CaseStore store = new CaseStore(models, recipe.signals(), context.store());
    if (!Recipe.hash(models.get(0)).equals(recipe.model())) {
      throw new InputException(
          Place.of(file),
          "this worker's simulator, programs or model files are not those that the cases were submitted with",
          "Leave them unchanged while jobs run, and give the nodes the same product and plugins.");
    }
    List<Case> cases = cases(Path.of(options.text("cases")), recipe);
    List<String> outcomes =
        Parallel.map(
            cases.size(),
            i -> {
              Case one = cases.get(i);
              if (store.getFinished(one).isPresent()) {
                return "stored";
              }
              return simulation
                      .attempt(
                          one,
                          series -> store.finished(one, series),
                          cause -> store.failed(one, cause))
                      .failure()
                      .isPresent()
                  ? "failed"
                  : "finished";
            });
    return Findings.builder()
        .add(
            ResultTable.builder("cases", Section.RUNS, "Cases", "stored", "finished", "failed")
                .row(
                    Stream.of("stored", "finished", "failed")
                        .map(kind -> Collections.frequency(outcomes, kind))
                        .toArray())
                .build())
        .build();
  }

  private static List<Case> cases(Path file, Recipe recipe) {
    try {
      return ResultFiles.lines(file).stream().map(recipe::parse).toList();
    } catch (IllegalArgumentException e) {
      throw new InputException(
          Place.of(file),
          "this is no list of cases (" + e.getMessage() + ")",
          "Give the file that the executor wrote.");
    }
  }
}
