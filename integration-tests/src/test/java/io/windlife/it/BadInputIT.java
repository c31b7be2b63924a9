package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gives status 2 and its place, cause and remedy, and leaves earlier results alone. */
class BadInputIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "hub_height|hub_hieght|line 7, turbine.hub_hieght: unknown key|Did you mean 'hub_height'?",
        "{type: pce}|{type: pce, max_degre: 3}|surrogates[2].max_degre|Did you mean 'max_degree'?",
        "type: kriging|type: krigging|surrogates[1].type|Did you mean 'kriging'?",
        "windlife: 1|windlife: 2|reads study format 1|upgrade",
        "speed: speed_60m|speed: speed_6m|line 21, sites[2].climate.levels[1].speed|Did you mean 'speed_60m'?",
        "shear: alpha|shear: alfa|loads.inputs.shear|has no column 'alfa'",
        "tower_base:|tower:|channels.tower|has no column 'tower'",
        "fixed: {air_density: 1.225}|fixed: {veer: 0}|'IEC IIB' lacks air_density|under 'fixed'",
        "air_density: 1.225|air_density: 1225|sites[1].fixed.air_density|Check its unit",
        "density: density|density: speed_100m|used twice|own column",
        "cut_in: 3|cut_in: 24.5|too few rows|Add rows",
        "cut_out: 25|cut_out: 25, idling: true|too few rows|below cut-in",
        "sd: sd_100m}|intensity: sd_100m}|levels[2].intensity|Set intensity_unit to percent",
        "site: IEC IIB,|site: IEC IIA,|design.site|Did you mean 'IEC IIB'?",
        "name: Alone|name: IEC IIB|two sites are named|its own name",
        "{type: pce}|{type: kriging}|two surrogates are named|'name'",
        "synthetic-loads.csv|loads.csv|loads.file: no file matches|Correct the path",
        "life: 20|life: 20 years|is not a number|(years)"
      })
  void aFaultInTheStudy(String sound, String faulty, String cause, String remedy)
      throws IOException {
    Product product = Product.shared(folder);
    for (String name : List.of("synthetic-mast.csv", "synthetic-loads.csv")) {
      Files.copy(Product.EXAMPLE.resolve(name), folder.resolve(name));
    }
    product.write(
        "study.yaml",
        Files.readString(Product.EXAMPLE.resolve("from-table.yaml")).replace(sound, faulty));
    Path earlier =
        Files.writeString(
            Files.createDirectory(folder.resolve("out")).resolve("results.json"), "earlier");
    product.run("run", "study.yaml", "-o", "out").isBadInput("study.yaml", cause, remedy);
    assertThat(earlier.getParent().toFile().list()).containsExactly("results.json");
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void aFaultOnTheCommandLine() throws IOException {
    Product product = new Product(folder);
    Path study = Product.EXAMPLE.resolve("study.yaml");
    product.run("chek", study).isBadInput("Did you mean");
    product.run("run", "absent.yaml").isBadInput("absent.yaml: no such file");
    product.run("check", study, "--threads", 0).isBadInput("--threads");
    product
        .run("run", study, "-o", product.write("taken", ""))
        .isBadInput("is a file, not a folder");
    product.run("plugins", "--dropins", "absent").isBadInput("not a folder");
    product.run("plugins", "krig").isBadInput("Did you mean 'kriging'?");
  }
}
