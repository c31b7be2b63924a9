package io.windlife.simulator.openfast.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.RunContext;
import io.windlife.api.climate.SpeedRange;
import io.windlife.api.climate.Turbine;
import io.windlife.api.simulation.Simulation;
import io.windlife.format.openfast.internal.OpenFastFormat;
import io.windlife.simulator.builtin.internal.BuiltinSimulator;
import io.windlife.tables.shared.deck.EditableDeckFile;
import io.windlife.testkit.Contexts;
import io.windlife.testkit.External;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A stand-in for TurbSim and OpenFAST: shell scripts that solve nothing. They print the real logs
 * of the paired case u18, and hand over its real wind field and result, whatever the deck says.
 */
final class StandIn {
  final Path paired = External.shared("data/openfast/paired/u18");
  final Path folder;
  final Path deck;

  /** With a copy of the NREL 5 MW deck, and a file that starts as a library for Linux does. */
  StandIn(Path folder) throws IOException {
    this.folder = folder;
    deck = folder.resolve("my deck");
    Path model = External.shared("data/openfast/model");
    try (Stream<Path> files = Files.walk(model)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = deck.resolve(model.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.write(copy, Files.readAllBytes(file));
      }
    }
    Files.writeString(deck.resolve("DISCON.so"), "\177ELF, a stand-in");
    script(
        "turbsim",
        "[ \"$1\" = -v ] || cp \"$paired/TurbSim.bts\" wind.bts; cat \"$paired/turbsim.log\"");
    openfast("");
  }

  /** The lines run in a case, and not in a trial, before the usual ones. */
  void openfast(String lines) throws IOException {
    script(
        "openfast",
        """
        [ "$1" = -v ] && exec head -20 "$paired/openfast.log"
        cp "$paired/NREL-5MW.outb" "${1%%.fst}.outb"
        if [ -f ../case.txt ]; then :
        %s
        fi
        cat "$paired/openfast.log"
        """
            .formatted(lines));
  }

  void script(String name, String text) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve(name), "#!/bin/bash\npaired='" + paired + "'\n" + text + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  /** Changes one of the user's files, whose name ends so. */
  void edit(String ending, UnaryOperator<String> change) throws IOException {
    Path file = deck.toFile().listFiles(entry -> entry.getName().endsWith(ending))[0].toPath();
    String text = Files.readString(file, StandardCharsets.ISO_8859_1);
    assertThat(change.apply(text)).isNotEqualTo(text);
    Files.writeString(file, change.apply(text), StandardCharsets.ISO_8859_1);
  }

  Simulation prepare(Map<String, ?> options) {
    OpenFastSimulator simulator = new OpenFastSimulator();
    simulator.use(
        folder.resolve("openfast").toString(), folder.resolve("turbsim").toString(), false);
    RunContext context =
        Contexts.storingIn(folder.resolve("store"), new OpenFastFormat(), new BuiltinSimulator());
    Map<String, Object> all =
        new HashMap<>(Map.of("model", deck.resolve("NREL-5MW.fst").toString()));
    all.putAll(options);
    return simulator.prepare(
        Contexts.options(simulator, all, context),
        new Turbine(
            OptionalDouble.of(90),
            OptionalDouble.of(126),
            Optional.of(new SpeedRange(3, 25)),
            true,
            Optional.empty()),
        context);
  }

  /** Those that the cases have left. */
  List<Path> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("store"))) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  EditableDeckFile left(String ending) throws IOException {
    return EditableDeckFile.read(
        files().stream()
            .filter(file -> file.toString().endsWith(ending))
            .findFirst()
            .orElseThrow());
  }
}
