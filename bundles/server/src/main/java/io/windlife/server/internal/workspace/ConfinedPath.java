package io.windlife.server.internal.workspace;

import static io.windlife.server.internal.workspace.ConfinedFileSystem.unwrap;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import org.jspecify.annotations.Nullable;

/**
 * A plain path that belongs to a {@link ConfinedFileSystem}, as does every path derived from it.
 */
record ConfinedPath(ConfinedFileSystem system, Path plain) implements Path {
  @Override
  public FileSystem getFileSystem() {
    return system;
  }

  @Override
  public boolean isAbsolute() {
    return plain.isAbsolute();
  }

  @Override
  public @Nullable Path getRoot() {
    return wrapIfAny(plain.getRoot());
  }

  @Override
  public @Nullable Path getFileName() {
    return wrapIfAny(plain.getFileName());
  }

  @Override
  public @Nullable Path getParent() {
    return wrapIfAny(plain.getParent());
  }

  @Override
  public int getNameCount() {
    return plain.getNameCount();
  }

  @Override
  public Path getName(int index) {
    return system.wrap(plain.getName(index));
  }

  @Override
  public Path subpath(int from, int to) {
    return system.wrap(plain.subpath(from, to));
  }

  @Override
  public boolean startsWith(Path other) {
    return plain.startsWith(unwrap(other));
  }

  @Override
  public boolean endsWith(Path other) {
    return plain.endsWith(unwrap(other));
  }

  @Override
  public Path normalize() {
    return system.wrap(plain.normalize());
  }

  @Override
  public Path resolve(Path other) {
    return system.wrap(plain.resolve(unwrap(other)));
  }

  @Override
  public Path resolveSibling(Path other) {
    return system.wrap(plain.resolveSibling(unwrap(other)));
  }

  @Override
  public Path relativize(Path other) {
    return system.wrap(plain.relativize(unwrap(other)));
  }

  @Override
  public Path toAbsolutePath() {
    return system.wrap(system.root().resolve(plain));
  }

  @Override
  public Path toRealPath(LinkOption... options) throws IOException {
    system.provider().checkAccess(this);
    return system.wrap(system.real(this));
  }

  @Override
  public URI toUri() {
    return system.content(this).toUri();
  }

  /**
   * For a plugin's library that takes no path. What it then derives from the file is not checked.
   */
  @Override
  public File toFile() {
    return system.content(this).toFile();
  }

  @Override
  public WatchKey register(
      WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
    throw new UnsupportedOperationException();
  }

  @Override
  public int compareTo(Path other) {
    return plain.compareTo(unwrap(other));
  }

  @Override
  public String toString() {
    return plain.toString();
  }

  private @Nullable Path wrapIfAny(@Nullable Path path) {
    return path == null ? null : system.wrap(path);
  }
}
