package io.windlife.cli.internal;

import io.windlife.api.engine.ProviderLease;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;

/** The jars in the folders of plugins, and what is wrong with any. */
final class PluginTable {
  private PluginTable() {}

  static Findings of(ProviderLease lease) {
    ResultTable.Builder table =
        ResultTable.builder(
            "plugin_files",
            Section.OTHER,
            "Plugins",
            "file",
            "bundle",
            "version",
            "state",
            "problem");
    lease
        .plugins()
        .forEach(
            plugin ->
                table.row(
                    plugin.file().toString(),
                    plugin.bundle(),
                    plugin.version(),
                    plugin.state().label(),
                    plugin.problem()));
    Findings.Builder findings = Findings.builder().add(table.build());
    lease.warnings().forEach(findings::warn);
    return findings.build();
  }
}
