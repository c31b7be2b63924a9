package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code windlife simulate}. */
class SimulateIT {
  @TempDir Path folder;

  @Test
  void writesSixHundredSecondsThatDelReadsFromEitherFormat() throws IOException {
    Product product = Product.shared(folder);
    for (String name : List.of("run.csv", "run.outb")) {
      assertThat(
              product
                  .run(
                      "simulate",
                      "--set",
                      "wind_speed=12",
                      "--set",
                      "turbulence=2",
                      "--set",
                      "seed=5",
                      "-o",
                      name)
                  .succeeded()
                  .err())
          .contains("not for certification");
    }
    List<String> lines = Files.readAllLines(folder.resolve("run.csv"));
    assertThat(lines).hasSize(12_002);
    assertThat(lines.get(0).split(",", -1))
        .contains(
            "Time",
            "RootMyb1",
            "RootMxb1",
            "LSSGagMxa",
            "YawBrMyp",
            "YawBrMzp",
            "TwrBsMyt",
            "TwrBsMxt",
            "GenPwr",
            "RotSpeed",
            "BldPitch1",
            "Spn9MLyb1",
            "Spn1FLzb1");
    assertThat(lines.get(4)).startsWith("60.15,");
    JsonNode dels =
        product
            .run("del", "run.csv", "run.outb", "--channel", "TwrBsMyt:4", "--json")
            .json()
            .at("/tables/dels");
    assertThat(dels.at("/0/neq").asDouble()).isEqualTo(600);
    assertThat(dels.at("/0/del").asDouble())
        .isCloseTo(dels.at("/1/del").asDouble(), withinPercentage(1e-4));
  }

  @Test
  void aCopyOfTheTurbineFileIsTheSameTurbine() throws IOException {
    Product product = Product.shared(folder);
    product.run("init", "turbine", "mine").succeeded();
    product.run("check", "mine/study.yaml").succeeded();
    product
        .run("simulate", "--set", "duration=70", "--channel", "RootMyb1,GenPwr", "-o", "a.csv")
        .succeeded();
    new Product(folder, "-Duser.language=de")
        .run(
            "simulate",
            "--simulator",
            "builtin",
            "--set",
            "model=mine/turbine.yaml",
            "--set",
            "duration=70",
            "--channel",
            "RootMyb1,GenPwr",
            "-o",
            "b.csv")
        .succeeded();
    assertThat(folder.resolve("b.csv"))
        .hasSameBinaryContentAs(folder.resolve("a.csv"))
        .content()
        .startsWith("Time,RootMyb1,GenPwr\n");
  }

  @Test
  void refusesWhatItWouldIgnoreAndWritesNothing() throws IOException {
    Product product = Product.shared(folder);
    product
        .run("simulate", "--set", "mann_gamma=3", "-o", "a.csv")
        .isBadInput("would ignore mann_gamma");
    product
        .run("simulate", "--set", "windspeed=3", "-o", "a.csv")
        .isBadInput("Did you mean 'wind_speed'?");
    product.run("simulate", "--set", "duration=30", "-o", "a.csv").isBadInput("lower discard");
    product.run("simulate", "-o", "a.xlsx").isBadInput(".csv or .outb");
    assertThat(folder.resolve("a.csv")).doesNotExist();
  }

  @Test
  void bothOfMannsParametersAct() throws IOException {
    Set<String> runs = new HashSet<>();
    for (String condition : List.of("shear=0.2", "mann_gamma=1", "mann_length=200")) {
      Product.shared(folder)
          .run(
              "simulate",
              "--set",
              "turbulence_model=mann",
              "--set",
              "duration=70",
              "--set",
              condition,
              "--channel",
              "RootMyb1",
              "-o",
              "mann.csv")
          .succeeded();
      runs.add(Files.readAllLines(folder.resolve("mann.csv")).get(50));
    }
    assertThat(runs).hasSize(3);
  }
}
