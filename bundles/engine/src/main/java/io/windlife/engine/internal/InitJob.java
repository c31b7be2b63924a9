package io.windlife.engine.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.engine.StudyTemplate;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.tables.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code windlife init}. */
final class InitJob {
  private InitJob() {}

  static Results perform(String type, Path folder, Run run) {
    StudyTemplate template =
        (StudyTemplate) run.providers().find(StudyTemplate.class, type, Place.of("init"));
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    template
        .files()
        .forEach((name, text) -> files.put(folder.resolve(name), out -> out.write(text)));
    ResultTable.Builder table =
        ResultTable.builder("files", Section.OTHER, "Files written", "file");
    for (Path file : files.keySet()) {
      if (Files.exists(file)) {
        throw new InputException(
            Place.of(file),
            "this file exists already",
            "Choose another folder; nothing was written.");
      }
      table.row(file.toString());
    }
    AtomicFiles.write(files, List.of());
    return run.results("A new " + type + " study", Findings.builder().add(table.build()));
  }
}
