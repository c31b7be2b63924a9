package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.windlife.testkit.External;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The product away from the checkout: its features, its configuration, its shell, and inside
 * another program.
 */
class DeploymentIT {
  /** The study's first lines derive {@link #INDEX}, which is that of its second site. */
  static final Path STUDY =
      External.root().resolve("integration-tests/src/test/resources/known-index/study.yaml");

  static final double INDEX = 3.444;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "core,kriging,mast",
    "onshore,mast,pbox",
    "offshore,pbox,windio",
    "blade,windio,pbox",
    "cluster,slurm,pbox",
    "server,workspace,iec",
    "shell,kriging,workspace"
  })
  void eachFeatureStartsByItself(String feature, String has, String lacks) throws IOException {
    Product.Outcome listed =
        new Product(folder, "-Dwindlife.debug=true")
            .run("plugins", "--features", feature, "--json");
    assertThat(listed.json().at("/tables/plugins").findValuesAsText("type"))
        .contains(has)
        .doesNotContain(lacks);
    assertThat(listed.err()).doesNotContain("ERROR", "warning");
  }

  @Test
  void theArchiveRunsTheMainJobFromAReadOnlyFolderWithSpaces() throws IOException {
    Product user = new Product(folder);
    Path home =
        Files.createDirectory(folder.resolve("Program Files (x86) ü%20")).resolve("windlife");
    user.execute(
            External.program("unzip"),
            "-q",
            Product.HOME.resolve("../../windlife.zip"),
            "-d",
            home.getParent())
        .succeeded();
    user.execute("chmod", "-R", "a+rX,a-w", home.getParent()).succeeded();
    user.execute("chmod", "a+rwx", folder).succeeded();
    try {
      // Root may write anywhere.
      List<Object> command =
          new ArrayList<>(
              System.getProperty("user.name").equals("root")
                  ? List.of(
                      External.program("setpriv"),
                      "--reuid=65534",
                      "--regid=65534",
                      "--clear-groups")
                  : List.of());
      user.write(
          "study.yaml",
          Files.readString(home.resolve("examples/onshore/study.yaml"))
              .replace("points: 120, seeds: 2", "points: 20, seeds: 1")
              .replace("  - {type: pce}\n", "")
              .replace(
                  "files: synthetic-mast.csv",
                  "files: '" + home.resolve("examples/onshore/synthetic-mast.csv") + "'"));
      command.addAll(List.of(home.resolve("bin/windlife"), "run", "study.yaml", "-o", "out"));
      assertThat(user.execute(command.toArray()).succeeded().out())
          .contains("annual reliability index");
      assertThat(folder.resolve("out/report.html")).isNotEmptyFile();
      assertThat(home.resolve("docs/api/io/windlife/api/surrogate/SurrogateMethod.html"))
          .content()
          .contains("fits a model of one output");
    } finally {
      user.execute("chmod", "-R", "u+w", home.getParent()).succeeded();
    }
  }

  @Test
  void aPlainProgramEmbedsIt() throws IOException {
    Product user = new Product(folder);
    Product.Outcome embedded =
        user.execute(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "--add-modules",
                "jdk.incubator.vector",
                "-cp",
                Product.HOME.resolve("lib")
                    + "/*"
                    + File.pathSeparator
                    + Product.HOME.resolve("bundles/api.jar"),
                External.root().resolve("examples/embedding/Embed.java"),
                Product.HOME,
                STUDY)
            .succeeded();
    assertThat(Double.parseDouble(embedded.out().replaceFirst("(?s).*calmer, tower_base: ", "")))
        .isCloseTo(INDEX, within(1e-3));
    assertThat(embedded.err()).doesNotContain("vector module is absent");
    assertThat(folder.resolve("results/report.html")).isNotEmptyFile();
  }

  @Test
  void theShellListsProvidersAndRunsAStudy() throws IOException {
    Product user = new Product(folder);
    Release.copy(STUDY.getParent(), folder);
    user.write(
        "script",
        "providers surrogate\nlb -s windlife.engine\nwindlife:check study.yaml\nrun study.yaml out\ncheck absent.yaml\n");
    Product.Outcome shell =
        user.execute("sh", "-c", "\"$0\" shell < script", Product.HOME.resolve("bin/windlife"));
    assertThat(shell.out())
        .contains(
            "io.windlife.surrogate.kriging",
            "io.windlife.engine",
            "study.yaml is valid.",
            "Every component reaches",
            "Report: out/report.html");
    assertThat(shell.err()).contains("error: absent.yaml: no such file");
    assertThat(shell.status()).isEqualTo(1);
  }

  @Test
  void theConfigurationIsCheckedAgainstItsMetatypeAndTakesEffect() throws IOException {
    Product user = new Product(folder);
    Files.createDirectory(folder.resolve("etc"));
    Path dropins = Files.createDirectory(folder.resolve("more plugins"));
    PluginJar.stamped("1.0.0", 1).write(dropins.resolve("stamp.jar"));
    user.write(
        "etc/io.windlife.dropins.cfg",
        "# A comment\r\nfolders = " + dropins + " # and another\r\n");
    assertThat(user.run("plugins", "stamp", "--configuration", "etc").succeeded().out())
        .contains("com.example.stamp");
    user.write("etc/io.windlife.dropins.cfg", "\nfolder = here\n");
    user.run("plugins", "--configuration", "etc")
        .isBadInput("io.windlife.dropins.cfg, line 2", "Did you mean 'folders'?");
    user.write("etc/io.windlife.dropins.cfg", "start.seconds = 0\n");
    user.run("plugins", "--configuration", "etc").isBadInput("start.seconds", "'0' is not allowed");
    user.write("etc/io.windlife.dropin.cfg", "");
    user.run("plugins", "--configuration", "etc").isBadInput("no bundle of this name");
  }

  @Test
  void theRepositoryIndexHasEveryBundleWithItsHash() throws IOException, NoSuchAlgorithmException {
    String index = Files.readString(Product.HOME.resolve("bundles/index.xml"));
    File[] jars =
        Product.HOME.resolve("bundles").toFile().listFiles(file -> file.getName().endsWith(".jar"));
    assertThat(
            Pattern.compile("name=\"url\" value=\"([^\"]*)")
                .matcher(index)
                .results()
                .map(match -> match.group(1))
                // A multi-release jar has a further entry for each Java version.
                .filter(url -> !url.startsWith("urn:osgi-bnd-mrj:"))
                .distinct())
        .hasSameSizeAs(jars);
    for (File file : jars) {
      try (JarFile jar = new JarFile(file)) {
        assertThat(index)
            .contains(
                "name=\"url\" value=\"" + file.getName() + "\"",
                jar.getManifest()
                    .getMainAttributes()
                    .getValue("Bundle-SymbolicName")
                    .replaceFirst(";.*", ""))
            .containsIgnoringCase(
                HexFormat.of()
                    .formatHex(
                        MessageDigest.getInstance("SHA-256")
                            .digest(Files.readAllBytes(file.toPath()))));
      }
    }
  }
}
