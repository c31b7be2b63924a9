package io.windlife.engine.internal.study;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Samples;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Response;
import io.windlife.api.analysis.ResultValues;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.TrainingSize;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.LoadRequest;
import io.windlife.api.loads.LoadSource;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.engine.internal.run.Run;
import io.windlife.engine.internal.site.SiteAssembly;
import io.windlife.engine.internal.site.SiteChecks;
import io.windlife.engine.internal.surrogate.RunSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A study, read and checked. It can then give its cost, or run. */
public final class StudyJob implements Study {
  /** The share of a second core that the steps turn into speed, roughly. */
  private static final double PARALLEL_EFFICIENCY = 0.7;

  private final Run run;
  private final Findings.Builder findings = Findings.builder();

  /** What the steps before the analyses found, and then what each analysis did. */
  private final List<Findings> earlier = new ArrayList<>();

  private final String title;
  private final Turbine turbine;
  private final List<Channel> channels;
  private final List<Site> sites;
  private final Optional<LoadSteps> loads;
  private final List<Configured<Analysis>> analyses;

  public StudyJob(Path file, Run run) {
    this.run = run;
    Options study = StudyFormat.read(file, run.providers());
    title = study.optionalText("title").orElse(String.valueOf(file.getFileName()));
    turbine = StudyFormat.turbine(study.group("turbine"));
    List<Channel> declared = StudyFormat.channels(study);
    analyses = AnalysisOrder.of(study, run.providers());
    List<Options> written = study.list("sites", Options.class);
    if (written.isEmpty() && !study.isGiven("loads")) {
      throw new InputException(
          Place.of(file),
          "the study has neither sites nor loads",
          "Add 'sites'; 'windlife init onshore DIR' writes a study to start from.");
    }
    run.setSeed(study.longInteger("seed"));
    run.recordInputs(Stream.concat(Stream.of(file), study.allFiles().stream()).toList());
    StudyFormat.conventions(turbine).forEach(findings::convention);

    SiteAssembly assembly = new SiteAssembly(turbine, run, findings);
    List<List<Site>> byEntry =
        run.timed("climates", () -> written.stream().map(assembly::assemble).toList());
    sites = byEntry.stream().flatMap(List::stream).toList();
    loads =
        study
            .provider("loads", LoadSource.class)
            .map(
                source ->
                    run.timed(
                        "loads",
                        () ->
                            new LoadSteps(
                                study,
                                source,
                                new LoadRequest(declared, statistics(declared), turbine, sites),
                                run,
                                findings)));
    channels = loads.map(LoadSteps::channels).orElse(declared);
    for (RunSet runs : loads.map(LoadSteps::runSets).orElse(List.of())) {
      for (int s = 0; s < written.size(); s++) {
        SiteChecks.matchLoads(
            written.get(s),
            byEntry.get(s).get(0),
            runs.plan.conditions().names(),
            runs.step(),
            findings);
      }
    }
  }

  public Results check() {
    ResultTable.Builder cost =
        ResultTable.builder("cost", Section.OTHER, "Estimated cost", "step", "seconds")
            .note("Rough, on " + run.threads() + " threads.");
    Map<String, Double> seconds = checkSteps();
    analyses.forEach(
        analysis -> findings.add(analysis.provider().preview(analysis.options(), this)));
    seconds.put("total", seconds.values().stream().mapToDouble(s -> s).sum());
    double speedUp = 1 + PARALLEL_EFFICIENCY * (run.threads() - 1);
    seconds.forEach((step, alone) -> cost.row(step, Math.ceil(10 * alone / speedUp) / 10));
    return run.results(title, findings.add(cost.build()));
  }

  public Results run() {
    checkSteps();
    run.startKeepingFits();
    loads.ifPresent(LoadSteps::fit);
    earlier.add(findings.build());
    for (Configured<Analysis> analysis : analyses) {
      Findings found =
          run.timed(
              analysis.provider().type(),
              () -> analysis.provider().run(analysis.options(), this, run));
      earlier.add(found);
      findings.add(found);
    }
    return run.results(title, findings);
  }

  @Override
  public Turbine turbine() {
    return turbine;
  }

  @Override
  public List<Site> sites() {
    return sites;
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public List<String> surrogateNames() {
    return loads.map(LoadSteps::surrogateNames).orElse(List.of());
  }

  @Override
  public LoadModel loadModel(String surrogate, Channel channel) {
    return loads.orElseThrow().surrogate(surrogate).loadModel(channel);
  }

  @Override
  public Response response(String surrogate, Statistic statistic) {
    return loads.orElseThrow().surrogate(surrogate).response(statistic);
  }

  @Override
  public Optional<LoadPlan> loadPlan() {
    return loads.map(steps -> steps.runs.plan);
  }

  @Override
  public Loads loads() {
    return loads.orElseThrow().runs.loads();
  }

  @Override
  public TrainingSize trainingSize(String surrogate) {
    return loads.orElseThrow().surrogate(surrogate).size();
  }

  @Override
  public Map<String, Function<Samples, double[]>> fitPart(Channel channel, int points, int seeds) {
    return loads.orElseThrow().fitPart(channel, points, seeds);
  }

  /**
   * Each analysis is asked by itself, since one may publish values where another gives only their
   * table.
   */
  @Override
  public <T> List<T> values(Class<T> type) {
    return earlier.stream().flatMap(found -> ResultValues.of(found, type).stream()).toList();
  }

  @Override
  public Optional<ResultTable> findTable(String name) {
    return findings.build().table(name);
  }

  /** Those that the analyses ask for, each once. */
  private List<Statistic> statistics(List<Channel> declared) {
    Map<String, Statistic> byName = new LinkedHashMap<>();
    analyses.forEach(
        analysis ->
            analysis
                .provider()
                .statistics(analysis.options(), declared)
                .forEach(statistic -> byName.putIfAbsent(statistic.name(), statistic)));
    return List.copyOf(byName.values());
  }

  private Map<String, Double> checkSteps() {
    Map<String, Double> seconds = new LinkedHashMap<>(loads.map(LoadSteps::check).orElse(Map.of()));
    analyses.forEach(
        analysis ->
            seconds.put(
                analysis.provider().type(), analysis.provider().check(analysis.options(), this)));
    return seconds;
  }
}
