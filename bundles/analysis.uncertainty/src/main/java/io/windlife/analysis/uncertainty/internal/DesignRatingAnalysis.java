package io.windlife.analysis.uncertainty.internal;

import io.windlife.api.RunContext;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.ModelUncertainty;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.analysis.TrainingSize;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code design-rating}. */
@Component
public final class DesignRatingAnalysis implements Analysis {
  private static final String NOTE =
      "A guide where no direct reference is run. The tables are for one turbine, and for surrogates that ignore the scatter between seeds, so they ask for more seeds than these need. 'model-uncertainty' measures the accuracy.";

  @Override
  public String type() {
    return "design-rating";
  }

  @Override
  public String description() {
    return "Rates each surrogate's points, seeds and leave-one-out error by Tables 7 and 8 of Slot et al. 2020.";
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public boolean isDefault() {
    return true;
  }

  @Override
  public Set<Class<?>> usesValues() {
    return Set.of(ModelUncertainty.class);
  }

  @Override
  public double check(Options options, StudyOutline study) {
    return 0;
  }

  @Override
  public Findings preview(Options options, StudyOutline study) {
    return table(study, surrogate -> OptionalDouble.empty());
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    boolean measured =
        study.values(ModelUncertainty.class).stream().anyMatch(error -> error.bias().isPresent());
    return measured
        ? Findings.NONE
        : table(
            study,
            surrogate ->
                study.channels().stream()
                    .mapToDouble(channel -> study.loadModel(surrogate, channel).leaveOneOutError())
                    .max());
  }

  private static Findings table(StudyOutline study, Function<String, OptionalDouble> worstError) {
    if (study.surrogateNames().isEmpty()) {
      return Findings.NONE;
    }
    ResultTable.Builder table =
        ResultTable.builder(
                "design_rating",
                Section.SURROGATES,
                "The design by Slot's recommendations",
                "surrogate",
                "points",
                "seeds",
                "by_size",
                "highest_loo_error",
                "by_error",
                "accuracy",
                "basis")
            .note(NOTE);
    for (String surrogate : study.surrogateNames()) {
      TrainingSize size = study.trainingSize(surrogate);
      SlotRecommendations advice = SlotRecommendations.of(size);
      OptionalDouble error = worstError.apply(surrogate);
      table.row(
          surrogate,
          size.points(),
          size.seeds(),
          advice.bySize().label(),
          error,
          error.stream().mapToObj(worst -> advice.byError(worst).label()).findFirst(),
          advice.rate(error.orElse(0)).label(),
          advice.source());
    }
    return Findings.builder().add(table.build()).build();
  }
}
