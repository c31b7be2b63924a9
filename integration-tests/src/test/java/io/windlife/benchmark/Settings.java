package io.windlife.benchmark;

import java.nio.file.Path;
import java.util.List;

/** What the environment says of a benchmark's run. */
final class Settings {
  static final int REPEATS = Integer.parseInt(of("REPEATS", "5"));
  static final String CORE = of("CORE", "0");
  static final String PYTHON = of("PYTHON", "/usr/bin/python3");

  /** The folder of another build, which the cold starts are also compared with; or empty. */
  static final String RELEASE = of("RELEASE", "");

  private Settings() {}

  /** Each JDK of JDKS, with each level of AVX. Without these, this JDK as it starts by itself. */
  static List<Jvm> jvms() {
    return words("JDKS", System.getProperty("java.home")).stream()
        .flatMap(home -> words("AVX", "").stream().map(level -> new Jvm(Path.of(home), level)))
        .toList();
  }

  private static List<String> words(String name, String usual) {
    return List.of(of(name, usual).split(" ", -1));
  }

  private static String of(String name, String usual) {
    return System.getenv().getOrDefault(name, usual);
  }
}
