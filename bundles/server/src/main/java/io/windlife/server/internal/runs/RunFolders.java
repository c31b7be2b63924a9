package io.windlife.server.internal.runs;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.result.ResultWriter;
import io.windlife.server.internal.http.Problem;
import io.windlife.tables.AtomicFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The runs on disk, a numbered folder each. One server at a time may have them. */
public final class RunFolders implements AutoCloseable {
  private static final String RECORD = "run.json";

  private final Path state;
  private final FileChannel lock;

  /** The folder is the server's own, within the workspace. */
  public RunFolders(Path state) throws IOException {
    this.state = state;
    Files.createDirectories(state.resolve("runs"));
    lock =
        FileChannel.open(
            state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquire(lock)) {
      lock.close();
      throw new InputException(
          Place.of(state.resolveSibling("")),
          "another server has this workspace",
          "Stop it, or name another with --workspace.");
    }
  }

  /** Finished cases, which all runs share. */
  public Path store() {
    return state.resolve("store");
  }

  /** The study as it was when the run was submitted. */
  public Path study(int id) {
    return folder(id).resolve("study.yaml");
  }

  /** What {@code windlife run} would have written. */
  public Path results(int id) {
    return folder(id).resolve("results");
  }

  /** See {@link ResultWriter#writeFindings}. */
  public Path findings(int id) {
    return folder(id).resolve("findings.json");
  }

  /**
   * In their order. One whose record cannot be read shows as failed, and its files are left alone.
   */
  List<RunRecord> load() throws IOException {
    List<RunRecord> records = new ArrayList<>();
    for (int id : numbers()) {
      Path file = folder(id).resolve(RECORD);
      if (Files.exists(file)) {
        try (Reader in = Files.newBufferedReader(file)) {
          records.add(RunRecord.read(id, in));
        } catch (IOException | IllegalArgumentException e) {
          records.add(
              RunRecord.submitted(id, "")
                  .failed(
                      new Problem(
                          Problem.Kind.FAULT, file + " cannot be read: " + e.getMessage())));
        }
      }
    }
    return records;
  }

  /**
   * The highest number so far. The folder of a deleted run stays, empty, so that no number is given
   * twice.
   */
  int lastNumber() throws IOException {
    return numbers().stream().reduce(0, Math::max);
  }

  /** The record comes last, so a run exists whole or not at all. */
  void create(RunRecord record, String study) {
    AtomicFiles.write(Map.of(study(record.id()), out -> out.write(study)), List.of());
    save(record);
  }

  void save(RunRecord record) {
    AtomicFiles.write(Map.of(folder(record.id()).resolve(RECORD), record::write), List.of());
  }

  void delete(int id) throws IOException {
    Files.deleteIfExists(folder(id).resolve(RECORD));
    try (Stream<Path> files = Files.walk(folder(id))) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }

  private Path folder(int id) {
    return state.resolve("runs").resolve(Integer.toString(id));
  }

  private List<Integer> numbers() throws IOException {
    try (Stream<Path> folders = Files.list(state.resolve("runs"))) {
      return folders
          .map(folder -> String.valueOf(folder.getFileName()))
          .filter(name -> name.matches("[1-9]\\d{0,8}"))
          .map(Integer::valueOf)
          .sorted()
          .toList();
    }
  }

  private static boolean acquire(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }
}
