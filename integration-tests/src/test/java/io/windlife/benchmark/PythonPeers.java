package io.windlife.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.windlife.numerics.Stats;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The runs of a script that prints one line of JSON for each peer of a workload. */
record PythonPeers(Map<String, List<JsonNode>> runs) {
  /** Those of ../shared, which define the workloads. */
  static PythonPeers of(String workload) throws IOException, InterruptedException {
    return of(External.shared("peers/peers.py"), workload, Map.of());
  }

  static PythonPeers of(Path script, String workload, Map<String, String> environment)
      throws IOException, InterruptedException {
    Map<String, List<JsonNode>> byPeer = new TreeMap<>();
    for (int repeat = 0; repeat < Settings.REPEATS; repeat++) {
      String output =
          Child.run(External.root(), environment, List.of(Settings.PYTHON, script, workload))
              .output();
      for (String line :
          output.lines().filter(line -> line.contains("{\"workload\": \"" + workload)).toList()) {
        JsonNode run = new ObjectMapper().readTree(line.substring(line.indexOf('{')));
        byPeer.computeIfAbsent(run.get("peer").asText(), peer -> new ArrayList<>()).add(run);
      }
    }
    return new PythonPeers(byPeer);
  }

  /** Against the peer whose figure is least. */
  Ratio beside(
      String workload,
      String setting,
      double[] ours,
      ToDoubleFunction<JsonNode> figure,
      double target) {
    Function<String, double[]> figures =
        peer -> runs.get(peer).stream().mapToDouble(figure).toArray();
    String best =
        Collections.min(
            runs.keySet(), Comparator.comparingDouble(peer -> Stats.median(figures.apply(peer))));
    return new Ratio(workload, setting, ours, best, figures.apply(best), target);
  }
}
