package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.Baseline;
import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.osgi.Processor;
import io.windlife.testkit.External;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program that was written against release 0.1.0 finds all that it used. */
class ReleasedInterfaceIT {
  @TempDir Path folder;

  static List<String> exportingBundles() {
    return Stream.of(Release.FOLDER.resolve("bundles").toFile().list())
        .map(name -> name.replace(".jar", ""))
        .sorted()
        .toList();
  }

  /**
   * Each bundle's own build compares its types with the release's. This adds that a package's
   * version tells of what it has gained, and stays in the range that released plugins import.
   */
  @ParameterizedTest
  @MethodSource("exportingBundles")
  void eachPackageIsExportedInAVersionThatReleasedPluginsAccept(String bundle) throws Exception {
    File[] built =
        External.root()
            .resolve("bundles/" + bundle + "/target")
            .toFile()
            .listFiles((unused, name) -> name.matches(bundle + "-[\\d.]+\\.jar"));
    assertThat(built).hasSize(1);
    try (Processor reporter = new Processor();
        Jar now = new Jar(built[0]);
        Jar released = new Jar(Release.FOLDER.resolve("bundles/" + bundle + ".jar").toFile())) {
      assertThat(new Baseline(reporter, new DiffPluginImpl()).baseline(now, released, null))
          .filteredOn(info -> info.olderVersion != null && info.olderVersion.getMajor() > 0)
          .isNotEmpty()
          .allSatisfy(
              info -> {
                assertThat(info.mismatch)
                    .as("%s needs the version %s", info.packageName, info.suggestedVersion)
                    .isFalse();
                assertThat(info.newerVersion.getMajor()).as(info.packageName).isEqualTo(1);
              });
    }
  }

  @Test
  void everyCommandKeepsItsFlags() throws IOException {
    assertKept("flags", Surface.flags(new Product(folder).run("completion").succeeded().out()));
  }

  @Test
  void everyKeyKeepsItsTypeItsUnitAndItsChoices() throws IOException {
    assertKept("keys", Surface.keys(SharedFramework.get().engine()));
  }

  @Test
  void theReleasesFilesAreNeverWrittenAgain() throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    try (Stream<Path> files = Files.walk(Release.FOLDER)) {
      for (String name :
          files
              .filter(Files::isRegularFile)
              .map(file -> Release.FOLDER.relativize(file).toString().replace('\\', '/'))
              .sorted()
              .toList()) {
        digest.update(name.getBytes(StandardCharsets.UTF_8));
        digest.update(Files.readAllBytes(Release.FOLDER.resolve(name)));
      }
    }
    assertThat(HexFormat.of().formatHex(digest.digest()))
        .as("Restore release/0.1.0: it stands for what users hold.")
        .isEqualTo("2eb96d32d93e9e5ccf534ee236447c2ba2121f6fc3f80d0c52760faee025e0f3");
  }

  /** Asserts that no released name is gone, and that none has come to require something new. */
  static void assertKept(String list, Set<String> now) throws IOException {
    List<String> released = Files.readAllLines(Release.FOLDER.resolve(list + ".txt"));
    assertThat(released.stream().filter(line -> !line.endsWith(Surface.REQUIRED)))
        .isNotEmpty()
        .filteredOn(line -> !now.contains(line))
        .as("the released %s that are gone", list)
        .isEmpty();
    Set<String> owners =
        Stream.concat(Stream.of("study", "problem"), released.stream())
            .map(line -> line.replaceFirst("( .*|\\.request\\..*)", ""))
            .collect(Collectors.toSet());
    assertThat(now)
        .filteredOn(line -> line.endsWith(Surface.REQUIRED) && !released.contains(line))
        .filteredOn(line -> owners.contains(line.replaceFirst("(\\.request)?\\.[^.]*$", "")))
        .as("the %s that the release did not require", list)
        .isEmpty();
  }
}
