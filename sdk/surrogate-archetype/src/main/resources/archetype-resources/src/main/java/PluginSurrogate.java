package ${package};

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Samples;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.surrogate.ModelData;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.api.surrogate.SurrogateModel;
import io.windlife.api.surrogate.TrainingSet;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** A polynomial by least squares. Put your own method in its place. */
@Component
public final class PluginSurrogate implements SurrogateMethod {
  private static final int FORMAT = 1;
  private static final int HIGHEST_DEGREE = 6;

  /** Keeps an input that never varies from making the equations singular. */
  private static final double RIDGE = 1e-9;

  @Override
  public String type() {
    return "${artifactId}";
  }

  @Override
  public String description() {
    return "A polynomial by least squares.";
  }

  /** Validation, help, the schema and the workbench's form all come from this. */
  @Override
  public List<Option> options() {
    return List.of(
        Option.integer("degree", "The total degree.").between(1, HIGHEST_DEGREE).defaultTo(3));
  }

  @Override
  public int minimumPoints(Options options, int dimension) {
    return terms(new double[dimension], options.integer("degree")).length;
  }

  @Override
  public double estimateSeconds(Options options, int points, int dimension) {
    return 1e-9 * points * Math.pow(minimumPoints(options, dimension), 2);
  }

  @Override
  public SurrogateModel fit(Options options, TrainingSet data, RunContext context) {
    Samples points = data.inputs();
    int count = minimumPoints(options, points.dimension());
    if (data.size() < count) {
      throw new InputException(
          options.place(), "this degree needs " + count + " points", "Add some, or lower it.");
    }
    double[] centres = new double[points.dimension()];
    double[] scales = new double[points.dimension()];
    for (int j = 0; j < centres.length; j++) {
      var range = Arrays.stream(points.column(j)).summaryStatistics();
      centres[j] = (range.getMax() + range.getMin()) / 2;
      scales[j] = range.getMax() > range.getMin() ? 2 / (range.getMax() - range.getMin()) : 0;
    }
    Model model = new Model(options.integer("degree"), centres, scales, new double[count]);

    // The normal equations, with the right side as their last column.
    double mean = Arrays.stream(data.output()).average().orElseThrow();
    double[][] equations = new double[count][count + 1];
    for (int i = 0; i < data.size(); i++) {
      double[] terms = model.termsAt(points.point(i));
      for (int row = 0; row < count; row++) {
        for (int column = 0; column < count; column++) {
          equations[row][column] += terms[row] * terms[column];
        }
        equations[row][row] += RIDGE;
        equations[row][count] += terms[row] * (data.output()[i] - mean);
      }
    }
    solve(equations, model.coefficients);
    model.coefficients[0] += mean;
    return model;
  }

  @Override
  public SurrogateModel load(ModelData data, int dimension, RunContext context) {
    data.requireFormat(FORMAT);
    int degree = (int) data.number("degree");
    if (degree < 1 || degree > HIGHEST_DEGREE) {
      throw new IllegalArgumentException("its degree is " + degree);
    }
    return new Model(
        degree,
        data.array("centres", dimension),
        data.array("scales", dimension),
        data.array("coefficients", terms(new double[dimension], degree).length));
  }

  /** Every product of at most so many of the values, the constant first. */
  private static double[] terms(double[] values, int degree) {
    if (values.length == 0) {
      return new double[] {1};
    }
    double[] others = Arrays.copyOfRange(values, 1, values.length);
    return IntStream.rangeClosed(0, degree)
        .boxed()
        .flatMapToDouble(
            power ->
                Arrays.stream(terms(others, degree - power))
                    .map(term -> term * Math.pow(values[0], power)))
        .toArray();
  }

  /** By Gauss and Jordan, which needs no pivots for normal equations. */
  private static void solve(double[][] equations, double[] solution) {
    int count = solution.length;
    for (int pivot = 0; pivot < count; pivot++) {
      for (int row = 0; row < count; row++) {
        double factor = row == pivot ? 0 : equations[row][pivot] / equations[pivot][pivot];
        for (int column = pivot; column <= count; column++) {
          equations[row][column] -= factor * equations[pivot][column];
        }
      }
    }
    Arrays.setAll(solution, row -> equations[row][count] / equations[row][row]);
  }

  /** Many threads use one model, so it never changes once it is fitted. */
  private record Model(int degree, double[] centres, double[] scales, double[] coefficients)
      implements SurrogateModel {
    double[] termsAt(double[] point) {
      Arrays.setAll(point, j -> (point[j] - centres[j]) * scales[j]);
      return terms(point, degree);
    }

    @Override
    public double[] predict(Samples points) {
      double[] values = new double[points.size()];
      for (int i = 0; i < values.length; i++) {
        double[] terms = termsAt(points.point(i));
        for (int k = 0; k < terms.length; k++) {
          values[i] += coefficients[k] * terms[k];
        }
      }
      return values;
    }

    @Override
    public String summary() {
      return "degree " + degree;
    }

    @Override
    public ModelData save() {
      return new ModelData(
          FORMAT,
          Map.of(
              "degree", new double[] {degree},
              "centres", centres,
              "scales", scales,
              "coefficients", coefficients),
          Map.of());
    }
  }
}
