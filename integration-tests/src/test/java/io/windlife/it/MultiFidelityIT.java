package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Wording;
import io.windlife.api.surrogate.InnerModel;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.Stats;
import io.windlife.numerics.design.Replicates;
import io.windlife.numerics.design.Subsets;
import io.windlife.numerics.probability.Normal;
import io.windlife.regression.SeedMeans;
import io.windlife.surrogate.kriging.internal.KrigingMethod;
import io.windlife.surrogate.multifidelity.internal.MultiFidelityMethod;
import io.windlife.tables.Numbers;
import io.windlife.tables.TextTable;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The built-in simulator, corrected by the 35 real OpenFAST runs of runs.csv, and by synthetic ones
 * with a known truth.
 */
class MultiFidelityIT {
  private static final List<String> INPUTS =
      List.of("wind_speed", "turbulence", "shear", "air_density", "inflow_angle");
  private static final List<String> CHANNELS =
      List.of("RootMyb1", "RootMxb1", "LSSGagMxa", "YawBrMyp", "YawBrMzp", "TwrBsMyt", "TwrBsMxt");

  private static final String HEAD =
      """
      windlife: 1
      turbine: {hub_height: 90, rotor_diameter: 126, cut_in: 4, cut_out: 25}
      sites:
        - {name: B, climate: {type: iec, class: IIB}, fixed: {air_density: 1.225, inflow_angle: 0}}
        - {name: C, climate: {type: iec, class: IIIC}, fixed: {air_density: 1.1, inflow_angle: 4}}
      """;
  private static final String TABLE =
      "{type: table, file: '%s', inputs: {wind_speed: wind_speed, turbulence: turbulence, shear: shear, air_density: air_density, inflow_angle: inflow_angle}}";
  private static final String DOMAIN =
      "{type: bounds, bounds: {turbulence: {min: 0.3 + 0.04 * wind_speed, max: 1.7 + 0.12 * wind_speed}, shear: {min: -0.1, max: 0.4}, air_density: {min: 1, max: 1.3}, inflow_angle: {min: -5, max: 8}}}";

  @TempDir static Path folder;
  private static Product user;
  private static Path openFast;
  private static Path cheap;
  private static JsonNode real;

  /** The simulator tunes its own controller, as it does for a user who gives only the ratings. */
  @BeforeAll
  static void runTheCheapCampaign() throws IOException {
    openFast = External.shared("data/openfast/runs.csv");
    user = Product.shared(folder);
    user.write(
        "real.yaml",
        HEAD
            + """
        loads:
          type: campaign
          simulator: {type: builtin, model: '%s', rated_power: 5000, rated_rotor_speed: 12.1}
          design: {points: 150, seeds: 2}
          domain: %s
        channels: {RootMyb1: {wohler: 10}, RootMxb1: {wohler: 10}, LSSGagMxa: {wohler: 6}, YawBrMyp: {wohler: 4}, YawBrMzp: {wohler: 4}, TwrBsMyt: {wohler: 4}, TwrBsMxt: {wohler: 4}}
        surrogates: [{type: multi-fidelity, bootstrap: 0, loads: %s}]
        analyses: [{type: lifetime-loads, tolerance: 0.01}]
        """
                .formatted(
                    External.shared("data/openfast/model/NREL-5MW.fst"),
                    DOMAIN,
                    TABLE.formatted(openFast)));
    real = user.run("run", "real.yaml", "--json").json();
    cheap = folder.resolve("results/real/campaign.csv");
  }

  private static Samples read(Path file) {
    List<String> names = Stream.concat(INPUTS.stream(), CHANNELS.stream()).toList();
    return new Samples(
        names,
        Numbers.of(
                TextTable.read(
                    file, names.stream().collect(Collectors.toMap(name -> name, Place::of))),
                names,
                Optional.empty())
            .require(names));
  }

  private static double cell(JsonNode results, String table, String column, String... match) {
    return Product.row(results, table, match).get(column).asDouble();
  }

  @Test
  void theReportShowsEachChannelsCorrectionAndTheNextRuns() throws IOException {
    Release.assertColumns("multi-fidelity", real);
    assertThat(real.at("/tables/corrections")).hasSize(2 * CHANNELS.size());
    assertThat(Set.copyOf(real.at("/tables/correction_by_speed").findValuesAsText("channel")))
        .hasSameElementsAs(CHANNELS);
    assertThat(
            real.at("/tables/proposed_runs").findValues("greatest_cov").stream()
                .map(JsonNode::asDouble)
                .toList())
        .hasSize(10)
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(folder.resolve("results/real/report.html"))
        .content()
        .contains("Costly DEL over cheap DEL");
  }

  /**
   * Prints the table of docs/multi-fidelity.md. The simulator alone is not beaten: these runs show
   * no bias in it to mend.
   */
  @Test
  @Tag("validation")
  void onHalvesOfTheRealRunsItBeatsKrigingAlone() {
    assertItBeatsKrigingAlone(100);
  }

  @Test
  void itDoesSoOnAFewHalvesToo() {
    assertItBeatsKrigingAlone(10);
  }

  private static void assertItBeatsKrigingAlone(int splits) {
    RunContext context = Contexts.seeded(1, new KrigingMethod());
    BiFunction<SurrogateMethod, TrainingSet, SurrogateModel> fit =
        (method, data) -> method.fit(Contexts.options(method, Map.of(), context), data, context);
    Samples costly = read(openFast);
    Samples many = read(cheap);

    for (String channel : CHANNELS) {
      SurrogateModel builtin =
          fit.apply(
              new KrigingMethod(),
              SeedMeans.withNoise(many.select(INPUTS), many.column(channel), 1));
      TrainingSet all =
          new TrainingSet(costly.select(INPUTS), costly.column(channel))
              .over(
                  new TrainingSet.Cheap(
                      new InnerModel("kriging", builtin),
                      new Replicates(many.select(INPUTS)).points()));
      List<double[]> scores =
          Parallel.map(
              splits,
              split -> {
                List<Integer> order =
                    new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
                Collections.shuffle(order, new Random(split));
                int[] half = order.stream().limit(all.size() / 2).mapToInt(i -> i).toArray();
                TrainingSet unseen = all.rows(Subsets.others(all.size(), half));
                return Stream.of(
                        builtin,
                        fit.apply(new KrigingMethod(), all.rows(half)),
                        fit.apply(new MultiFidelityMethod(), all.rows(half)))
                    .map(model -> model.predict(unseen.inputs()))
                    .flatMapToDouble(
                        own ->
                            DoubleStream.of(
                                Stats.nrmse(unseen.output(), own),
                                Math.abs(Stats.mean(own) / Stats.mean(unseen.output()) - 1)))
                    .toArray();
              });
      double[] mean =
          IntStream.range(0, 6)
              .mapToDouble(k -> scores.stream().mapToDouble(own -> own[k]).average().orElseThrow())
              .toArray();
      System.out.println(
          "| "
              + channel
              + Arrays.stream(mean)
                  .mapToObj(own -> Wording.format(" | %.1f", 100 * own))
                  .collect(Collectors.joining())
              + " |");
      assertThat(mean[4]).as(channel + ", beside Kriging alone").isLessThan(mean[2]);
    }
  }

  /** The costly runs are synthetic: single cheap ones at 30 points, times 1.25. */
  @Test
  void aKnownFactorIsFoundAndItsUncertaintyLowersTheIndex() throws IOException {
    Samples many = read(cheap);
    user.write(
        "costly.csv",
        String.join(",", INPUTS)
            + ",TwrBsMyt\n"
            + IntStream.range(0, 30)
                .mapToObj(
                    i ->
                        INPUTS.stream()
                                .map(name -> many.column(name)[2 * i] + ",")
                                .collect(Collectors.joining())
                            + 1.25 * many.column("TwrBsMyt")[2 * i]
                            + "\n")
                .collect(Collectors.joining()));
    String study =
        HEAD
            + """
        loads: %s
        channels: {TwrBsMyt: {wohler: 4}}
        surrogates: [{type: multi-fidelity, loads: %s}, {type: kriging}]
        analyses: [{type: fatigue-reliability, design: {loads: {TwrBsMyt: 20000}}%%s}]
        """
                .formatted(TABLE.formatted(cheap), TABLE.formatted("costly.csv"));
    JsonNode with = user.run("run", user.write("with.yaml", study.formatted("")), "--json").json();
    JsonNode without =
        user.run(
                "run",
                user.write("without.yaml", study.formatted(", uncertainty: {surrogate_cov: 0}")),
                "--json")
            .json();

    double cov = cell(with, "corrections", "cov", "site", "B");
    assertThat(cov).isBetween(0.005, 0.05);
    assertThat(cell(with, "corrections", "factor", "site", "B"))
        .isCloseTo(1.25, within(2 * 1.25 * cov));
    assertThat(cell(with, "corrections", "uncorrected_del", "site", "B"))
        .isCloseTo(
            cell(with, "lifetime_loads", "del", "site", "B", "surrogate", "kriging"),
            withinPercentage(0.5));
    Function<String, Double> width =
        name ->
            cell(with, "lifetime_loads", "del_high", "site", "B", "surrogate", name)
                    / cell(with, "lifetime_loads", "del", "site", "B", "surrogate", name)
                - 1;
    assertThat(width.apply("multi-fidelity"))
        .isCloseTo(Math.hypot(width.apply("kriging"), Normal.Z_95 * cov), withinPercentage(10));
    assertThat(cell(with, "design", "surrogate_cov", "channel", "TwrBsMyt"))
        .isEqualTo(Math.max(cov, cell(with, "corrections", "cov", "site", "C")));
    assertThat(cell(with, "reliability", "annual_beta", "site", "B"))
        .isLessThan(cell(without, "reliability", "annual_beta", "site", "B"));

    user.run(
            "fit",
            "costly.csv",
            "--inputs",
            String.join(",", INPUTS),
            "--outputs",
            "TwrBsMyt",
            "--method",
            "multi-fidelity",
            "--set",
            "cheap_table=" + cheap,
            "-o",
            "model.json")
        .succeeded();
    user.run(
            "predict",
            "model.json",
            user.write("points.csv", Files.readString(cheap).replace("_sd", "_spread")),
            "-o",
            "predicted.csv")
        .succeeded();
    List<String> columns = List.of("TwrBsMyt_predicted");
    double[] predicted =
        Numbers.of(
                TextTable.read(
                    folder.resolve("predicted.csv"), Map.of(columns.get(0), Place.of("test"))),
                columns,
                Optional.empty())
            .require(columns.get(0));
    assertThat(Stats.mean(predicted))
        .isCloseTo(1.25 * Stats.mean(many.column("TwrBsMyt")), withinPercentage(4));
  }

  /** Another controller and short runs stand in for a costly simulator. */
  @Test
  void theProposedRunsCanBeMadeAndMakeTheCorrectionSurer() throws IOException {
    String study =
        HEAD
            + """
        loads: %s
        channels: {TwrBsMyt: {wohler: 4}}
        surrogates:
          - {type: multi-fidelity, bootstrap: 0, loads: {type: campaign, simulator: {type: builtin, duration: 200}, design: {points: 6, seeds: 1%%s}, domain: %s}}
        analyses: [{type: lifetime-loads}]
        """
                .formatted(TABLE.formatted(cheap), DOMAIN);
    JsonNode first = user.run("run", user.write("next.yaml", study.formatted("")), "--json").json();
    Files.copy(folder.resolve("results/next/proposed_runs.csv"), folder.resolve("round1.csv"));
    JsonNode second =
        user.run("run", user.write("next.yaml", study.formatted(", also: round1.csv")), "--json")
            .json();
    assertThat(second.at("/provenance/counts/cases_stored").asInt()).isEqualTo(6);
    assertThat(second.at("/provenance/counts/cases_to_run").asInt()).isEqualTo(10);
    assertThat(cell(second, "corrections", "cov", "site", "B"))
        .isLessThan(cell(first, "corrections", "cov", "site", "B"));
  }

  @Test
  void costlyRunsThatAreMissingOrUnlikeTheCheapOnesAreRefused() throws IOException {
    String study =
        HEAD
            + "loads: "
            + TABLE.formatted(cheap)
            + "\nchannels: {TwrBsMyt: {wohler: 4}}\nsurrogates: [{type: multi-fidelity%s}]\n";
    user.run("check", user.write("bad.yaml", study.formatted("")))
        .isBadInput("needs costly runs of its own");
    user.run(
            "check",
            user.write(
                "bad.yaml",
                study.formatted(
                    ", loads: " + TABLE.formatted(openFast).replace(", shear: shear", ""))))
        .isBadInput("the costly runs have the variables");
  }
}
