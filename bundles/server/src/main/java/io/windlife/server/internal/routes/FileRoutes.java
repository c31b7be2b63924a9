package io.windlife.server.internal.routes;

import io.windlife.api.InputException;
import io.windlife.api.Wording;
import io.windlife.server.internal.http.Exchange;
import io.windlife.server.internal.http.Problem;
import io.windlife.server.internal.http.Route;
import io.windlife.server.internal.workspace.Workspace;
import io.windlife.tables.AtomicFiles;
import io.windlife.tables.Json;
import io.windlife.tables.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The files of the workspace. None is replaced unless the client says which it means to replace.
 */
final class FileRoutes {
  private static final int MOST_ENTRIES = 5000;

  /** A larger file's tag is its size and time. */
  private static final long MOST_HASHED_BYTES = 8 << 20;

  private final Workspace workspace;
  private final int uploadMegabytes;
  private final Set<Path> changing = ConcurrentHashMap.newKeySet();

  FileRoutes(Workspace workspace, int uploadMegabytes) {
    this.workspace = workspace;
    this.uploadMegabytes = uploadMegabytes;
  }

  List<Route> routes() {
    return List.of(
        new Route("GET", "/folders", this::list),
        new Route("GET", "/files", this::read),
        new Route("PUT", "/files", this::write),
        new Route("DELETE", "/files", this::delete));
  }

  private void list(Exchange exchange) throws IOException {
    String path = exchange.query("path").orElse("");
    Path folder = workspace.real(path);
    if (!Files.isDirectory(folder)) {
      throw new Problem(Problem.Kind.NOT_FOUND, "There is no folder " + Wording.quote(path) + ".");
    }
    List<String> names;
    try (Stream<Path> entries = Files.list(folder)) {
      names = entries.map(workspace::name).sorted(String.CASE_INSENSITIVE_ORDER).toList();
    }
    exchange.json(
        Json.object(
            "entries",
            names.stream().limit(MOST_ENTRIES).flatMap(name -> entry(name).stream()).toList(),
            "truncated",
            names.size() > MOST_ENTRIES));
  }

  /** Empty for one that is out of reach. */
  private Optional<Map<String, Object>> entry(String path) {
    try {
      BasicFileAttributes file =
          Files.readAttributes(workspace.real(path), BasicFileAttributes.class);
      return Optional.of(
          Json.object(
              "path",
              path,
              "folder",
              file.isDirectory(),
              "bytes",
              file.isDirectory() ? 0 : file.size(),
              "modified",
              file.lastModifiedTime().toString()));
    } catch (InputException | IOException e) {
      return Optional.empty();
    }
  }

  private void read(Exchange exchange) throws IOException {
    String path = exchange.requiredQuery("path");
    Path file = existing(workspace.real(path), path);
    exchange.with("ETag", tag(file));
    if (exchange.query("text").filter("true"::equals).isPresent()) {
      try (Reader text = TextFiles.openUnbroken(workspace.confined(path))) {
        exchange.text("text/plain;charset=utf-8", text::transferTo);
      }
    } else {
      exchange.file("application/octet-stream", file);
    }
  }

  private void write(Exchange exchange) throws IOException {
    String path = exchange.requiredQuery("path");
    Path file = workspace.changeable(path);
    if (!changing.add(file)) {
      throw new Problem(
          Problem.Kind.CONFLICT, "Another request is writing " + Wording.quote(path) + ".");
    }
    try {
      boolean exists = Files.exists(file);
      Optional<String> expected = exchange.header("If-Match");
      if (exists && expected.isEmpty()) {
        throw new Problem(
            Problem.Kind.CONFLICT,
            Wording.quote(path)
                + " exists. To replace it, send its ETag as If-Match, or 'If-Match: *'.");
      }
      if (expected.isPresent()
          && !expected.get().equals("*")
          && !(Files.isRegularFile(file) && expected.get().equals(tag(file)))) {
        throw new Problem(
            Problem.Kind.CHANGED_MEANWHILE,
            Wording.quote(path) + " has changed since it was read.");
      }
      AtomicFiles.writeBytes(
          Map.of(file, out -> exchange.copyBody(out, uploadMegabytes)), List.of());
      exchange
          .status(exists ? 200 : 201)
          .with("ETag", tag(file))
          .json(entry(workspace.name(file)).orElseThrow());
    } finally {
      changing.remove(file);
    }
  }

  private void delete(Exchange exchange) throws IOException {
    String path = exchange.requiredQuery("path");
    existing(workspace.changeable(path), path);
    // Of a link, the link is removed and not the file that it leads to.
    Path named = Path.of(path);
    Files.delete(
        workspace
            .real(named.resolveSibling("").toString())
            .resolve(String.valueOf(named.getFileName())));
    exchange.status(204);
  }

  static Path existing(Path file, String path) {
    if (!Files.isRegularFile(file)) {
      throw new Problem(Problem.Kind.NOT_FOUND, "There is no file " + Wording.quote(path) + ".");
    }
    return file;
  }

  private static String tag(Path file) throws IOException {
    long size = Files.size(file);
    return "\""
        + (size <= MOST_HASHED_BYTES
            ? UUID.nameUUIDFromBytes(Files.readAllBytes(file))
            : size + "-" + Files.getLastModifiedTime(file).toMillis())
        + "\"";
  }
}
