package ${package};

import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/** The drag of a rigid disc in a gusty wind. Put your own model in its place. */
@Component
public final class PluginSimulator implements Simulator {
  private static final Heading THRUST = new Heading("Thrust", "kN");
  private static final double STEP_SECONDS = 0.5;
  private static final double GUST_SECONDS = 10;
  private static final double RADIUS_OVER_HEIGHT = 0.7;

  @Override
  public String type() {
    return "${artifactId}";
  }

  @Override
  public String description() {
    return "The drag of a rigid disc in a gusty wind.";
  }

  /** Validation, help, the schema and the workbench's form all come from this. */
  @Override
  public List<Option> options() {
    return List.of(
        Option.number("drag_area", "The disc's area times its drag coefficient.")
            .in("m2")
            .positive()
            .defaultTo(5000),
        Option.number("duration", "Of each case.").in("s").between(1, 3600).defaultTo(600));
  }

  /** Windlife refuses a variable that is not listed here, so none is silently ignored. */
  @Override
  public List<Option> conditions() {
    return List.of(
        Option.number(Variables.WIND_SPEED, "The mean.").in("m/s").atLeast(0).required(),
        Option.number(Variables.TURBULENCE, "Its standard deviation.").in("m/s").atLeast(0),
        Option.number(Variables.SHEAR, "The profile's exponent.").between(-2, 2),
        Option.number(Variables.AIR_DENSITY, "1.225 if absent.").in("kg/m3").positive());
  }

  @Override
  public Simulation prepare(Options options, Turbine turbine, RunContext context) {
    return new Disc(options.number("drag_area"), options.number("duration"));
  }

  /** Many threads use one simulation, so it holds nothing of a case. */
  private record Disc(double dragArea, double duration) implements Simulation {
    @Override
    public List<Heading> channels() {
      return List.of(THRUST);
    }

    @Override
    public List<String> variables() {
      return List.of(
          Variables.WIND_SPEED, Variables.TURBULENCE, Variables.SHEAR, Variables.AIR_DENSITY);
    }

    /** List every file that the model reads: stored cases are not reused once one changes. */
    @Override
    public List<Path> files() {
      return List.of();
    }

    @Override
    public Findings findings(Set<String> given) {
      return Findings.builder().notice("The loads are those of a disc, not of a turbine.").build();
    }

    @Override
    public double estimatedSeconds() {
      return 1e-7 * duration;
    }

    /** Whatever is random comes from the case's seed. */
    @Override
    public TimeSeries run(Case simulated) {
      Map<String, Double> given = simulated.conditions();
      double shear = given.getOrDefault(Variables.SHEAR, 0.0);
      double overDisc = 1 + shear * (shear - 1) * RADIUS_OVER_HEIGHT * RADIUS_OVER_HEIGHT / 8;
      double mean = overDisc * given.getOrDefault(Variables.WIND_SPEED, 0.0);
      double sd = given.getOrDefault(Variables.TURBULENCE, 0.0);
      double density = given.getOrDefault(Variables.AIR_DENSITY, 1.225);
      SplittableRandom random = new SplittableRandom(simulated.seed());
      double memory = Math.exp(-STEP_SECONDS / GUST_SECONDS);
      double gust = random.nextGaussian();
      double[][] columns = new double[2][(int) (duration / STEP_SECONDS) + 1];
      for (int i = 0; i < columns[0].length; i++) {
        double speed = mean + sd * gust;
        columns[0][i] = i * STEP_SECONDS;
        columns[1][i] = 0.5 * density * dragArea * speed * Math.abs(speed) / 1000;
        gust = memory * gust + Math.sqrt(1 - memory * memory) * random.nextGaussian();
      }
      return new TimeSeries(
          "the disc", List.of(new Heading("Time", "s"), THRUST), j -> columns[j], List.of());
    }
  }
}
