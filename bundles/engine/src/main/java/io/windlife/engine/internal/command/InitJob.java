package io.windlife.engine.internal.command;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.Proposal;
import io.windlife.api.engine.StudyTemplate;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Results;
import io.windlife.api.result.Section;
import io.windlife.engine.internal.run.Run;
import io.windlife.tables.AtomicFiles;
import io.windlife.tables.Json;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code windlife init}. */
public final class InitJob {
  private InitJob() {}

  public static Results perform(String type, Path folder, Optional<Path> mast, Run run) {
    StudyTemplate template =
        (StudyTemplate) run.providers().find(StudyTemplate.class, type, Place.of("init"));
    Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
    Optional<StudyTemplate.Site> site = mast.map(file -> site(file, folder, run));
    site.map(
            mastFile ->
                template
                    .files(mastFile)
                    .orElseThrow(
                        () ->
                            new InputException(
                                Place.of("--mast"),
                                "the template " + type + " takes no mast",
                                "Use onshore.")))
        .orElseGet(template::files)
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
    Findings.Builder findings = Findings.builder().add(table.build());
    site.ifPresent(proposal -> proposal.doubts().forEach(findings::warn));
    return run.results("A new " + type + " study", findings);
  }

  /** By the first climate that proposes anything. The file stays where it is. */
  private static StudyTemplate.Site site(Path file, Path folder, Run run) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(Place.of(file), "no such file", "Check the path.");
    }
    for (ClimateModel model : run.providers(ClimateModel.class, any -> true)) {
      Optional<Proposal> proposal = model.propose(file);
      if (proposal.isPresent()) {
        Map<String, Object> climate =
            Json.object("type", model.type(), "files", pathFrom(folder, file));
        climate.putAll(proposal.get().options());
        return new StudyTemplate.Site(
            String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""),
            climate,
            proposal.get().doubts());
      }
    }
    throw new InputException(
        Place.of(file),
        "no installed climate reads this file",
        "Start Windlife with the feature onshore.");
  }

  /**
   * Relative, so that both can be moved together; unless a link or another drive would lead
   * elsewhere.
   */
  private static String pathFrom(Path folder, Path file) {
    Path from = folder.toAbsolutePath().normalize();
    Path to = file.toAbsolutePath();
    boolean plain =
        Objects.equals(from.getRoot(), to.getRoot())
            && Stream.iterate(from, Objects::nonNull, Path::getParent)
                .noneMatch(Files::isSymbolicLink);
    return (plain ? from.relativize(to.normalize()) : to)
        .toString()
        .replace(File.separatorChar, '/');
  }
}
