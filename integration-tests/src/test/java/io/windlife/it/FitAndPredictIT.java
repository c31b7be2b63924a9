package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.testkit.External;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitAndPredictIT {
  private static final Path TABLE = Product.EXAMPLE.resolve("synthetic-loads.csv");
  private static final Path STORED =
      External.root().resolve("integration-tests/src/test/resources/model-format-1");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"kriging|tower_base_predicted,tower_base_sd", "pce|tower_base_predicted"})
  void predictionsFollowTheTablesOwnColumns(String method, String added) throws IOException {
    Product product = Product.shared(folder);
    JsonNode fitted =
        product
            .run(
                "fit",
                TABLE,
                "--inputs",
                "U,sigma,rho",
                "--outputs",
                "tower_base",
                "--method",
                method,
                "--set",
                "points=250",
                "-o",
                "model",
                "--json")
            .json();
    // The table has 2 % of noise, which an honest error cannot be below.
    assertThat(
            Product.row(fitted, "surrogates", "validated_on", "unused rows", "points", "250")
                .get("nrmse")
                .asDouble())
        .isBetween(0.019, 0.04);

    product.write("new.csv", "note;rho;SIGMA;U\n=1+1;1,225;2;11\nfar;1,225;9;11\n");
    assertThat(product.run("predict", "model", "new.csv", "-o", "out.csv").succeeded().err())
        .contains("1 of 2 rows lie outside", "sigma in 1");
    List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
    assertThat(lines.get(0)).isEqualTo("note,rho,SIGMA,U," + added);
    assertThat(lines.get(1)).startsWith("'=1+1,1.225,2,11,");
    // By the formula behind the table: 1500 + 4200 sigma 1.4 + 90 U.
    assertThat(Double.parseDouble(lines.get(1).split(",", -1)[4]))
        .isCloseTo(14_250, withinPercentage(2));
    assertThat(Double.parseDouble(lines.get(2).split(",", -1)[4]))
        .isCloseTo(55_410, withinPercentage(15));
    product
        .run("predict", "model", "new.csv", "-o", "new.csv")
        .isBadInput("would replace this input");
    product.run("predict", TABLE, "new.csv", "-o", "out.csv").isBadInput("not a model");
  }

  /** The files were written in model format 1 from a synthetic table, and stay as they are. */
  @ParameterizedTest
  @ValueSource(strings = {"kriging", "pce"})
  void storedModelsPredictTheBitsThatTheyDidOnAnyKernels(String method) throws IOException {
    Function<Path, List<String>> predictions =
        file ->
            readLines(file).stream()
                .skip(1)
                .map(line -> Double.toHexString(Double.parseDouble(line.split(",", -1)[2])))
                .toList();
    for (String options :
        List.of("", "-XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2", "-Dwindlife.vector=false")) {
      new Product(folder, options)
          .run(
              "predict",
              STORED.resolve(method + ".json"),
              STORED.resolve("points.csv"),
              "-o",
              "out.csv")
          .succeeded();
      assertThat(predictions.apply(folder.resolve("out.csv")))
          .isNotEmpty()
          .isEqualTo(predictions.apply(STORED.resolve(method + ".csv")));
    }
  }

  @Test
  void aDropinServesAndABrokenOneHarmsNothing() throws IOException {
    Product product = new Product(folder);
    writeVendorBundle(Files.createDirectory(folder.resolve("plug ins")).resolve("vendor.jar"));
    product.write("plug ins/half-copied.jar", "PK");
    product.write("t.csv", "x,y\n1,2\n2,4\n3,9\n");
    Product.Outcome fitted =
        product.run(
            "fit",
            "t.csv",
            "--inputs",
            "x",
            "--outputs",
            "y",
            "--method",
            "vendor-mean",
            "--set",
            "factor=2",
            "-o",
            "m",
            "--dropins",
            "plug ins",
            "--json");
    assertThat(fitted.json().at("/provenance/providers/0/version").asText()).isEqualTo("2.3.4");
    assertThat(fitted.err()).contains("half-copied.jar is not loaded");
    product.run("--dropins=plug ins", "predict", "m", "t.csv", "-o", "out.csv").succeeded();
    assertThat(Files.readAllLines(folder.resolve("out.csv"))).contains("1,2,10.0");
    product
        .run("predict", "m", "t.csv", "-o", "out.csv")
        .isBadInput("type 'vendor-mean'", "--dropins");
  }

  private static List<String> readLines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeVendorBundle(Path file) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            "vendor",
            "Bundle-Version",
            "2.3.4",
            "Bundle-Activator",
            VendorPlugin.class.getName(),
            "Import-Package",
            "org.osgi.framework,io.windlife.api,io.windlife.api.option,io.windlife.api.surrogate")
        .forEach(manifest.getMainAttributes()::putValue);
    String entry = VendorPlugin.class.getName().replace('.', '/') + ".class";
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
        InputStream code = VendorPlugin.class.getResourceAsStream("/" + entry)) {
      jar.putNextEntry(new JarEntry(entry));
      code.transferTo(jar);
    }
  }
}
