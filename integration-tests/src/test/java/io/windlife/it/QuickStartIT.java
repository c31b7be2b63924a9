package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A command starts only what it needs, and its cache never changes an answer. */
class QuickStartIT {
  @TempDir Path folder;
  private Product user;
  private Path home = Product.HOME;

  @BeforeEach
  void writeASeries() throws IOException {
    user = new Product(folder);
    user.write("series.csv", "Time,Load\n0,0\n1,10\n2,0\n3,10\n4,0\n");
  }

  @Test
  void delLoadsNoOtherProviderAndTakesItsClassesFromTheArchive() throws IOException {
    Path loaded = folder.resolve("loaded.txt");
    assertRight(
        new Product(folder, "-Xlog:class+load:file=" + loaded)
            .run("del", "series.csv", "--channel", "Load:4", "--json"));
    assertThat(loaded)
        .content()
        .contains("io.windlife.fatigue.Rainflow source: shared objects file")
        .doesNotContain("io.windlife.dropins", "io.windlife.loads", "felix.metatype");
  }

  @Test
  void twoFirstCommandsAtOnceAndADamagedCacheAreRight() throws IOException {
    Path cache = folder.resolve("my cache");
    CompletableFuture<Product.Outcome> other = CompletableFuture.supplyAsync(() -> del(cache));
    assertRight(del(cache));
    assertRight(other.join());
    assertThat(cache.toFile().list()).singleElement().asString().endsWith(".jsa");

    File archive = cache.toFile().listFiles()[0];
    assertThat(archive.setWritable(true)).isTrue();
    try (RandomAccessFile bytes = new RandomAccessFile(archive, "rw")) {
      bytes.seek(bytes.length() / 4);
      bytes.write(new byte[1 << 20]);
      assertRight(del(cache));
      bytes.setLength(bytes.length() / 2);
      assertRight(del(cache));
    }
  }

  @Test
  void withoutAPlaceForTheCacheNothingIsWritten() throws IOException {
    assertRight(del(Path.of("none")));
    assertRight(del(folder.resolve("series.csv/cache")));
    assertThat(folder.toFile().list((unused, name) -> !name.startsWith(".")))
        .containsExactly("series.csv");
  }

  @Test
  void aDropinThatChangesAndKeepsItsNameAndDateIsTheOneThatServes() throws IOException {
    Path jar = Files.createDirectory(folder.resolve("dropins")).resolve("stamp.jar");
    for (String version : List.of("1.0.1", "1.0.2")) {
      Files.setLastModifiedTime(PluginJar.stamped(version, 1).write(jar), FileTime.fromMillis(0));
      assertThat(user.run("plugins", "stamp", "--dropins", "dropins").succeeded().out())
          .contains("com.example.stamp", version);
    }
    Files.delete(jar);
    user.run("plugins", "stamp", "--dropins", "dropins").isBadInput("stamp");
  }

  /** One of our own bundles may import such a package, also as a dropin. */
  @Test
  void aPluginMayNotImportWhatOnlyOurBundlesShare() throws IOException {
    Path dropins = Files.createDirectory(folder.resolve("dropins"));
    for (String name : List.of("com.example.nosy", "io.windlife.friend")) {
      new PluginJar(name, "1.0.0")
          .withImports("io.windlife.programs.shared.revision")
          .write(dropins.resolve(name + ".jar"));
    }
    assertThat(user.run("plugins", "--dropins", "dropins").succeeded().err())
        .contains("nosy.jar is not loaded", "only Windlife's own bundles may import")
        .doesNotContain("friend");
  }

  /** Its activator registers the service, which its manifest does not tell. */
  @Test
  void aVendorsBundleInAFeatureIsStarted() throws IOException {
    home = folder.resolve("home");
    for (String part : List.of("bin", "lib", "bundles", "features")) {
      Release.copy(Product.HOME.resolve(part), home.resolve(part));
    }
    new PluginJar("com.example.vendor", "1.0.0")
        .classes(VendorPlugin.class)
        .header("Import-Package", "org.osgi.framework")
        .header("Bundle-Activator", VendorPlugin.class.getName())
        .write(home.resolve("bundles/vendor.jar"));
    Files.writeString(home.resolve("features/vendor.feature"), "bundles/vendor.jar");
    user.write("t.csv", "x,y\n1,2\n2,4\n3,9\n");
    windlife(Path.of("none"), "fit t.csv --inputs x --outputs y --method vendor-mean -o m")
        .succeeded();
  }

  private Product.Outcome del(Path cache) {
    return windlife(cache, "del series.csv --channel Load:4 --json");
  }

  private Product.Outcome windlife(Path cache, String arguments) {
    List<Object> command =
        new ArrayList<>(
            List.of("env", "WINDLIFE_CACHE=" + cache, "sh", home.resolve("bin/windlife")));
    command.addAll(List.of(arguments.split(" ", -1)));
    try {
      return user.execute(command.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Two cycles of range 10 in 4 s: the DEL at 1 Hz is 10 (2 / 4)^(1 / 4). */
  private static void assertRight(Product.Outcome del) throws IOException {
    assertThat(del.out()).startsWith("{");
    assertThat(del.json().at("/tables/dels/0/del").asDouble())
        .isCloseTo(10 * Math.pow(0.5, 0.25), within(1e-12));
    assertThat(del.err()).isEmpty();
  }
}
