package io.windlife.testkit;

import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.Variables;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LoadModel;
import io.windlife.api.analysis.Response;
import io.windlife.api.analysis.ResultValues;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.TrainingSize;
import io.windlife.api.climate.Climate;
import io.windlife.api.climate.Site;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.LoadPlan;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.numerics.probability.ChainClimate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A study for testing an analysis, whose one surrogate is named "exact".
 *
 * @param model the load of every channel
 * @param earlier what the analyses before it found: published values, or the tables that show them
 * @param loadPlan the runs, for an analysis that reads them or asks for more
 */
public record GivenStudy(
    Turbine turbine,
    List<Site> sites,
    List<Channel> channels,
    LoadModel model,
    Findings earlier,
    Optional<LoadPlan> loadPlan)
    implements Study {
  /** Without runs. */
  public GivenStudy(
      Turbine turbine,
      List<Site> sites,
      List<Channel> channels,
      LoadModel model,
      Findings earlier) {
    this(turbine, sites, channels, model, earlier, Optional.empty());
  }

  /** Operating from 4 to 25 m/s. */
  public static final Turbine TURBINE =
      new Turbine(
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          Optional.of(new SpeedRange(4, 25)),
          false,
          Optional.empty());

  /**
   * A load that is a function of wind speed and turbulence, and extrapolates above a turbulence.
   */
  public record ExactLoad(DoubleBinaryOperator function, double highestTurbulence)
      implements LoadModel {
    @Override
    public List<String> variables() {
      return List.of(Variables.WIND_SPEED, Variables.TURBULENCE);
    }

    @Override
    public double[] del(Samples conditions) {
      double[][] x = conditions.select(variables()).columns();
      return IntStream.range(0, conditions.size())
          .mapToDouble(i -> function.applyAsDouble(x[0][i], x[1][i]))
          .toArray();
    }

    @Override
    public List<BitSet> outside(Samples conditions) {
      BitSet beyond = new BitSet();
      double[] turbulence = conditions.column(Variables.TURBULENCE);
      IntStream.range(0, turbulence.length)
          .filter(i -> turbulence[i] > highestTurbulence)
          .forEach(beyond::set);
      return List.of(new BitSet(), beyond);
    }

    @Override
    public double nrmse() {
      return 0;
    }

    @Override
    public double leaveOneOutError() {
      return 0;
    }
  }

  @Override
  public List<String> surrogateNames() {
    return List.of("exact");
  }

  @Override
  public LoadModel loadModel(String surrogate, Channel channel) {
    return model;
  }

  @Override
  public Optional<ResultTable> findTable(String name) {
    return earlier.table(name);
  }

  @Override
  public <T> List<T> values(Class<T> type) {
    return ResultValues.of(earlier, type);
  }

  /** Every statistic is the load itself. */
  @Override
  public Response response(String surrogate, Statistic statistic) {
    return new Response() {
      @Override
      public double[] at(Samples conditions) {
        return model.del(conditions);
      }

      @Override
      public List<BitSet> outside(Samples conditions) {
        return model.outside(conditions);
      }

      @Override
      public String unit() {
        return "";
      }
    };
  }

  @Override
  public Loads loads() {
    return loadPlan.orElseThrow().produce(Contexts.seeded(1));
  }

  @Override
  public TrainingSize trainingSize(String surrogate) {
    return new TrainingSize(surrogate, loadPlan.map(plan -> plan.conditions().size()).orElse(0), 1);
  }

  @Override
  public Map<String, Function<Samples, double[]>> fitPart(Channel channel, int points, int seeds) {
    return Map.of();
  }

  /** Checks and runs the analysis on this study. */
  public Findings analyse(
      Analysis analysis, Map<String, ?> settings, long seed, Provider... installed) {
    RunContext context = Contexts.seeded(seed, installed);
    Options options = Contexts.options(analysis, settings, context);
    analysis.check(options, this);
    return analysis.run(options, this, context);
  }

  /** A numeric column of a result table. */
  public static double[] column(Findings findings, String table, String column) {
    return findings.table(table).orElseThrow().rows().stream()
        .mapToDouble(
            row -> ((Number) Objects.requireNonNull(row.get(column), column)).doubleValue())
        .toArray();
  }

  /**
   * After the lifetime loads of one channel, "load": a site for each, in thousands, named s0, s1
   * and so on.
   */
  public static GivenStudy ofLifetimeLoads(double m, Findings earlier, double... loads) {
    Climate unused = new ChainClimate(List.of());
    ResultTable.Builder table =
        ResultTable.builder(
            "lifetime_loads",
            Section.LOADS,
            "",
            "site",
            "channel",
            "surrogate",
            "del",
            "del_low",
            "del_high",
            "outside_domain",
            "damage_outside_domain");
    List<Site> sites = new ArrayList<>();
    for (double load : loads) {
      table.row("s" + sites.size(), "load", "exact", 1000 * load, 997 * load, 1003 * load, 0, 0);
      sites.add(new Site("s" + sites.size(), unused, unused));
    }
    return new GivenStudy(
        TURBINE,
        sites,
        List.of(new Channel("load", m, "")),
        new ExactLoad((u, sd) -> 0, 0),
        Findings.builder().add(earlier).add(table.build()).build());
  }
}
