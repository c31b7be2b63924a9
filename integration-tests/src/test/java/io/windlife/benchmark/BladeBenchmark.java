package io.windlife.benchmark;

import io.windlife.analysis.blade.internal.loads.LoadHistory;
import io.windlife.api.Wording;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.blade.ShellSolution;
import io.windlife.blade.calculix.internal.CalculixSolver;
import io.windlife.blade.shell.internal.BuiltinShellSolver;
import io.windlife.it.RealBlade;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * Every ply stress of the NREL 5 MW blade at 21,000 steps of OpenFAST's loads, beside CalculiX at a
 * few of them.
 */
@State(Scope.Benchmark)
public class BladeBenchmark {
  private static final int STEPS = 21_000;

  /**
   * What CalculiX would take for all steps, and how far its stresses are from ours.
   *
   * @param gaps as sentences
   */
  record Peer(double[] seconds, List<String> gaps) {}

  private final RealBlade real = new RealBlade();

  @Benchmark
  public Map<Integer, double[][]> stresses() {
    List<LoadHistory> runs = real.histories;
    double[][] loads = new double[real.units().size()][];
    Arrays.setAll(
        loads,
        j ->
            runs.stream()
                .flatMapToDouble(run -> Arrays.stream(run.loads()[j], 0, STEPS / runs.size()))
                .toArray());

    ShellSolution ours = real.solve(new BuiltinShellSolver(), real.units());

    Map<Integer, double[][]> buffers = new HashMap<>();
    for (int e = 0; e < real.blade.mesh().elements().size(); e++) {
      double[][] perLoad = ours.stresses(e);
      double[][] stresses =
          buffers.computeIfAbsent(perLoad.length, rows -> new double[rows][STEPS]);
      Arrays.stream(stresses).forEach(row -> Arrays.fill(row, 0));
      Dense.best().multiplyAdd(1, Block.of(perLoad), Block.of(loads), Block.of(stresses));
    }
    return buffers;
  }

  /** A job of one step, and one of more: their difference leaves out the time to read the model. */
  Peer calculix(int steps) {
    double[] step = real.step(4000);
    long start = System.nanoTime();
    ShellSolution peer = real.solve(new CalculixSolver(), List.of(j -> step[j]));
    long middle = System.nanoTime();
    real.solve(
        new CalculixSolver(),
        IntStream.rangeClosed(0, steps)
            .mapToObj(s -> real.step(4000 + 400 * s))
            .<IntToDoubleFunction>map(loads -> j -> loads[j])
            .toList());
    double perStep = (System.nanoTime() - middle - (middle - start)) / 1e9 / steps;
    ShellSolution ours = real.solve(new BuiltinShellSolver(), real.units());
    return new Peer(new double[] {STEPS * perStep}, gaps(real.pairs(ours, step, peer, 0)));
  }

  private static List<String> gaps(List<RealBlade.Pair> pairs) {
    List<String> gaps = new ArrayList<>();
    for (PlyStress stress : PlyStress.values()) {
      for (double from : new double[] {0, RealBlade.ROOT_DIAMETER, 15}) {
        List<RealBlade.Pair> some =
            pairs.stream()
                .filter(pair -> pair.stress() == stress.index() && pair.span() > from)
                .toList();
        double peak = RealBlade.peak(some, RealBlade.Pair::peer);
        gaps.add(
            Wording.format(
                "%s beyond %.1f m: peak %.1f MPa against %.1f, RMS gap %s, greatest gap %s of that peak.",
                stress.label(),
                from,
                RealBlade.peak(some, RealBlade.Pair::ours) / 1e6,
                peak / 1e6,
                Wording.percent(RealBlade.rmsGap(some)),
                Wording.percent(RealBlade.peak(some, RealBlade.Pair::gap) / peak)));
      }
    }
    return gaps;
  }
}
