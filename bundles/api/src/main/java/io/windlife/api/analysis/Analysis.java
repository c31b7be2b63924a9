package io.windlife.api.analysis;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Statistic;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that turns sites and surrogates into findings. Analyses build on each other through
 * typed values, such as {@link LifetimeLoad}: the engine runs the one that gives a class of values
 * before the one that needs it, and adds it with its defaults if the study does not list it. An
 * analysis may ask for result tables by name in the same way.
 */
@ConsumerType
@ServiceKind("analysis")
public interface Analysis extends Provider {
  /**
   * The classes of the values that it reads through {@link Study#values}, and cannot do without.
   */
  default Set<Class<?>> needsValues() {
    return Set.of();
  }

  /** The classes of the values that it reads if another analysis of the study gives them. */
  default Set<Class<?>> usesValues() {
    return Set.of();
  }

  /**
   * The classes of the values that it offers to others through {@link Findings.Builder#publish}. By
   * default they are those that {@link ResultValues} can read from the tables which it {@link
   * #gives}.
   */
  default Set<Class<?>> givesValues() {
    return ResultValues.shownIn(gives());
  }

  /** The names of the tables that it reads. */
  default Set<String> needs() {
    return Set.of();
  }

  /** Those that it reads if a listed analysis gives them. */
  default Set<String> uses() {
    return Set.of();
  }

  /**
   * The figures of each run, apart from the DELs, to which the surrogates must be fitted for it.
   */
  default List<Statistic> statistics(Options options, List<Channel> channels) {
    return List.of();
  }

  /** The names of the tables that it offers to others. */
  default Set<String> gives() {
    return Set.of();
  }

  /**
   * Checks the options against the study before any costly work.
   *
   * @return the rough time of {@link #run} on one core, in seconds
   * @throws InputException if it could not run
   */
  double check(Options options, StudyOutline study);

  /** What {@code windlife check} can already tell. */
  default Findings preview(Options options, StudyOutline study) {
    return Findings.NONE;
  }

  Findings run(Options options, Study study, RunContext context);
}
