package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.windlife.api.analysis.Analysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins and our own analyses build on each other, by table as released, and by value. */
class AnalysisPluginIT {
  @TempDir Path folder;

  @Test
  void aPluginsTableFeedsOurReliability() throws IOException {
    JsonNode results = run(AnalysisPlugins.GivenLoads.class);
    assertThat(results.at("/tables/reliability/1/load_ratio").asDouble())
        .isCloseTo(0.8, within(1e-12));
  }

  @Test
  void aPluginReadsOurLoadsAsValuesAndAsTheTable() throws IOException {
    JsonNode row = run(AnalysisPlugins.Reader.class).at("/tables/ratios/0");
    assertThat(row.get("by_value").asDouble()).isCloseTo(1 / 1.05, within(1e-6));
    assertThat(row.get("by_table")).isEqualTo(row.get("by_value"));
  }

  /** Runs the study of a known index, with the plugin listed first. */
  private JsonNode run(Class<?> plugin) throws IOException {
    Release.copy(DeploymentIT.STUDY.getParent(), folder);
    new PluginJar("com.example.analysis", "1.0.0")
        .component(plugin, Analysis.class)
        .write(Files.createDirectory(folder.resolve("dropins")).resolve("analysis.jar"));
    Product user = new Product(folder);
    user.write(
        "study.yaml",
        Files.readString(DeploymentIT.STUDY).replace("analyses: [", "analyses: [plugin, "));
    return user.run("run", "study.yaml", "--dropins", "dropins", "--json").json();
  }
}
