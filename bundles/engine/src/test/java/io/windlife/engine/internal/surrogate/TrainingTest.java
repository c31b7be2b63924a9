package io.windlife.engine.internal.surrogate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.Place;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import io.windlife.engine.internal.format.StudyFormat;
import io.windlife.testkit.Contexts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The validation is tried with a method that only remembers: it is exact wherever it was fitted.
 */
class TrainingTest {
  private static final class Memoriser implements SurrogateMethod {
    @Override
    public String type() {
      return "memoriser";
    }

    @Override
    public String description() {
      return "Gives 0 at any point that it has not seen.";
    }

    @Override
    public List<Option> options() {
      return List.of(StudyFormat.POINTS);
    }

    @Override
    public int minimumPoints(Options options, int dimension) {
      return 9;
    }

    @Override
    public double estimateSeconds(Options options, int points, int dimension) {
      return 0;
    }

    @Override
    public SurrogateModel load(ModelData data, int dimension, RunContext context) {
      throw new UnsupportedOperationException();
    }

    @Override
    public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
      Map<Double, Double> seen = new HashMap<>();
      IntStream.range(0, data.size())
          .forEach(i -> seen.put(data.inputs().column(0)[i], data.output()[i]));
      return new SurrogateModel() {
        @Override
        public double[] predict(Samples points) {
          return Arrays.stream(points.column(0)).map(x -> seen.getOrDefault(x, 0.0)).toArray();
        }

        @Override
        public String summary() {
          return seen.size() + " points";
        }

        @Override
        public ModelData save() {
          throw new UnsupportedOperationException();
        }
      };
    }
  }

  @ParameterizedTest
  @CsvSource({"10,10,30", "500,500,1500", "500,200,900", "500,450,1350", "10000,10000,6000"})
  void noJudgeWasSeenByItsFitThoughEveryPointRepeats(int distinct, int points, int judges) {
    double[] ones = new double[3 * distinct];
    Arrays.fill(ones, 1);
    Training.Outcome outcome =
        training(distinct, points)
            .fit(new TrainingSet(inputs(distinct), ones), Contexts.seeded(1), Progress.NONE);
    assertThat(outcome.validation().predicted()).hasSize(judges).containsOnly(0);
    assertThat(outcome.validation().nrmse()).isEqualTo(1);
    assertThat(outcome.surrogate().model().summary()).isEqualTo(points + " points");
  }

  @Test
  void tooFewPointsToValidateAreRefused() {
    assertThatThrownBy(() -> training(9, 9))
        .hasMessageContaining("too few rows: memoriser needs 10 distinct points");
    assertThatThrownBy(() -> training(50, 5)).hasMessageContaining("points: too few points");
  }

  private static Training training(int distinct, int points) {
    SurrogateMethod method = new Memoriser();

    return new Training(
        new Configured<>(method, Options.of(method, Map.of("points", points))),
        inputs(distinct),
        Contexts.seeded(1),
        Place.of("table"),
        "the table");
  }

  private static Samples inputs(int distinct) {
    return new Samples(
        List.of("x"), IntStream.range(0, 3 * distinct).mapToDouble(i -> i % distinct).toArray());
  }
}
