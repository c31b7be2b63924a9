package io.windlife.server.internal.workspace;

import java.io.File;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The workspace, to read only. Decks, meshes and tables name further files, and so may a vendor's
 * format; a check in the file system holds for them all. Relative paths start from the workspace.
 */
final class ConfinedFileSystem extends FileSystem {
  private final Workspace workspace;
  private final Map<Path, Path> standIns;
  private final ConfinedProvider provider = new ConfinedProvider(this);

  /** The stand-ins give the content of some files, by their real paths. */
  ConfinedFileSystem(Workspace workspace, Map<Path, Path> standIns) {
    this.workspace = workspace;
    this.standIns = standIns;
  }

  static Path unwrap(Path path) {
    return path instanceof ConfinedPath own ? own.plain() : path;
  }

  Path wrap(Path plain) {
    return new ConfinedPath(this, plain);
  }

  Path root() {
    return workspace.root();
  }

  /** Where a path leads. See {@link Workspace#real(Path)}. */
  Path real(Path path) {
    return workspace.real(unwrap(path));
  }

  /** The file that holds a path's content. */
  Path content(Path path) {
    Path real = real(path);
    return standIns.getOrDefault(real, real);
  }

  @Override
  public Path getPath(String first, String... more) {
    return wrap(Path.of(first, more));
  }

  @Override
  public PathMatcher getPathMatcher(String syntaxAndPattern) {
    PathMatcher plain = FileSystems.getDefault().getPathMatcher(syntaxAndPattern);
    return path -> plain.matches(unwrap(path));
  }

  @Override
  public FileSystemProvider provider() {
    return provider;
  }

  @Override
  public void close() {}

  @Override
  public boolean isOpen() {
    return true;
  }

  @Override
  public boolean isReadOnly() {
    return true;
  }

  @Override
  public String getSeparator() {
    return File.separator;
  }

  @Override
  public Iterable<Path> getRootDirectories() {
    return List.of(wrap(root()));
  }

  @Override
  public Iterable<FileStore> getFileStores() {
    return List.of();
  }

  @Override
  public Set<String> supportedFileAttributeViews() {
    return Set.of("basic");
  }

  @Override
  public UserPrincipalLookupService getUserPrincipalLookupService() {
    throw new UnsupportedOperationException();
  }

  @Override
  public WatchService newWatchService() {
    throw new UnsupportedOperationException();
  }
}
