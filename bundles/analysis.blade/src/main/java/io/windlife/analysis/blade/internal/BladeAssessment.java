package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.Run;
import io.windlife.analysis.blade.internal.material.Materials;
import io.windlife.api.Progress;
import io.windlife.api.RunContext;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.Ply;
import io.windlife.api.blade.PlyStress;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.blade.ShellSolution;
import io.windlife.api.option.Configured;
import io.windlife.numerics.Parallel;
import io.windlife.numerics.dense.Block;
import io.windlife.numerics.dense.Dense;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that turns a site's runs into damage. */
record BladeAssessment(
    BladeSettings settings, UnitResponse response, Materials materials, List<Run> runs) {
  /** So many elements share one product with the loads. */
  private static final int BATCH = 16;

  Blade blade() {
    return response.blade;
  }

  double years() {
    return settings.life();
  }

  double safetyFactor() {
    return settings.safetyFactor();
  }

  DamageModel.CountingRule rule() {
    return settings.rule();
  }

  DamageModel.Counter counter(DamageModel.CountingRule rule) {
    Configured<DamageModel> model = settings.damage();
    return model.provider().counter(model.options(), rule);
  }

  /** The mean damage of ten minutes, over the time that does any. */
  double perTenMinutes(double lifetime) {
    return lifetime
        * Run.TEN_MINUTES
        / runs.stream().mapToDouble(run -> run.repeats(years()) * run.full().seconds()).sum();
  }

  /**
   * Both faces of every ply that is assessed, at every step of every run. Nothing is screened out.
   * The worst comes first.
   */
  List<PlyDamage> wholeBlade(RunContext context) {
    int elements = blade().mesh().elements().size();
    int batches = (elements + BATCH - 1) / BATCH;
    try (Progress progress =
        context.progress("Counting every ply in " + runs.size() + " runs", batches)) {
      return Parallel.map(
              batches,
              b -> {
                List<PlyDamage> plies = batch(b * BATCH, Math.min(elements, (b + 1) * BATCH));
                progress.step();
                return plies;
              })
          .stream()
          .flatMap(List::stream)
          .sorted(PlyDamage.WORST_FIRST)
          .toList();
    }
  }

  private List<PlyDamage> batch(int from, int to) {
    List<StressBasis> bases =
        IntStream.range(from, to).mapToObj(e -> StressBasis.of(response.stresses(e))).toList();
    double[][] vectors =
        bases.stream().flatMap(basis -> basis.vectors().stream()).toArray(double[][]::new);
    int[] firsts = new int[bases.size() + 1];
    IntStream.range(0, bases.size())
        .forEach(i -> firsts[i + 1] = firsts[i] + bases.get(i).vectors().size());
    List<PlyDamage> plies = IntStream.range(from, to).boxed().flatMap(this::faces).toList();
    DamageModel.Counter counter = counter(rule());
    double[][] histories = new double[0][];
    double[][] stresses = new double[PlyStress.COUNT][0];
    for (Run run : runs) {
      int steps = run.counted().times().length;
      if (stresses[0].length != steps) {
        histories = new double[vectors.length][steps];
        stresses = new double[PlyStress.COUNT][steps];
      }
      if (vectors.length > 0) {
        Arrays.stream(histories).forEach(history -> Arrays.fill(history, 0));
        Dense.best()
            .multiplyAdd(
                safetyFactor(),
                Block.of(vectors),
                Block.of(run.counted().loads()),
                Block.of(histories));
      }
      for (PlyDamage ply : plies) {
        for (int s = 0; s < PlyStress.COUNT; s++) {
          bases
              .get(ply.index - from)
              .history(ply.row() + s, histories, firsts[ply.index - from], stresses[s]);
        }
        ply.add(counter.count(stresses, ply.diagrams()), run.repeats(years()));
      }
    }
    return plies;
  }

  private Stream<PlyDamage> faces(int index) {
    ShellMesh.Element element = blade().mesh().elements().get(index);
    List<Ply> plies = element.laminate().plies();
    return IntStream.range(0, plies.size() * ShellSolution.FACES)
        .mapToObj(
            i ->
                new PlyDamage(
                    index,
                    element,
                    i / ShellSolution.FACES,
                    i % ShellSolution.FACES,
                    materials.of(plies.get(i / ShellSolution.FACES).material())))
        .filter(ply -> !ply.lives.isEmpty());
  }
}
