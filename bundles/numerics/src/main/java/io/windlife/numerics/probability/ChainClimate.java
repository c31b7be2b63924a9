package io.windlife.numerics.probability;

import io.windlife.api.Samples;
import io.windlife.api.climate.Climate;
import java.util.List;
import java.util.function.Function;

/** A climate made of conditional distributions (Dimitrov et al. 2018, eq. 1 and 2). */
public final class ChainClimate implements Climate {
  /**
   * One variable of the chain.
   *
   * @param given its distribution for the values of the earlier variables, in their order
   */
  public record Link(String variable, Function<double[], Marginal> given) {
    public static Link independent(String variable, Marginal marginal) {
      return new Link(variable, earlier -> marginal);
    }
  }

  private final List<Link> links;
  private final List<String> variables;

  public ChainClimate(List<Link> links) {
    this.links = List.copyOf(links);
    this.variables = links.stream().map(Link::variable).toList();
  }

  @Override
  public List<String> variables() {
    return variables;
  }

  @Override
  public Samples fromNormal(double[][] normal) {
    double[][] values = new double[normal.length][normal[0].length];
    double[] point = new double[normal.length];
    for (int i = 0; i < normal[0].length; i++) {
      for (int j = 0; j < normal.length; j++) {
        point[j] = links.get(j).given.apply(point).fromNormal(normal[j][i]);
        values[j][i] = point[j];
      }
    }
    return new Samples(variables.subList(0, normal.length), values);
  }

  @Override
  public double[][] toNormal(Samples conditions) {
    return eachConditional(conditions, Marginal::toNormal);
  }

  @Override
  public double[] density(Samples conditions) {
    double[][] factors = eachConditional(conditions, Marginal::density);
    for (int j = 1; j < factors.length; j++) {
      for (int i = 0; i < factors[0].length; i++) {
        factors[0][i] *= factors[j][i];
      }
    }
    return factors[0];
  }

  private double[][] eachConditional(Samples conditions, Question question) {
    double[][] values = conditions.select(variables.subList(0, conditions.dimension())).columns();
    double[][] answers = new double[values.length][conditions.size()];
    double[] point = new double[values.length];
    for (int i = 0; i < conditions.size(); i++) {
      for (int j = 0; j < values.length; j++) {
        point[j] = values[j][i];
        answers[j][i] = question.ask(links.get(j).given.apply(point), point[j]);
      }
    }
    return answers;
  }

  @FunctionalInterface
  private interface Question {
    double ask(Marginal marginal, double value);
  }
}
