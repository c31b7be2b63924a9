package io.windlife.api.simulation;

import io.windlife.api.ComputationException;
import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.osgi.annotation.versioning.ConsumerType;

/** A simulator with its model, ready for cases. Safe for many threads. */
@ConsumerType
public interface Simulation {
  /** The channels that a case may ask for, without the time. */
  List<Heading> channels();

  /**
   * The channel with that name, in any letter case.
   *
   * @throws InputException at the place, if there is none
   */
  default Heading channel(String name, Place place) {
    return channels().stream()
        .filter(heading -> heading.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    place,
                    "the simulator has no channel " + Wording.quote(name),
                    Wording.suggest(name, channels().stream().map(Heading::name).toList())));
  }

  /** Those that are written when the user names none. */
  default List<Heading> usualChannels() {
    return channels();
  }

  /** Where it gives the loads across a blade, if it knows. */
  default Optional<BladeGauges> bladeGauges() {
    return Optional.empty();
  }

  /** Those of the simulator's conditions that have an effect with these options. */
  List<String> variables();

  /** The files that it read. Stored cases are not reused once one of them changes. */
  List<Path> files();

  /**
   * What the user should know of the model and of these conditions, such as what is ignored.
   *
   * @param given the variables that the cases set
   */
  Findings findings(Set<String> given);

  /** The rough time of one case on one core. */
  double estimatedSeconds();

  /**
   * Runs a case. The same case always gives the same series, with at least the channels that it
   * asks for.
   *
   * @throws ComputationException if this case fails, while others may not
   * @throws InputException if no case can run
   */
  TimeSeries run(Case simulated);

  /**
   * Runs a case, and gives what one of the functions makes of its series or of the cause of its
   * failure. Bad input, a full disk and a cancelled run are no fault of this case, and are thrown.
   */
  default <T> T attempt(
      Case simulated, Function<TimeSeries, T> finished, Function<String, T> failed) {
    TimeSeries series;
    try {
      series = run(simulated);
    } catch (InputException | UncheckedIOException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      return failed.apply(
          e instanceof ComputationException
              ? String.valueOf(e.getMessage())
              : "The simulator has a fault: " + e + ".");
    }
    return finished.apply(series);
  }
}
