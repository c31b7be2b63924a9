package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What every surrogate method must do. Extend it, and supply the method. */
public abstract class SurrogateMethodContract extends ProviderContract {
  private static final List<String> NAMES = List.of("a", "b", "c");

  /** The method under test. */
  protected abstract SurrogateMethod method();

  @Override
  protected final Provider provider() {
    return method();
  }

  /** The options to fit with. */
  protected Map<String, ?> options() {
    return Map.of();
  }

  /** The root mean square error allowed on a smooth function of order 1, from 200 points. */
  protected double smoothTolerance() {
    return 0.02;
  }

  /**
   * That allowed from 400 rows with noise of 0.2. A method that does not smooth must allow more.
   */
  protected double noisyTolerance() {
    return 0.1;
  }

  /** With any providers that the method builds on. */
  protected RunContext context() {
    return Contexts.seeded(1);
  }

  @Test
  void predictsASmoothFunctionAtNewPoints() {
    Samples fresh = points(500, 2);
    assertThat(rms(fit(smooth(points(200, 1))).predict(fresh), smooth(fresh).output()))
        .isLessThan(smoothTolerance());
  }

  @Test
  void averagesNoiseAway() {
    Samples fresh = points(500, 2);
    assertThat(rms(fit(noisy(points(400, 1), 0.2)).predict(fresh), smooth(fresh).output()))
        .isLessThan(noisyTolerance());
  }

  @Test
  void aPointsResultDoesNotDependOnItsBatch() {
    SurrogateModel model = fit(noisy(points(100, 1), 0.1));
    Samples many = points(2500, 2);
    double[] together = model.predict(many);
    for (int i : new int[] {0, 7, 1023, 1024, 2499}) {
      assertThat(model.predict(many.rows(new int[] {i}))).containsExactly(together[i]);
    }
    assertThat(model.predict(many.rows(new int[0]))).isEmpty();
  }

  @Test
  void aLoadedModelPredictsTheSameBits() {
    SurrogateModel model = fit(noisy(points(100, 1), 0.1));
    SurrogateModel loaded = method().load(model.save(), NAMES.size(), context());
    Samples fresh = points(300, 2);
    assertThat(loaded.predict(fresh)).containsExactly(model.predict(fresh));
    assertThat(loaded.standardDeviation(fresh).map(Arrays::toString))
        .isEqualTo(model.standardDeviation(fresh).map(Arrays::toString));
  }

  @Test
  void aModelForTheStoreAnswersAsAFreshOne() {
    TrainingSet data = noisy(points(400, 1), 0.1);
    SurrogateModel kept =
        method().fitOrReuse(Contexts.options(method(), options(), context()), data, context());
    assertThat(answers(kept, data)).isEqualTo(answers(fit(data), data));
  }

  @Test
  void refusesDamagedData() {
    ModelData whole = fit(smooth(points(60, 1))).save();
    assertThatThrownBy(
            () ->
                method()
                    .load(
                        new ModelData(whole.format() + 1, whole.arrays(), whole.words()),
                        NAMES.size(),
                        context()))
        .isInstanceOf(IllegalArgumentException.class);
    for (String name : whole.arrays().keySet()) {
      Map<String, double[]> arrays = new HashMap<>(whole.arrays());
      arrays.put(name, Arrays.copyOf(whole.array(name), whole.array(name).length + 1));
      assertThatThrownBy(
              () ->
                  method()
                      .load(
                          new ModelData(whole.format(), arrays, whole.words()),
                          NAMES.size(),
                          context()),
              name)
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void unitsChangeNothing() {
    TrainingSet data = noisy(points(150, 1), 0.05);
    Samples fresh = points(100, 2);
    TrainingSet converted =
        new TrainingSet(
            inOtherUnits(data.inputs()), Arrays.stream(data.output()).map(y -> 1e9 * y).toArray());
    double[] back =
        Arrays.stream(fit(converted).predict(inOtherUnits(fresh))).map(y -> y / 1e9).toArray();
    assertThat(rms(back, fit(data).predict(fresh))).isLessThan(1e-4);
  }

  @Test
  void copiesOfRowsAndTheirOrderChangeNothing() {
    TrainingSet data = noisy(points(120, 1), 0.1);
    TrainingSet twiceBackwards =
        data.rows(IntStream.range(0, 240).map(i -> 119 - i % 120).toArray());
    Samples fresh = points(100, 2);
    assertThat(rms(fit(twiceBackwards).predict(fresh), fit(data).predict(fresh))).isLessThan(1e-6);
  }

  @Test
  void repeatedPointsWithDifferentResultsAreAveraged() {
    Samples fourTimes = points(100, 1).rows(IntStream.range(0, 400).map(i -> i % 100).toArray());
    Samples fresh = points(300, 2);
    assertThat(rms(fit(noisy(fourTimes, 0.2)).predict(fresh), smooth(fresh).output()))
        .isLessThan(1.2 * noisyTolerance());
  }

  @Test
  void aConstantOutputStaysConstant() {
    double[] constant = new double[50];
    Arrays.fill(constant, 7.3);
    assertThat(rms(fit(new TrainingSet(points(50, 1), constant)).predict(points(50, 2)), constant))
        .isLessThan(1e-9);
  }

  @Test
  void aConstantInputDoesNoHarm() {
    double[] same = new double[200];
    Arrays.fill(same, 0.4);
    Samples fresh = points(200, 2).with("c", same);
    assertThat(
            rms(fit(smooth(points(200, 1).with("c", same))).predict(fresh), smooth(fresh).output()))
        .isLessThan(smoothTolerance());
  }

  @Test
  void fitsItsFewestPointsAndRefusesFewer() {
    int fewest =
        method().minimumPoints(Contexts.options(method(), options(), context()), NAMES.size());
    assertThat(
            Arrays.stream(fit(smooth(points(fewest, 1))).predict(points(20, 2)))
                .allMatch(Double::isFinite))
        .isTrue();
    assertThatThrownBy(() -> fit(smooth(points(fewest - 1, 1)))).isInstanceOf(InputException.class);
  }

  @Test
  void aValueThatIsNotANumberNeverReachesAFit() {
    Samples points = points(50, 1);
    double[] output = smooth(points).output();
    output[7] = Double.NaN;
    assertThatThrownBy(() -> fit(new TrainingSet(points, output))).hasMessageContaining("point 8");
    assertThatThrownBy(() -> fit(smooth(points.with("b", output))))
        .hasMessageContaining("b is NaN");
  }

  @Test
  void aPointThatIsNotANumberSpoilsNoOther() {
    SurrogateModel model = fit(smooth(points(60, 1)));
    Samples fresh = points(40, 2);
    double[] spoilt = fresh.column("b").clone();
    spoilt[0] = Double.NaN;
    double[] predicted = model.predict(fresh.with("b", spoilt));
    assertThat(predicted[0]).isNaN();
    assertThat(Arrays.copyOfRange(predicted, 1, 40))
        .containsExactly(Arrays.copyOfRange(model.predict(fresh), 1, 40));
  }

  @Test
  void aPointThatIsLeftOutIsPredictedWorseThanOneThatIsSeen() {
    TrainingSet data = noisy(points(150, 1), 0.2);
    SurrogateModel model = fit(data);
    model
        .leaveOneOut(data)
        .ifPresent(
            leftOut ->
                assertThat(rms(leftOut, data.output()))
                    .isBetween(
                        rms(model.predict(data.inputs()), data.output()) * 1.001,
                        0.2 + 2 * noisyTolerance()));
  }

  @Test
  void threadsChangeNoBit() {
    TrainingSet data = noisy(points(500, 1), 0.1);
    Supplier<double[]> work = () -> fit(data).predict(points(3000, 2));
    assertThat(onThreads(4, work)).containsExactly(onThreads(1, work));
  }

  private List<Object> answers(SurrogateModel model, TrainingSet data) {
    Samples fresh = points(50, 2);
    return List.of(
        Arrays.toString(model.predict(fresh)),
        model.standardDeviation(fresh).map(Arrays::toString),
        model.moments(),
        model.sobolIndices().map(own -> Arrays.toString(own.total())),
        model.leaveOneOut(data).map(Arrays::toString),
        model
            .refit(data.rows(IntStream.range(0, 300).toArray()), context())
            .map(own -> Arrays.toString(own.predict(fresh))),
        model.findings().tables(),
        model.findings().warnings(),
        model.summary());
  }

  private SurrogateModel fit(TrainingSet data) {
    return method().fit(Contexts.options(method(), options(), context()), data, context());
  }

  /** Seed 1 fills the unit cube; the others keep a little inside it. */
  private static Samples points(int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double margin = seed == 1 ? 0 : 0.05;
    return new Samples(
        NAMES,
        Stream.generate(() -> random.doubles(count, margin, 1 - margin).toArray())
            .limit(NAMES.size())
            .toArray(double[][]::new));
  }

  private static TrainingSet smooth(Samples x) {
    return noisy(x, 0);
  }

  private static TrainingSet noisy(Samples x, double sd) {
    SplittableRandom random = new SplittableRandom(3);
    return new TrainingSet(
        x,
        IntStream.range(0, x.size())
            .mapToDouble(
                i ->
                    2
                        + Math.sin(3 * x.column(0)[i])
                        + x.column(1)[i] * x.column(2)[i]
                        + sd * random.nextGaussian())
            .toArray());
  }

  private static Samples inOtherUnits(Samples x) {
    return x.with("a", Arrays.stream(x.column(0)).map(v -> 1e-8 * v).toArray())
        .with("b", Arrays.stream(x.column(1)).map(v -> 1e7 * v + 3e8).toArray());
  }

  private static double rms(double[] actual, double[] expected) {
    return Math.sqrt(
        IntStream.range(0, actual.length)
            .mapToDouble(i -> Math.pow(actual[i] - expected[i], 2))
            .average()
            .orElseThrow());
  }
}
