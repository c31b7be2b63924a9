package com.example.tower;

import io.windlife.api.Variables;
import io.windlife.api.result.Findings;
import io.windlife.api.series.Heading;
import io.windlife.api.series.TimeSeries;
import io.windlife.api.simulation.Case;
import io.windlife.api.simulation.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The model, which many threads share.
 *
 * @param height in m
 * @param frequency in rad/s
 * @param dragArea in m2
 */
record Tower(double height, double frequency, double damping, double dragArea)
    implements Simulation {
  private static final List<Heading> HEADINGS =
      List.of(
          new Heading("Time", "s"),
          new Heading("Wind1VelX", "m/s"),
          new Heading("TwrBsMyt", "kN-m"));
  private static final double STEP_SECONDS = 0.05;
  private static final int STEPS = 12_000;
  private static final double GUST_SECONDS = 10;
  private static final double AIR_DENSITY = 1.225;

  /** The thrust acts a little above the hub, where the wind is stronger. */
  private static final double CENTRE_OVER_HUB = 1.05;

  @Override
  public List<Heading> channels() {
    return HEADINGS.subList(1, HEADINGS.size());
  }

  @Override
  public List<String> variables() {
    return List.of(Variables.WIND_SPEED, Variables.TURBULENCE, Variables.SHEAR);
  }

  @Override
  public List<Path> files() {
    return List.of();
  }

  @Override
  public Findings findings(Set<String> given) {
    return Findings.builder()
        .notice("The loads are those of one mass on a spring. Do not design with them.")
        .build();
  }

  @Override
  public double estimatedSeconds() {
    return 5e-4;
  }

  @Override
  public TimeSeries run(Case simulated) {
    Map<String, Double> given = simulated.conditions();
    double mean =
        given.getOrDefault(Variables.WIND_SPEED, 0.0)
            * Math.pow(CENTRE_OVER_HUB, given.getOrDefault(Variables.SHEAR, 0.0));
    double[] wind = wind(mean, given.getOrDefault(Variables.TURBULENCE, 0.0), simulated.seed());
    double[] moment = new double[wind.length];
    moment[0] = staticMoment(wind[0]);
    double rate = 0;
    for (int i = 1; i < moment.length; i++) {
      // The semi-implicit Euler step, which adds no energy of its own.
      rate +=
          STEP_SECONDS
              * frequency
              * (frequency * (staticMoment(wind[i - 1]) - moment[i - 1]) - 2 * damping * rate);
      moment[i] = moment[i - 1] + STEP_SECONDS * rate;
    }
    double[] time = IntStream.rangeClosed(0, STEPS).mapToDouble(i -> i * STEP_SECONDS).toArray();
    return new TimeSeries("the tower", HEADINGS, List.of(time, wind, moment)::get, List.of());
  }

  private double staticMoment(double speed) {
    return 0.5 * AIR_DENSITY * dragArea * speed * Math.abs(speed) * height / 1000;
  }

  /** An Ornstein-Uhlenbeck process. */
  private static double[] wind(double mean, double sd, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double memory = Math.exp(-STEP_SECONDS / GUST_SECONDS);
    return DoubleStream.iterate(
            random.nextGaussian(),
            gust -> memory * gust + Math.sqrt(1 - memory * memory) * random.nextGaussian())
        .limit(STEPS + 1)
        .map(gust -> mean + sd * gust)
        .toArray();
  }
}
