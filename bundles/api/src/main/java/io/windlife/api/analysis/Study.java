package io.windlife.api.analysis;

import io.windlife.api.ComputationException;
import io.windlife.api.Samples;
import io.windlife.api.loads.Channel;
import io.windlife.api.loads.Loads;
import io.windlife.api.loads.Statistic;
import io.windlife.api.result.ResultTable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/** A study whose surrogates are fitted. */
@ProviderType
public interface Study extends StudyOutline {
  /** The load of a channel by one of the {@link #surrogateNames}. */
  LoadModel loadModel(String surrogate, Channel channel);

  /** A statistic that an analysis asked for, by one of the {@link #surrogateNames}. */
  Response response(String surrogate, Statistic statistic);

  /** The results of the study's runs. */
  Loads loads();

  /**
   * A channel's DEL by surrogates that are fitted anew on a part of the study's runs: the first
   * seeds at the first points. Those that need more points, or have runs of their own, are left
   * out.
   */
  Map<String, Function<Samples, double[]>> fitPart(Channel channel, int points, int seeds);

  /**
   * Returns the values of a class that earlier analyses gave, in the order in which they ran. The
   * analysis declares the class in {@link Analysis#needsValues} or {@link Analysis#usesValues}.
   *
   * @throws ComputationException if an analysis gave a table in their place, and it lacks a
   *     required column
   */
  default <T> List<T> values(Class<T> type) {
    return ResultValues.fromTable(type, this::findTable);
  }

  /** A table that the analysis declared it needs. */
  default ResultTable table(String name) {
    return findTable(name)
        .orElseThrow(() -> new ComputationException("No analysis gave the table " + name + "."));
  }

  /** A table that the analysis declared it uses, if the study has it. */
  Optional<ResultTable> findTable(String name);
}
