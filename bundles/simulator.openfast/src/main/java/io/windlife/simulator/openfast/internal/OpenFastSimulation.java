package io.windlife.simulator.openfast.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.RunContext;
import io.windlife.api.Variables;
import io.windlife.api.Wording;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.series.TimeSeriesFormat;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import io.windlife.programs.CaseFolders;
import io.windlife.programs.Executable;
import io.windlife.programs.Logs;
import io.windlife.programs.ResultSeries;
import io.windlife.tables.WindFileHeader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** A deck that OpenFAST has been seen to start, ready for cases. */
final class OpenFastSimulation implements Simulation {
  private static final double TRIAL_SECONDS = 900;

  /**
   * Of one step of the NREL 5 MW on land, on a core of 2 GHz; a support structure about doubles it.
   */
  private static final double SECONDS_PER_STEP = 1.5e-3;

  private final OpenFastSettings settings;
  private final Turbine turbine;
  private final Solvers solvers;
  private final Deck deck;
  private final DeckFiles files;
  private final Wind wind;
  private final Start start;
  private final CaseFolders folders;
  private final TimeSeriesFormat format;
  private final Optional<String> version;
  private final Channels channels;

  OpenFastSimulation(
      OpenFastSettings settings,
      Path model,
      Solvers solvers,
      CaseFolders folders,
      Turbine turbine,
      RunContext context) {
    this.settings = settings;
    this.turbine = turbine;
    this.solvers = solvers;
    deck = timed(Deck.read(model), settings);
    requireTheStudysTurbine();
    Optional.ofNullable(deck.parts().get(DeckModule.SERVODYN)).ifPresent(ControllerLibrary::check);
    files = new DeckFiles(deck);
    wind = new Wind(settings, deck, end());
    start = Start.of(settings, turbine, context);
    this.folders = folders;
    format =
        context
            .providers(
                TimeSeriesFormat.class, candidate -> candidate.accepts(Path.of("result.outb")))
            .stream()
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        settings.keys().place(),
                        "no installed format reads OpenFAST's results",
                        "Start Windlife with the feature core."));
    version = inScratch(scratch -> solvers.check(deck, scratch, settings.keys().place()));
    try {
      channels = new Channels(deck, this::trial);
    } catch (ComputationException e) {
      throw new InputException(
          Place.of(model),
          "OpenFAST does not run this deck. " + e.getMessage(),
          "Correct the deck, or convert it to the version of " + solvers.openfast().file() + ".");
    }
  }

  @Override
  public List<Heading> channels() {
    return channels.listed();
  }

  @Override
  public Heading channel(String name, Place place) {
    return channels.source(name, place).heading();
  }

  @Override
  public List<String> variables() {
    return Stream.of(
            wind.file().isPresent() ? Conditions.OF_FIELD.subList(0, 1) : Conditions.OF_FIELD,
            Conditions.OF_DECK,
            CaseDeck.takesWaves(deck) ? Conditions.OF_SEA : List.<Option>of())
        .flatMap(List::stream)
        .map(Option::name)
        .toList();
  }

  /** With the programs, so that another build of them reuses no stored case. */
  @Override
  public List<Path> files() {
    return Stream.concat(
            files.all().stream(),
            Stream.concat(Stream.of(solvers.openfast()), solvers.turbsim().stream())
                .map(Executable::file))
        .toList();
  }

  @Override
  public Findings findings(Set<String> given) {
    refuseIgnoredWaves(given);
    Findings.Builder findings = Findings.builder();
    findings.convention(
        "The loads are by "
            + version.orElse("OpenFAST")
            + ", from "
            + Wording.number(deck.main().number("TStart"))
            + " to "
            + Wording.number(end())
            + " s"
            + (wind.file().isPresent() ? ", in the given wind file." : ", in TurbSim's fields."));
    folders.keeping().ifPresent(findings::convention);
    if (given.contains(Variables.WAVE_HEIGHT) || given.contains(Variables.WAVE_PERIOD)) {
      findings.convention(
          "The deck's WvLowCOff and WvHiCOff are widened where they would drop more than about 5 % of the variance of a case's waves, and WaveDT is at most a twentieth of their period.");
    }
    addWarnings(given, findings);
    return findings.build();
  }

  @Override
  public double estimatedSeconds() {
    return SECONDS_PER_STEP
        * end()
        / deck.main().number("DT")
        * (deck.parts().containsKey(DeckModule.HYDRODYN) ? 1.5 : 1);
  }

  @Override
  public TimeSeries run(Case simulated) {
    Conditions conditions = new Conditions(simulated.conditions());
    List<ResultSeries.Source> sources =
        simulated.channels().stream()
            .map(name -> channels.source(name, settings.keys().place()))
            .toList();
    boolean operating = turbine.operating().orElse(SpeedRange.ALL).contains(conditions.windSpeed());
    Deck started =
        operating
            ? start.at(conditions).map(state -> CaseDeck.startingAt(deck, state)).orElse(deck)
            : CaseDeck.idling(deck);
    return folders.run(
        simulated,
        folder -> {
          Path field =
              wind.file()
                  .map(path -> path.toFile().toPath().toAbsolutePath())
                  .orElse(folder.resolve(Wind.FILE));
          if (wind.file().isEmpty()) {
            Files.write(folder.resolve(Wind.INPUT), wind.input(conditions, simulated.seed()));
            folders.execute(
                "TurbSim",
                solvers.turbsim().orElseThrow(),
                List.of(Wind.INPUT),
                folder,
                Solvers::message);
            WindFileHeader.read(field);
          }
          Path main =
              files.write(
                  channels.adding(
                      simulated.channels(),
                      CaseDeck.of(started, conditions, simulated.seed(), field.toString()),
                      settings.keys().place()),
                  folder.resolve("deck"));
          Executable.Exit exit =
              folders.execute(
                  "OpenFAST",
                  solvers.openfast(),
                  List.of(String.valueOf(main.getFileName())),
                  main.resolveSibling(""),
                  Solvers::message);
          return ResultSeries.of(result(main, exit), sources, deck.main().number("TStart"), end());
        });
  }

  private void refuseIgnoredWaves(Set<String> given) {
    given.stream()
        .filter(
            variable ->
                !variables().contains(variable)
                    && Conditions.OF_SEA.stream()
                        .anyMatch(option -> option.name().equals(variable)))
        .findFirst()
        .ifPresent(
            variable -> {
              throw new InputException(
                  Place.of(deck.main().path()),
                  "this deck would ignore " + variable,
                  "Remove the variable, or give the deck a sea with WaveMod 2.");
            });
  }

  private void addWarnings(Set<String> given, Findings.Builder findings) {
    if (version.isEmpty()) {
      findings.warn(
          solvers.openfast().file()
              + " states no version. A trial shows that it runs the deck, and its hash is in the provenance.");
    }
    if (!settings.hasStart()) {
      findings.warn(
          "Every case starts at the deck's own rotor speed and pitch, so its first loads may be a transient. Give rated_power and rated_rotor_speed, or 'start'.");
    }
    if (given.contains(Variables.YAW_ERROR)
        && deck.parts().containsKey(DeckModule.SERVODYN)
        && deck.part(DeckModule.SERVODYN).number("YCMode", 0) != 0) {
      findings.warn("The deck controls its yaw, and may turn yaw_error away.");
    }
    deck.sea()
        .map(deck::part)
        .filter(
            sea -> sea.number("WaveTMax", Double.MAX_VALUE) < end() - deck.main().number("TStart"))
        .ifPresent(
            sea ->
                findings.warn(
                    "The waves repeat after "
                        + sea.text("WaveTMax")
                        + " s (WaveTMax), within the time that is counted."));
  }

  private double end() {
    return deck.main().number("TMax");
  }

  /** The valid channels, from a run of a few steps. It also loads the controller. */
  private List<Heading> trial(Deck tried) {
    return inScratch(
        scratch -> {
          Path main = files.write(CaseDeck.trial(tried), scratch);
          TimeSeries series =
              result(
                  main,
                  solvers
                      .openfast()
                      .run(
                          List.of(String.valueOf(main.getFileName())),
                          main.resolveSibling(""),
                          scratch.resolve("trial.log"),
                          TRIAL_SECONDS));
          return series.headings().stream()
              .skip(1)
              .filter(heading -> !heading.unit().equalsIgnoreCase("INVALID"))
              .toList();
        });
  }

  /** A controller that stops the program may leave the status at 0. */
  private TimeSeries result(Path main, Executable.Exit exit) {
    if (!exit.status().equals(OptionalInt.of(0))
        || exit.lines().stream().noneMatch(line -> line.contains("terminated normally"))) {
      throw new ComputationException("OpenFAST did not finish. " + Solvers.message(exit.lines()));
    }
    return format.read(
        Options.of(format, Map.of()),
        main.resolveSibling(
            String.valueOf(main.getFileName()).replaceFirst("\\.[^.]*$", "") + ".outb"));
  }

  private static Deck timed(Deck deck, OpenFastSettings settings) {
    double end = settings.duration().orElse(deck.main().number("TMax"));
    double start = settings.discard().orElse(deck.main().number("TStart"));
    if (start >= end) {
      throw settings
          .keys()
          .error(
              "discard",
              "nothing is left of "
                  + Wording.number(end)
                  + " s after "
                  + Wording.number(start)
                  + " s",
              "Lower it, or raise 'duration'.");
    }
    return deck.timed(start, end);
  }

  /** The sites' wind speeds are those at the study's hub. */
  private void requireTheStudysTurbine() {
    requireSame("hub height", turbine.hubHeight(), deck.hubHeight());
    requireSame("rotor diameter", turbine.rotorDiameter(), 2 * deck.radius());
  }

  private void requireSame(String size, OptionalDouble ofStudy, double ofDeck) {
    if (ofStudy.isPresent() && Math.abs(ofStudy.getAsDouble() / ofDeck - 1) > 0.02) {
      throw new InputException(
          Place.of(deck.main().path()),
          "the deck's "
              + size
              + " is "
              + Wording.number(ofDeck)
              + " m, and the study's "
              + Wording.number(ofStudy.getAsDouble())
              + " m",
          "Correct one of them.");
    }
  }

  @FunctionalInterface
  private interface InFolder<T> {
    T apply(Path folder) throws IOException;
  }

  private static <T> T inScratch(InFolder<T> work) {
    try {
      Path scratch = Files.createTempDirectory("windlife-openfast-");
      try {
        return work.apply(scratch);
      } finally {
        Logs.deleteTree(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot copy the deck: " + e.getMessage(), e);
    }
  }
}
