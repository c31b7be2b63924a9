package io.windlife.server.internal.workspace;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.tables.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;

/** The folder that clients can reach. Every path from a client or a study passes {@link #real}. */
public final class Workspace {
  /** The server's own files. Like every hidden name, it is out of reach. */
  private static final String STATE = ".windlife";

  private static final String ENDINGS =
      "yaml, yml, csv, tsv, txt, dat, prn, asc, tab, json, xlsx, out, outb, sel, bts, fst, inp";
  private static final Pattern DATA =
      Pattern.compile("(?i).*\\.(" + ENDINGS.replace(", ", "|") + "|[%$]\\d+)");

  private final Path root;

  public Workspace(Path folder) {
    try {
      root = folder.toRealPath();
    } catch (IOException e) {
      throw new InputException(
          Place.of(folder), "there is no such folder", "Make it, or name another workspace.");
    }
    AtomicFiles.requireWritableFolder(root);
  }

  public Path root() {
    return root;
  }

  public Path state() {
    return root.resolve(STATE);
  }

  /** A path for the engine. Whatever is derived from it can be read only within the workspace. */
  public Path confined(String path) {
    real(path);
    return new ConfinedFileSystem(this, Map.of()).getPath(path);
  }

  /**
   * The same, for a file whose content is taken from another: a study as it was submitted, or
   * before it is saved.
   */
  public Path confined(String path, Path content) {
    return new ConfinedFileSystem(this, Map.of(real(path), content)).getPath(path);
  }

  /** See {@link #real(Path)}. */
  public Path real(String path) {
    try {
      return real(Path.of(path));
    } catch (InvalidPathException e) {
      throw new InputException(
          Place.of("path"),
          Wording.quote(path) + " is no path",
          "Give one that starts from the workspace.");
    }
  }

  /**
   * A file that a client may write or remove. Only data is, so that no request can install or
   * configure code.
   */
  public Path changeable(String path) {
    Path file = real(path);
    if (!DATA.matcher(String.valueOf(file.getFileName())).matches() || file.equals(root)) {
      throw new InputException(
          Place.of(path),
          "only studies and data can be changed through the server",
          "End the name in one of "
              + ENDINGS
              + ", or as Bladed does; or copy the file into the workspace yourself.");
    }
    return file;
  }

  /** With forward slashes. */
  public String name(Path real) {
    return root.relativize(real).toString().replace(File.separatorChar, '/');
  }

  /**
   * Where a path leads, with its links followed. The file need not exist. No step on the way may
   * leave the workspace, so an answer tells nothing of what lies outside.
   *
   * @throws InputException if one does
   */
  Path real(Path path) {
    Path whole = root.resolve(path);
    if (!whole.startsWith(root)) {
      throw outside(path, "lies outside the workspace");
    }
    Path here = root;
    for (int i = root.getNameCount(); i < whole.getNameCount(); i++) {
      here = here.resolve(whole.getName(i)).normalize();
      if (!here.startsWith(root)) {
        throw outside(path, "lies outside the workspace");
      }
      here = followed(here, path);
      for (Path name : root.relativize(here)) {
        if (name.toString().startsWith(".")) {
          throw outside(path, "is hidden");
        }
      }
    }
    return here;
  }

  private Path followed(Path step, Path whole) {
    if (!Files.exists(step, LinkOption.NOFOLLOW_LINKS)) {
      return step;
    }
    try {
      Path real = step.toRealPath();
      if (real.startsWith(root)) {
        return real;
      }
    } catch (IOException e) {
      throw outside(whole, "is a link that leads to nothing in the workspace");
    }
    throw outside(whole, "is a link that leads to nothing in the workspace");
  }

  private static InputException outside(Path path, String why) {
    return new InputException(
        Place.of(path),
        Wording.quote(path.toString()) + " " + why,
        "The server reads only the workspace, and nothing there whose name starts with a dot. Copy the file into it.");
  }
}
