package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The four floors of docs/architecture.md, read from the manifests of the bundles that ship. */
class FloorsIT {
  private static final Set<String> LIBRARIES =
      Set.of("numerics", "tables", "fatigue", "regression", "limitstate", "composite", "programs");
  private static final Set<String> FRONTS =
      Set.of(
          "cli",
          "report",
          "server",
          "shell",
          "configuration",
          "workbench",
          "workbench.studies",
          "workbench.runs");

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(External.root().resolve("bundles"))) {
      return folders
          .filter(folder -> Files.exists(folder.resolve("pom.xml")))
          .map(folder -> folder.getFileName().toString())
          .filter(name -> !name.equals("testkit"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void arrowsPointDownOnly(String bundle) throws IOException {
    Attributes manifest = manifest(bundle);
    assertThat(manifest.getValue("Bundle-SymbolicName")).isEqualTo("io.windlife." + bundle);
    assertThat(manifest.getValue("Require-Bundle")).isNull();
    assertThat(manifest.getValue("DynamicImport-Package")).isNull();
    List<String> imports = packages(manifest, "Import-Package");
    if (bundle.equals("api")) {
      assertThat(imports).allMatch(name -> name.startsWith("io.windlife.api"));
      return;
    }
    Set<String> allowed =
        new HashSet<>(
            Set.of("regression", "limitstate").contains(bundle)
                ? Set.of(bundle, "numerics")
                : LIBRARIES.contains(bundle)
                    ? Set.of(bundle)
                    : FRONTS.contains(bundle) ? Set.of("tables") : LIBRARIES);
    allowed.add("api");
    List<String> ours = imports.stream().filter(name -> name.startsWith("io.windlife.")).toList();
    assertThat(ours)
        .isNotEmpty()
        .noneMatch(name -> name.contains(".internal"))
        .allMatch(name -> allowed.contains(name.replaceAll("io\\.windlife\\.(\\w+).*", "$1")));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void onlyTheGroundExportsAndAllElseIsComponents(String bundle) throws IOException {
    Attributes manifest = manifest(bundle);
    List<String> exports = packages(manifest, "Export-Package");
    if (bundle.equals("api") || LIBRARIES.contains(bundle)) {
      assertThat(exports)
          .isNotEmpty()
          .allMatch(
              name -> name.startsWith("io.windlife." + bundle) && !name.contains(".internal"));
      assertThat(manifest.getValue("Service-Component")).isNull();
    } else {
      assertThat(exports).isEmpty();
      assertThat(manifest.getValue("Service-Component")).isNotNull();
    }
    try (JarFile jar = jar(bundle)) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("io/windlife/" + bundle.replace('.', '/') + "/"));
    }
  }

  /**
   * The released packages of the libraries are frozen, so a new package must be one for our own
   * bundles.
   */
  @Test
  void aLibraryExportsNoNewPackageToPlugins() throws IOException {
    for (String library : LIBRARIES) {
      try (JarFile released =
          new JarFile(Release.FOLDER.resolve("bundles/" + library + ".jar").toFile())) {
        assertThat(packages(manifest(library), "Export-Package"))
            .filteredOn(name -> !name.startsWith("io.windlife." + library + ".shared"))
            .hasSameElementsAs(
                packages(released.getManifest().getMainAttributes(), "Export-Package"));
      }
    }
  }

  @Test
  void theEngineNamesNoProvider(@TempDir Path folder) throws IOException {
    List<String> quoted =
        Product.shared(folder)
            .run("plugins", "--json")
            .json()
            .at("/tables/plugins")
            .valueStream()
            .map(row -> '"' + row.get("type").asText() + '"')
            // The engine has keys and columns of these names, which providers share.
            .filter(type -> !Set.of("\"turbine\"", "\"files\"", "\"importance\"").contains(type))
            .toList();
    assertThat(quoted).contains("\"kriging\"", "\"mast\"");
    try (Stream<Path> sources =
        Files.walk(External.root().resolve("bundles/engine/src/main/java"))) {
      for (Path source : sources.filter(Files::isRegularFile).toList()) {
        assertThat(quoted.stream().filter(Files.readString(source)::contains))
            .as(source.toString())
            .isEmpty();
      }
    }
  }

  @Test
  void theClassPathHoldsOnlyFelixAndTheLauncher() throws IOException {
    assertThat(Product.HOME.resolve("lib").toFile().list())
        .containsExactlyInAnyOrder("felix.jar", "launcher.jar");
    try (JarFile jar = new JarFile(Product.HOME.resolve("lib/launcher.jar").toFile())) {
      assertThat(jar.getManifest().getMainAttributes().getValue("Class-Path"))
          .isEqualTo("felix.jar");
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("io/windlife/launcher/"));
    }
  }

  private static JarFile jar(String bundle) throws IOException {
    return new JarFile(Product.HOME.resolve("bundles/" + bundle + ".jar").toFile());
  }

  private static Attributes manifest(String bundle) throws IOException {
    try (JarFile jar = jar(bundle)) {
      return jar.getManifest().getMainAttributes();
    }
  }

  private static List<String> packages(Attributes manifest, String header) {
    String value =
        Objects.requireNonNullElse(manifest.getValue(header), "").replaceAll("\"[^\"]*\"", "");
    return Pattern.compile(",")
        .splitAsStream(value)
        .map(clause -> clause.replaceAll(";.*", ""))
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
