package io.windlife.climate.mast.internal;

import io.windlife.api.Wording;
import io.windlife.api.climate.ClimateModel;
import io.windlife.api.climate.FittedClimate;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Options;
import io.windlife.numerics.probability.Marginals;
import io.windlife.testkit.Contexts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/**
 * Synthetic records with known distributions. 70 % come from 270 degrees, with a Weibull scale of
 * 10 and a mean turbulence of 0.1 U + 0.5; the others from 90, with 6 and 0.2 U + 0.2. The
 * turbulence is lognormal with a CoV of 0.2. The shear is 0.25 below its median and 0.1 above, with
 * an sd of 0.4 / U.
 */
final class SyntheticMast {
  static final int TIME = 0;
  static final int SPEED = 1;
  static final int SD = 2;
  static final int LOWER_SPEED = 3;
  static final int DIRECTION = 4;

  final List<String[]> rows = new ArrayList<>();
  final Map<String, Object> options = new HashMap<>();

  SyntheticMast(int count) {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < count; i++) {
      boolean west = random.nextDouble() < 0.7;
      double speed = (west ? 10 : 6) * Math.sqrt(random.nextExponential());
      double z = random.nextGaussian();
      double sd =
          Marginals.lognormal(1, 0.2).fromNormal(z)
              * (west ? 0.1 * speed + 0.5 : 0.2 * speed + 0.2);
      double shear = (z < 0 ? 0.25 : 0.1) + 0.4 / Math.max(1, speed) * random.nextGaussian();
      String numbers =
          Wording.format(
              "%.3f,%.4f,%.4f,%.1f,%.4f",
              speed,
              sd,
              speed * Math.pow(0.5, shear),
              (west ? 270 : 90) + random.nextDouble(-14, 14),
              1.2 + 0.03 * random.nextGaussian());
      rows.add(
          (LocalDateTime.of(2020, 1, 1, 0, 0).plusMinutes(10L * i) + "," + numbers).split(",", -1));
    }
    options.putAll(
        Map.of(
            "time",
            "t",
            "direction",
            "dir",
            "density",
            "rho",
            "levels",
            List.of(
                Map.of("height", 80, "speed", "u80", "sd", "sd"),
                Map.of("height", 40, "speed", "u40"))));
  }

  void set(int column, int from, int to, String cell) {
    rows.subList(from, to).forEach(row -> row[column] = cell);
  }

  FittedClimate fit(Path folder) {
    return fit(folder, Turbine.UNKNOWN);
  }

  FittedClimate fit(Path folder, Turbine turbine) {
    try {
      options.put(
          "files",
          Files.writeString(
              folder.resolve("synthetic.csv"),
              rows.stream()
                  .map(row -> String.join(",", row))
                  .collect(Collectors.joining("\n", "t,u80,sd,u40,dir,rho\n", "\n"))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return fit(options, turbine);
  }

  static FittedClimate fit(Map<String, ?> options, Turbine turbine) {
    ClimateModel model = new MastClimateModel();
    return model.fit(Options.of(model, options), turbine, Contexts.seeded(1));
  }

  static Turbine hubAt(double height) {
    return new Turbine(
        OptionalDouble.of(height),
        OptionalDouble.empty(),
        Optional.empty(),
        false,
        Optional.empty());
  }
}
