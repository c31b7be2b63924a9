package io.windlife.it;

import io.windlife.api.ComputationException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.climate.Turbine;
import io.windlife.api.front.WorkbenchView;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Attachment;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Providers whose results show which jar they came from: each reads the number in its bundle's
 * stamp.txt, and only when it is used.
 */
public final class Stamp {
  /**
   * A study of a few milliseconds. Its two blanks are the seed, and further keys of the simulator.
   */
  private static final String STUDY =
      """
      windlife: 1
      seed: %d
      turbine: {cut_in: 4, cut_out: 25}
      sites: [{name: site, climate: {type: iec, class: IA}}]
      loads: {type: campaign, simulator: {type: stamp%s}, design: {type: halton, points: 16, seeds: 1}}
      channels: {Load: {wohler: 4}}
      surrogates: [{type: nearest, bootstrap: 0}]
      analyses: [{type: stamp}]
      """;

  private Stamp() {}

  static String study(int seed, String moreKeys) {
    return STUDY.formatted(seed, moreKeys.isEmpty() ? "" : ", " + moreKeys);
  }

  /** A class of its own, which is loaded late. */
  private static final class Late {
    static int stamp() {
      try (InputStream in = Late.class.getResourceAsStream("/stamp.txt")) {
        return Integer.parseInt(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** What the providers here share. */
  public abstract static class Named implements Provider {
    @Override
    public String type() {
      return "stamp";
    }

    @Override
    public String description() {
      return "Shows its jar's stamp.";
    }

    @Override
    public List<Option> options() {
      return List.of();
    }
  }

  /** Its DEL is the stamp times the wind speed. */
  public static class Loads extends Named implements Simulator {
    @Override
    public List<Option> options() {
      return List.of(
          Option.text(
              "gate", "A folder. Each case waits for a file there that is named as the stamp."));
    }

    @Override
    public List<Option> conditions() {
      return Stream.of("wind_speed", "turbulence", "shear")
          .map(name -> Option.number(name, "A variable."))
          .toList();
    }

    @Override
    public Simulation prepare(Options options, Turbine turbine, RunContext context) {
      return new Gated(options.optionalText("gate").map(Path::of));
    }
  }

  /** Cannot be made. */
  public static final class Broken extends Loads {
    public Broken() {
      throw new IllegalStateException("the licence has expired");
    }
  }

  /** Declares an option that cannot be. */
  public static final class Misdeclared extends Loads {
    @Override
    public List<Option> options() {
      return List.of(Option.text("Hub Height", "Not a name."));
    }
  }

  /** Never starts. */
  public static final class Hanging extends Loads {
    public Hanging() throws InterruptedException {
      new CountDownLatch(1).await();
    }
  }

  /** Gives its own stamp, and the least and the greatest of the loads'. */
  public static final class Witness extends Named implements Analysis {
    @Override
    public double check(Options options, StudyOutline study) {
      return 0;
    }

    @Override
    public Findings run(Options options, Study study, RunContext context) {
      double[] speeds = study.loads().conditions().column("wind_speed");
      LongSummaryStatistics stamps =
          IntStream.range(0, speeds.length)
              .mapToLong(i -> Math.round(study.loads().dels().column(0)[i] / speeds[i]))
              .summaryStatistics();
      return Findings.builder()
          .add(
              ResultTable.builder(
                      "stamps", Section.OTHER, "Stamps", "analysis", "least", "greatest")
                  .row(Late.stamp(), stamps.getMin(), stamps.getMax())
                  .build())
          .add(
              new Attachment(
                  "stamp.txt",
                  "Written after the run.",
                  out -> out.write(Integer.toString(Late.stamp()))))
          .build();
    }
  }

  /** Its script is whatever the jar holds. */
  public static final class View extends Named implements WorkbenchView {
    @Override
    public String title() {
      return "Stamp";
    }
  }

  private record Gated(Optional<Path> gate) implements Simulation {
    @Override
    public List<Heading> channels() {
      return List.of(new Heading("Load", "kN"));
    }

    @Override
    public List<String> variables() {
      return List.of("wind_speed", "turbulence", "shear");
    }

    @Override
    public List<Path> files() {
      return List.of();
    }

    @Override
    public Findings findings(Set<String> given) {
      return Findings.NONE;
    }

    @Override
    public double estimatedSeconds() {
      return 0;
    }

    @Override
    public TimeSeries run(Case simulated) {
      while (gate.isPresent() && !Files.exists(gate.get().resolve("" + Late.stamp()))) {
        try {
          Thread.sleep(5);
        } catch (InterruptedException e) {
          throw new ComputationException("The case was interrupted.");
        }
      }
      double[][] columns = {
        {0, 0.5, 1}, {0, Late.stamp() * simulated.conditions().get("wind_speed"), 0}
      };
      return new TimeSeries(
          "a stamp",
          List.of(new Heading("Time", "s"), channels().get(0)),
          j -> columns[j],
          List.of());
    }
  }
}
