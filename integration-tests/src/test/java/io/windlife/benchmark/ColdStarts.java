package io.windlife.benchmark;

import io.windlife.testkit.External;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole commands on one core, from the start of the JVM to its end. */
final class ColdStarts {
  private ColdStarts() {}

  /** Prints the ratios of del and --version. All take turns, so that a busy moment slows all. */
  static void small(Jvm jvm) throws IOException, InterruptedException {
    Path folder = Child.scratch("del");
    List<Object> felix =
        new ArrayList<>(List.of("taskset", "-c", Settings.CORE, jvm.java(), "-cp"));
    felix.add(
        Child.product().resolve("lib/felix.jar")
            + File.pathSeparator
            + External.root().resolve("integration-tests/target/test-classes"));
    felix.addAll(List.of(BareFelix.class.getName(), "cache"));
    Stream.of(
            "org.osgi.util.function",
            "org.osgi.util.promise",
            "org.osgi.service.component",
            "org.apache.felix.scr")
        .forEach(name -> felix.add(Child.product().resolve("bundles/" + name + ".jar")));
    List<?> del =
        List.of(
            "del",
            External.shared("data/openfast/paired/u12/NREL-5MW.outb"),
            "--channel",
            "RootMyb1:10");
    // The first command of an installation archives its classes.
    Child.windlife(jvm, folder, Settings.CORE, List.of(), del);
    for (List<?> command : List.of(del, List.of("--version"))) {
      double[] ours = new double[Settings.REPEATS];
      double[] bare = new double[Settings.REPEATS];
      double[] released = new double[Settings.REPEATS];
      for (int repeat = 0; repeat < ours.length; repeat++) {
        ours[repeat] = Child.windlife(jvm, folder, Settings.CORE, List.of(), command).seconds();
        bare[repeat] = Child.run(folder, Map.of(), felix).seconds();
        if (!Settings.RELEASE.isEmpty()) {
          released[repeat] =
              Child.windlife(
                      Path.of(Settings.RELEASE), jvm, folder, Settings.CORE, List.of(), command)
                  .seconds();
        }
      }
      String name = command.get(0) + ", cold, s";
      new Ratio(name, jvm.label(), ours, "bare Felix with DS", bare, 0.5).print();
      if (!Settings.RELEASE.isEmpty()) {
        new Ratio(name, jvm.label(), ours, "the release", released, 2.5).print();
      }
    }
  }

  /** The seconds of Kriging on the first 2,000 rows, validation included. */
  static double[] fit(Jvm jvm) throws IOException, InterruptedException {
    Path folder = Child.scratch("fit");
    Files.write(
        folder.resolve("rows.csv"),
        Files.readAllLines(External.shared("data/loaddb/dtu10mw_del.csv")).subList(0, 2001));
    List<String> fit =
        List.of(
            "fit",
            "rows.csv",
            "--method",
            "kriging",
            "-o",
            "model.json",
            "--inputs",
            String.join(",", SurrogateBenchmark.INPUTS),
            "--outputs",
            SurrogateBenchmark.OUTPUT);
    double[] seconds = new double[Settings.REPEATS];
    for (int repeat = 0; repeat < seconds.length; repeat++) {
      seconds[repeat] = Child.windlife(jvm, folder, Settings.CORE, List.of(), fit).seconds();
    }
    return seconds;
  }
}
