package io.windlife.simulator.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.programs.Executable;
import io.windlife.programs.Logs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** TurbSim and OpenFAST, as the installation has them. */
record Solvers(Executable openfast, Optional<Executable> turbsim) {
  private static final Pattern VERSION = Pattern.compile("OpenFAST-v?(\\d+)\\.\\d+[\\w.-]*");
  private static final Pattern FAILURE = Pattern.compile("(?i)error|abort|fatal|SIG[A-Z]{3,}");
  private static final int MESSAGE_LINES = 8;

  /** The configured name is the program's own if there is none. */
  static Executable find(String key, String configured, Place place) {
    return Executable.find(configured)
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    configured.equals(key)
                        ? key + " is not on the PATH"
                        : "the configuration names "
                            + Wording.quote(configured)
                            + ", which is no program",
                    "Install it, and name it as '"
                        + key
                        + "' in io.windlife.simulator.openfast.cfg."));
  }

  /**
   * Checks that both start, and that OpenFAST is of the deck's generation.
   *
   * @return its version, unless it was built without one
   */
  Optional<String> check(Deck deck, Path scratch, Place place) {
    turbsim.ifPresent(program -> banner(program, "TurbSim", scratch, place));
    Matcher version = VERSION.matcher(banner(openfast, "OpenFAST", scratch, place));
    if (!version.find()) {
      return Optional.empty();
    }
    if (!version.group(1).equals(Integer.toString(deck.generation()))) {
      throw new InputException(
          Place.of(deck.main().path()),
          "this deck has the keys of OpenFAST "
              + deck.generation()
              + ", and "
              + openfast.file()
              + " is "
              + version.group(),
          "Convert the deck, or name another program in io.windlife.simulator.openfast.cfg.");
    }
    return Optional.of(version.group());
  }

  /** The solver's own words on a failure. They print it last, before any backtrace. */
  static String message(List<String> lines) {
    List<String> printed =
        lines.stream()
            .takeWhile(
                line -> !line.startsWith("Backtrace") && !line.startsWith("Error termination"))
            .filter(line -> !line.matches("(Time: .*|Note: The following floating.*)"))
            .toList();
    int last =
        IntStream.range(0, printed.size())
            .filter(i -> FAILURE.matcher(printed.get(i)).find())
            .max()
            .orElse(printed.size() - 1);
    return Logs.quoted(printed.subList(0, last + 1), MESSAGE_LINES);
  }

  private static String banner(Executable program, String name, Path scratch, Place place) {
    Executable.Exit exit = program.run(List.of("-v"), scratch, scratch.resolve("version.log"), 60);
    String text = String.join("\n", exit.lines());
    if (!exit.status().equals(OptionalInt.of(0)) || !text.contains(name)) {
      throw new InputException(
          place,
          program.file()
              + " does not answer -v as "
              + name
              + " does. "
              + Logs.quoted(exit.lines(), 3),
          "Check the program, and the libraries that it needs.");
    }
    return text;
  }
}
