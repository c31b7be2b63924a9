package io.windlife.benchmark;

import io.windlife.api.Wording;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whole commands at a usual size and at ten times that, on two cores in a heap of 2 GB. All inputs
 * are synthetic. Memory is the most that a collection leaves, with a small young generation so that
 * collections are frequent.
 */
final class Growth {
  private static final Pattern LEFT = Pattern.compile("->(\\d+)M");
  private static final int RECORDS_A_YEAR = 52_560;

  private static final String STUDY =
      """
      windlife: 1
      turbine: {hub_height: 100, cut_in: 3, cut_out: 25}
      sites: [{name: Site, climate: %s}]
      """;

  /** Writes the input of a size, and gives the command. */
  private interface Task {
    String prepare(Path folder, int size) throws IOException;
  }

  private Growth() {}

  static void print(Jvm jvm) throws IOException, InterruptedException {
    System.out.println("\n| Input | Sizes | Seconds | MB |\n|---|---|---|---|");
    print(jvm, "Years of mast data", 2, Growth::mast);
    print(
        jvm,
        "Seconds of a simulated run",
        600,
        (folder, seconds) -> "simulate --set wind_speed=12 -o run.outb --set duration=" + seconds);
    print(jvm, "Seconds of a time series at 160 Hz, counted", 600, Growth::series);
    print(jvm, "Rows for `pce`", 10_000, (folder, rows) -> table(folder, rows, "pce"));
    print(jvm, "Rows for `kriging`", 10_000, (folder, rows) -> table(folder, rows, "kriging"));
    print(jvm, "Sites, to their reliability", 100, Growth::sites);
    print(jvm, "Runs of 30 s in a campaign", 100, Growth::campaign);
  }

  private static void print(Jvm jvm, String input, int size, Task task)
      throws IOException, InterruptedException {
    List<String> seconds = new ArrayList<>();
    List<String> memory = new ArrayList<>();
    for (int own : new int[] {size, 10 * size}) {
      Path folder = Child.scratch("growth");
      List<String> command = List.of(task.prepare(folder, own).split(" ", -1));
      Child run =
          Child.windlife(
              jvm, folder, "0,1", List.of("-Xmx2g", "-Xmn64m", "-Xlog:gc:file=gc.log"), command);
      seconds.add(Wording.format("%.1f", run.seconds()));
      memory.add(
          String.valueOf(
              LEFT.matcher(Files.readString(folder.resolve("gc.log")))
                  .results()
                  .mapToInt(left -> Integer.parseInt(left.group(1)))
                  .max()
                  .orElse(0)));
    }
    System.out.println(
        Wording.format(
            "| %s | %,d; %,d | %s | %s |",
            input, size, 10 * size, String.join("; ", seconds), String.join("; ", memory)));
  }

  private static String mast(Path folder, int years) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    write(
        folder.resolve("mast.csv"),
        "time,low,high,sd,direction",
        years * RECORDS_A_YEAR,
        i -> {
          double speed = 8 * Math.sqrt(random.nextExponential());
          return Wording.format(
              "%s,%.2f,%.2f,%.3f,%.0f",
              LocalDateTime.of(2001, 1, 1, 0, 0).plusMinutes(10L * i),
              speed * random.nextDouble(0.85, 0.97),
              speed,
              (0.3 + 0.1 * speed) * random.nextDouble(0.6, 1.4),
              random.nextDouble(359));
        });
    return study(
        folder,
        "{type: mast, files: mast.csv, time: time, direction: direction, levels: [{height: 60, speed: low}, {height: 100, speed: high, sd: sd}]}",
        "");
  }

  private static String series(Path folder, int seconds) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    write(
        folder.resolve("run.csv"),
        "time,load",
        160 * seconds,
        i -> Wording.format("%.5f,%.4f", i / 160.0, Math.sin(0.01 * i) + random.nextGaussian()));
    return "del run.csv --channel load:10";
  }

  private static String table(Path folder, int rows, String method) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    write(
        folder.resolve("table.csv"),
        "a,b,c,d,e,f,load",
        rows,
        i -> {
          double[] x = random.doubles(6).toArray();
          double load =
              3
                  + Math.sin(4 * x[0])
                  + x[1] * x[2]
                  + x[3] * x[3]
                  + 0.2 * x[4]
                  + 0.1 * random.nextGaussian();
          return Wording.format(
              "%.5f,%.5f,%.5f,%.5f,%.5f,%.5f,%.5f", x[0], x[1], x[2], x[3], x[4], x[5], load);
        });
    return "fit table.csv --inputs a,b,c,d,e,f --outputs load -o model.json --method " + method;
  }

  private static String sites(Path folder, int count) throws IOException {
    Files.copy(
        External.root().resolve("examples/onshore/synthetic-loads.csv"),
        folder.resolve("loads.csv"));
    return study(
        folder,
        "{type: synthetic, count: "
            + count
            + "}}, {name: IEC, climate: {type: iec, class: IIB}, fixed: {air_density: 1.225}",
        """
        loads: {type: table, file: loads.csv, inputs: {wind_speed: U, turbulence: sigma, shear: alpha, air_density: rho}}
        channels: {tower_base: {wohler: 4}}
        surrogates: [{type: pce}]
        analyses: [{type: lifetime-loads}, {type: fatigue-reliability, life: 20, design: {site: IEC, annual_beta: 3.3}}]
        """);
  }

  private static String campaign(Path folder, int runs) throws IOException {
    return study(
        folder,
        "{type: iec, class: IIB}",
        """
        loads: {type: campaign, simulator: {type: builtin, duration: 30, discard: 10}, design: {type: halton, points: %d, seeds: 1}}
        channels: {TwrBsMyt: {wohler: 4}}
        surrogates: [{type: nearest, bootstrap: 0}]
        """
            .formatted(runs));
  }

  private static String study(Path folder, String climate, String rest) throws IOException {
    Files.writeString(folder.resolve("study.yaml"), STUDY.formatted(climate) + rest);
    return "run study.yaml";
  }

  private static void write(Path file, String header, int rows, IntFunction<String> row)
      throws IOException {
    Files.write(
        file, Stream.concat(Stream.of(header), IntStream.range(0, rows).mapToObj(row)).toList());
  }
}
