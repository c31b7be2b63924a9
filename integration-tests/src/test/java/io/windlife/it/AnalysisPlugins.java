package io.windlife.it;

import io.windlife.api.RunContext;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.LifetimeLoad;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The analyses that {@link AnalysisPluginIT} packs into plugins. */
public final class AnalysisPlugins {
  private AnalysisPlugins() {}

  abstract static class Declared implements Analysis {
    @Override
    public String type() {
      return "plugin";
    }

    @Override
    public String description() {
      return "An analysis of the tests.";
    }

    @Override
    public List<Option> options() {
      return List.of();
    }

    @Override
    public double check(Options options, StudyOutline study) {
      return 0;
    }
  }

  /** Gives synthetic lifetime loads as a table alone, as a plugin for release 0.1.0 does. */
  public static final class GivenLoads extends Declared {
    @Override
    public Set<String> gives() {
      return Set.of("lifetime_loads");
    }

    @Override
    public Findings run(Options options, Study study, RunContext context) {
      return Findings.builder()
          .add(
              ResultTable.builder(
                      "lifetime_loads",
                      Section.LOADS,
                      "Loads",
                      "site",
                      "channel",
                      "surrogate",
                      "del",
                      "del_low",
                      "del_high",
                      "outside_domain",
                      "damage_outside_domain")
                  .row("design", "tower_base", "pce", 5000, 4900, 5100, 0, 0)
                  .row("calmer", "tower_base", "pce", 4000, 3900, 4100, 0, 0)
                  .build())
          .build();
    }
  }

  /** Gives the second site's load over the first's. */
  public static final class Reader extends Declared {
    @Override
    public Set<Class<?>> needsValues() {
      return Set.of(LifetimeLoad.class);
    }

    @Override
    public Findings run(Options options, Study study, RunContext context) {
      List<LifetimeLoad> loads = study.values(LifetimeLoad.class);
      List<Map<String, Object>> rows = study.table("lifetime_loads").rows();
      return Findings.builder()
          .add(
              ResultTable.builder("ratios", Section.LOADS, "Ratios", "by_value", "by_table")
                  .row(
                      loads.get(1).del() / loads.get(0).del(),
                      (Double) rows.get(1).get("del") / (Double) rows.get(0).get("del"))
                  .build())
          .build();
    }
  }
}
