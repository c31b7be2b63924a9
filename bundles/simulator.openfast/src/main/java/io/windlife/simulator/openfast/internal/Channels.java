package io.windlife.simulator.openfast.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.series.Heading;
import io.windlife.programs.ResultSeries;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The channels that a deck gives. One that its lists lack is offered to each module in turn, in a
 * trial run, until one knows it.
 */
final class Channels {
  /** The built-in simulator's names for SubDyn's reactions, which are in N and Nm. */
  private static final Pattern MUDLINE = Pattern.compile("(?i)Mudline([FM])([xyz])");

  private static final Map<DeckModule, Pattern> LIKELY =
      new EnumMap<>(
          Map.of(
              DeckModule.INFLOW, Pattern.compile("(?i)-?Wind.*"),
              DeckModule.AERODYN, Pattern.compile("(?i)-?(Rt|B\\d|TwN).*"),
              DeckModule.SERVODYN, Pattern.compile("(?i)-?(Gen(Pwr|Tq)|BlPitchC|.StC).*"),
              DeckModule.SEASTATE, Pattern.compile("(?i)-?Wave.*"),
              DeckModule.HYDRODYN, Pattern.compile("(?i)-?(Hydro|Wave|PRP).*"),
              DeckModule.SUBDYN, Pattern.compile("(?i)-?(React|Intf|M\\dN\\d).*")));

  private final Function<Deck, List<Heading>> trial;
  private final Deck plain;
  private final List<Heading> listed;
  private final Map<String, Found> found = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** The part is that whose list must be added to. */
  private record Found(ResultSeries.Source source, Optional<DeckModule> part) {}

  /**
   * The trial gives the valid channels of a deck, and throws {@link ComputationException} if
   * OpenFAST refuses it.
   */
  Channels(Deck deck, Function<Deck, List<Heading>> trial) {
    this.trial = trial;
    plain = deck;
    List<Heading> all = trial.apply(deck);
    // Where two modules give one name, neither can be told from the other.
    listed =
        all.stream()
            .filter(
                heading ->
                    all.stream()
                            .filter(other -> other.name().equalsIgnoreCase(heading.name()))
                            .count()
                        == 1)
            .toList();
  }

  List<Heading> listed() {
    return listed;
  }

  /**
   * Where a channel comes from.
   *
   * @throws InputException at the place, if no module of the deck gives it
   */
  synchronized ResultSeries.Source source(String name, Place place) {
    return found.computeIfAbsent(name, unused -> find(name, place)).source;
  }

  /** With those of the channels that its lists lack. */
  synchronized Deck adding(List<String> names, Deck deck, Place place) {
    Deck grown = deck;
    Set<String> columns = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    for (String name : names) {
      String column = source(name, place).column();
      Optional<DeckModule> part = Objects.requireNonNull(found.get(name)).part;
      if (part.isPresent() && columns.add(column)) {
        grown = grown.with(part.get(), file -> file.withOutputs(List.of(column)).orElseThrow());
      }
    }
    return grown;
  }

  private Found find(String name, Place place) {
    Matcher mudline = MUDLINE.matcher(name);
    boolean reaction = mudline.matches() && plain.parts().containsKey(DeckModule.SUBDYN);
    String column =
        reaction
            ? "-React" + (mudline.group(1) + mudline.group(2)).toUpperCase(Locale.ROOT) + "ss"
            : name;
    BiFunction<Heading, Optional<DeckModule>, Found> make =
        (heading, part) ->
            new Found(
                reaction
                    ? new ResultSeries.Source(
                        new Heading(name, mudline.group(1).equalsIgnoreCase("F") ? "kN" : "kN-m"),
                        heading.name(),
                        "",
                        1e-3)
                    : new ResultSeries.Source(heading, heading.name(), "", 1),
                part);
    Optional<Heading> known = among(listed, column);
    if (known.isPresent()) {
      return make.apply(known.get(), Optional.empty());
    }
    List<DeckModule> parts =
        plain.parts().keySet().stream()
            .sorted(
                Comparator.comparing(
                    part ->
                        !(LIKELY.containsKey(part) && LIKELY.get(part).matcher(column).matches())))
            .toList();
    for (DeckModule part : column.matches("-?\\w{1,20}") ? parts : List.<DeckModule>of()) {
      Optional<Heading> added =
          plain
              .part(part)
              .withOutputs(List.of(column))
              .flatMap(file -> among(tried(plain.with(part, unused -> file)), column));
      if (added.isPresent()) {
        return make.apply(added.get(), Optional.of(part));
      }
    }
    throw new InputException(
        place,
        "no module of the deck gives a channel " + Wording.quote(name),
        Wording.suggest(name, listed.stream().map(Heading::name).toList())
            + " A gauge's channel needs that gauge in the deck.");
  }

  /** Some modules end the run on a name that they do not know. */
  private List<Heading> tried(Deck deck) {
    try {
      return trial.apply(deck);
    } catch (ComputationException e) {
      return List.of();
    }
  }

  private static Optional<Heading> among(List<Heading> headings, String name) {
    return headings.stream().filter(heading -> heading.name().equalsIgnoreCase(name)).findFirst();
  }
}
