package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Campaigns on a real Slurm, beside the local executor's. */
class SlurmIT {
  private static final String STUDY =
      """
      windlife: 1
      turbine: {cut_in: 4, cut_out: 25}
      sites: [{name: A, climate: {type: iec, class: IA}}]
      loads: {type: campaign, simulator: %s, executor: %s, design: {points: 24, seeds: 1}}
      channels: {TwrBsMyt: {wohler: 4}}
      surrogates: [{type: pce}]
      analyses: [{type: lifetime-loads}]
      """;
  private static final String BUILTIN = "{type: builtin, duration: 40, discard: 10}";
  private static final String STAND_IN =
      "{type: command, steps: {program: solver, arguments: ['{{seed}}', '{{wind_speed * turbulence + shear}}']}, result: out.csv, duration: 2, channels: {TwrBsMyt: {unit: kN-m}}}";

  @TempDir static Path slurm;
  private static Cluster cluster;

  @TempDir Path temporary;
  private Path folder;
  private Product user;

  @BeforeAll
  static void startCluster() throws IOException {
    cluster = new Cluster(slurm);
  }

  @AfterAll
  static void stopCluster() throws IOException {
    if (cluster != null) {
      cluster.close();
    }
  }

  /**
   * The stand-in solver notes each case that it finishes. While the file 'gate' is there, it
   * finishes five and then waits.
   */
  @BeforeEach
  void configure() throws IOException {
    folder = Files.createDirectory(temporary.resolve("the user's 100% folder"));
    user = new Product(folder);
    Files.createDirectory(folder.resolve("etc"));
    Path solver =
        Files.writeString(
            temporary.resolve("solver"),
            """
        #!/bin/bash
        while [ -f %s/gate ] && [ $(cat %<s/done | wc -l) -ge 5 ]; do echo > %<s/waits-$SLURM_ARRAY_TASK_ID; sleep 0.1; done
        printf 'Time,TwrBsMyt\\n0,0\\n1,%%s\\n2,0\\n' $2 > out.csv
        echo "$1 $LICENCE $SLURM_JOB_PARTITION $SLURM_JOB_ACCOUNT" >> %<s/done
        """
                .formatted(temporary));
    assertThat(solver.toFile().setExecutable(true)).isTrue();
    Files.createFile(temporary.resolve("done"));
    user.write("etc/io.windlife.simulator.command.cfg", "program.solver = " + solver);
    user.write(
        "etc/io.windlife.executor.slurm.cfg",
        "programs = "
            + slurm
            + "\npartition = loads\naccount = wind\ntime.minutes = 10\npoll.seconds = 1\nsetup = "
            + Files.writeString(temporary.resolve("setup.sh"), "export LICENCE=granted\n"));
  }

  private Object[] command(String name, String study) {
    return new Object[] {name, study + ".yaml", "--configuration", "etc", "--json"};
  }

  private JsonNode local(String simulator) throws IOException {
    user.write("local.yaml", STUDY.formatted(simulator, "local"));
    return user.run(command("run", "local")).json().get("tables");
  }

  private void awaitTwoWaitingTasks() {
    Server.patiently()
        .until(
            () -> temporary.toFile().list((unused, name) -> name.startsWith("waits-")).length == 2);
  }

  @Test
  void theTablesAreTheLocalOnes() throws IOException {
    user.write("a.yaml", STUDY.formatted(BUILTIN, "{type: slurm, cases_per_task: 12}"));
    assertThat(user.run(command("run", "a")).json().get("tables")).isEqualTo(local(BUILTIN));
  }

  @Test
  void soTheyAreAfterATaskIsCancelledAndTheSubmitterIsKilled()
      throws IOException, InterruptedException {
    user.write(
        "a.yaml", STUDY.formatted(STAND_IN, "{type: slurm, cases_per_task: 5, throttle: 2}"));
    Files.createFile(temporary.resolve("gate"));
    Process submitter = user.start(command("run", "a"));
    try {
      awaitTwoWaitingTasks();
      // Five tasks do not fit this cluster's arrays of four.
      JsonNode jobs = user.run(command("status", "a")).json().at("/tables/jobs");
      assertThat(jobs.findValuesAsText("tasks")).containsExactlyInAnyOrder("4", "1");
      assertThat(jobs.findValuesAsText("running")).containsExactlyInAnyOrder("2", "0");
    } finally {
      submitter.destroyForcibly().waitFor();
    }
    cluster.cancel(cluster.tasks("RUNNING").get(0));
    Server.patiently()
        .until(
            () ->
                user.run(command("status", "a"))
                    .json()
                    .at("/tables/jobs")
                    .findValuesAsText("lost")
                    .contains("1"));
    Files.delete(temporary.resolve("gate"));

    JsonNode resumed = user.run(command("run", "a")).json();
    assertThat(Files.readAllLines(temporary.resolve("done")))
        .hasSize(24)
        .doesNotHaveDuplicates()
        .allMatch(line -> line.endsWith(" granted loads wind"));
    assertThat(resumed.get("tables")).isEqualTo(local(STAND_IN));
    assertThat(user.run("status", "a.yaml", "--configuration", "etc").succeeded().out())
        .contains("No job uses");
  }

  @Test
  void cancelEndsTheJobsAndTheWaitingCommand() throws IOException, InterruptedException {
    user.write("a.yaml", STUDY.formatted(STAND_IN, "{type: slurm, cases_per_task: 8}"));
    Files.createFile(temporary.resolve("gate"));
    Process submitter =
        user.startLogged(folder.resolve("out"), folder.resolve("err"), command("run", "a"));
    try {
      awaitTwoWaitingTasks();
      user.run(command("cancel", "a")).succeeded();
      assertThat(submitter.waitFor(2, TimeUnit.MINUTES)).isTrue();
      assertThat(submitter.exitValue()).isEqualTo(1);
    } finally {
      submitter.destroyForcibly();
    }
    assertThat(folder.resolve("err")).content().contains("jobs were cancelled");
    cluster.awaitEmptyQueue();
    assertThat(user.run(command("check", "a")).json().at("/provenance/counts/cases_stored").asInt())
        .isEqualTo(Files.readAllLines(temporary.resolve("done")).size());
  }

  @Test
  void whatSbatchRefusesIsShown() throws IOException {
    user.write("a.yaml", STUDY.formatted(BUILTIN, "slurm"));
    user.write(
        "etc/io.windlife.executor.slurm.cfg", "programs = " + slurm + "\npartition = none\n");
    Product.Outcome refused = user.run(command("run", "a"));
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).containsIgnoringCase("invalid partition").doesNotContain("\tat ");
  }
}
