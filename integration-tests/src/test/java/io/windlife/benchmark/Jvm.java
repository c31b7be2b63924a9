package io.windlife.benchmark;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * A JDK in which a workload is timed.
 *
 * @param avx 2 holds it to AVX2, and 3 lets it use AVX-512; empty leaves it its own choice
 */
record Jvm(Path home, String avx) {
  String label() throws IOException {
    Properties release = new Properties();
    release.load(new StringReader(Files.readString(home.resolve("release"))));
    return "JDK "
        + release.getProperty("JAVA_VERSION").replaceAll("\"|\\..*", "")
        + Map.of("", "", "2", ", AVX2", "3", ", AVX-512").get(avx);
  }

  String java() {
    return home.resolve("bin/java").toString();
  }

  List<String> flags() {
    return avx.isEmpty() ? List.of() : List.of("-XX:UseAVX=" + avx);
  }

  /** What holds OpenBLAS to the same instructions. */
  Map<String, String> blas() {
    return avx.equals("2") ? Map.of("OPENBLAS_CORETYPE", "Haswell") : Map.of();
  }

  /**
   * The seconds of a JMH benchmark in each repeat, in a new JVM.
   *
   * @param warmUp in seconds; at least one call, unless it is 0
   */
  double[] time(String benchmark, String workload, int warmUp) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(benchmark)
                .param("workload", workload)
                .jvm(java())
                .jvmArgsAppend(flags().toArray(String[]::new))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(warmUp == 0 ? 0 : 1)
                .warmupTime(TimeValue.seconds(warmUp))
                .measurementIterations(Settings.REPEATS)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle().getAggregatedResult().getIterationResults().stream()
            .mapToDouble(repeat -> repeat.getPrimaryResult().getScore())
            .toArray();
  }
}
