package io.windlife.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.testkit.External;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A real Slurm of one node with two cores, on loopback, with its own munge and no accounting
 * database.
 */
final class Cluster implements AutoCloseable {
  private final Path folder;
  private final Product shell;
  private final List<Process> daemons = new ArrayList<>();

  /** The folder gets the clients, as scripts that know this cluster and no other. */
  Cluster(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    shell = new Product(folder);
    Map<String, Path> programs =
        Stream.of(
                "sbatch", "squeue", "scancel", "scontrol", "sinfo", "slurmctld", "slurmd", "munged")
            .collect(Collectors.toMap(name -> name, External::program));
    for (Map.Entry<String, Path> program : programs.entrySet()) {
      assertThat(
              shell
                  .write(
                      program.getKey(),
                      "#!/bin/sh\nSLURM_CONF='"
                          + folder.resolve("slurm.conf")
                          + "' exec '"
                          + program.getValue()
                          + "' \"$@\"\n")
                  .toFile()
                  .setExecutable(true))
          .isTrue();
    }
    Files.setPosixFilePermissions(
        shell.write("munge.key", UUID.randomUUID() + "" + UUID.randomUUID()),
        PosixFilePermissions.fromString("rw-------"));
    try (ServerSocket one = free();
        ServerSocket other = free()) {
      shell.write(
          "slurm.conf",
          """
          ClusterName=test
          SlurmctldHost=localhost(127.0.0.1)
          SlurmctldPort=%d
          SlurmdPort=%d
          CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
          SlurmUser=%s
          SlurmdUser=%<s
          AuthInfo=socket=%s/munge.socket
          StateSaveLocation=%<s/state
          SlurmdSpoolDir=%<s/spool
          SlurmctldPidFile=%<s/slurmctld.pid
          SlurmdPidFile=%<s/slurmd.pid
          ProctrackType=proctrack/linuxproc
          TaskPlugin=task/none
          MpiDefault=none
          MailProg=/bin/true
          SelectType=select/cons_tres
          SelectTypeParameters=CR_CPU
          SlurmdParameters=config_overrides
          SchedulerParameters=batch_sched_delay=0,sched_interval=1
          MaxArraySize=4
          NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=2
          PartitionName=loads Nodes=node
          """
              .formatted(
                  one.getLocalPort(),
                  other.getLocalPort(),
                  System.getProperty("user.name"),
                  folder));
    }
    try {
      start(
          "munged",
          "--foreground",
          "--force",
          "--socket=" + folder.resolve("munge.socket"),
          "--key-file=" + folder.resolve("munge.key"),
          "--pid-file=" + folder.resolve("munge.pid"),
          "--seed-file=" + folder.resolve("munge.seed"),
          "--origin=127.0.0.1");
      Server.patiently().until(() -> Files.exists(folder.resolve("munge.socket")));
      start("slurmctld", "-D");
      start("slurmd", "-D", "-N", "node");
      Server.patiently()
          .atMost(Duration.ofSeconds(90))
          .pollInterval(Duration.ofMillis(300))
          .until(
              () -> {
                for (int i = 0; i < daemons.size(); i++) {
                  assertThat(daemons.get(i).isAlive())
                      .as(Files.readString(folder.resolve(i + ".log")))
                      .isTrue();
                }
                return shell
                    .execute(folder.resolve("sinfo"), "-h", "-p", "loads", "-o", "%T")
                    .out()
                    .strip()
                    .equals("idle");
              });
    } catch (RuntimeException | AssertionError e) {
      daemons.forEach(Process::destroyForcibly);
      throw e;
    }
  }

  /** The ids of the tasks in a state, or in several. */
  List<String> tasks(String states) throws IOException {
    return shell
        .execute(folder.resolve("squeue"), "-h", "-r", "-t", states, "-o", "%i")
        .succeeded()
        .out()
        .lines()
        .toList();
  }

  void cancel(String task) throws IOException {
    shell.execute(folder.resolve("scancel"), task).succeeded();
  }

  void awaitEmptyQueue() {
    Server.patiently()
        .pollInterval(Duration.ofMillis(300))
        .until(() -> tasks("PENDING,RUNNING,COMPLETING").isEmpty());
  }

  @Override
  public void close() throws IOException {
    try {
      shell.execute(folder.resolve("scancel"), "--partition=loads");
      awaitEmptyQueue();
    } finally {
      daemons.forEach(
          daemon -> {
            daemon.descendants().forEach(ProcessHandle::destroyForcibly);
            daemon.destroyForcibly().onExit().join();
          });
    }
  }

  private void start(String name, String... arguments) throws IOException {
    daemons.add(
        new ProcessBuilder(
                Stream.concat(Stream.of(folder.resolve(name).toString()), Stream.of(arguments))
                    .toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(daemons.size() + ".log").toFile())
            .start());
  }

  private static ServerSocket free() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  }
}
