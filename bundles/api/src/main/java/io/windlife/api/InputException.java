package io.windlife.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Input that the user must correct. The command prints it and exits with status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Place place;
  private final String problem;
  private final String remedy;

  /** The problem is a phrase without a full stop; the remedy is a sentence. */
  public InputException(Place place, String problem, String remedy) {
    super(place + ": " + problem + ". " + remedy);
    this.place = place;
    this.problem = problem;
    this.remedy = remedy;
  }

  /** A file that could not be read. */
  public static InputException unreadable(Path file, IOException cause) {
    String problem =
        Files.isDirectory(file)
            ? "this is a folder, not a file"
            : Files.exists(file) ? "cannot be read (" + cause + ")" : "no such file";
    InputException error =
        new InputException(Place.of(file), problem, "Check the path and its permissions.");
    error.initCause(cause);
    return error;
  }

  public Place place() {
    return place;
  }

  public String problem() {
    return problem;
  }

  public String remedy() {
    return remedy;
  }
}
