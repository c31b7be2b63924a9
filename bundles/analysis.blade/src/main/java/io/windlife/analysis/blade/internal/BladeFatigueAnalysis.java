package io.windlife.analysis.blade.internal;

import io.windlife.analysis.blade.internal.loads.SectionLoads;
import io.windlife.analysis.blade.internal.material.Materials;
import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.analysis.Analysis;
import io.windlife.api.analysis.Study;
import io.windlife.api.analysis.StudyOutline;
import io.windlife.api.blade.Blade;
import io.windlife.api.blade.DamageModel;
import io.windlife.api.blade.Laminate;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.blade.ShellSolver;
import io.windlife.api.climate.Site;
import io.windlife.api.option.Configured;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import io.windlife.api.result.ResultTable;
import io.windlife.api.result.Section;
import io.windlife.api.surrogate.SurrogateMethod;
import io.windlife.composite.Facet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code blade-fatigue} (Veloz Parra et al.). */
@Component
public final class BladeFatigueAnalysis implements Analysis {
  /** Rough costs on one core, for ten minutes at 20 Hz. */
  private static final double SECONDS_PER_RUN = 2;

  private static final double SECONDS_PER_PLY_AND_RUN = 1.4e-3;
  private static final int USUAL_LOADS = 60;

  @Override
  public String type() {
    return "blade-fatigue";
  }

  @Override
  public String description() {
    return "The lifetime damage of every ply of a shell model of the blade, its hot spots, and their reliability.";
  }

  @Override
  public List<Option> options() {
    return BladeSettings.OPTIONS;
  }

  @Override
  public double check(Options options, StudyOutline study) {
    Findings.Builder unused = Findings.builder();
    BladeSettings settings = BladeSettings.of(options);
    Blade blade = settings.blade();
    Materials materials = new Materials(options, blade.mesh().materials(), unused);
    int runs =
        SectionLoads.check(
            options.group(SectionLoads.OPTION.name()), blade, study.turbine(), unused);
    long plies =
        blade.mesh().elements().stream()
            .flatMap(element -> element.laminate().plies().stream())
            .filter(ply -> !materials.of(ply.material()).isEmpty())
            .count();
    Configured<ShellSolver> solver = settings.shellSolver();
    Configured<SurrogateMethod> surrogate = settings.surrogate().method();
    return solver.provider().check(solver.options(), blade.mesh(), USUAL_LOADS)
        + sites(options, study).size()
            * (runs * (SECONDS_PER_RUN + plies * SECONDS_PER_PLY_AND_RUN)
                + surrogate
                    .provider()
                    .estimateSeconds(
                        surrogate.options(),
                        runs * Math.min(2000, settings.surrogate().ranks()),
                        2));
  }

  @Override
  public Findings preview(Options options, StudyOutline study) {
    Blade blade = BladeSettings.of(options).blade();
    Findings.Builder findings =
        Findings.builder().add(blade.findings()).add(properties(blade, new double[0]).build());
    new Materials(options, blade.mesh().materials(), findings);
    SectionLoads.check(options.group(SectionLoads.OPTION.name()), blade, study.turbine(), findings);
    return findings.build();
  }

  @Override
  public Findings run(Options options, Study study, RunContext context) {
    BladeSettings settings = BladeSettings.of(options);
    Blade blade = settings.blade();
    context.recordInputs(blade.files());
    Findings.Builder inputs = Findings.builder().add(blade.findings());
    Materials materials = new Materials(options, blade.mesh().materials(), inputs);
    SectionLoads loads =
        new SectionLoads(
            options.group(SectionLoads.OPTION.name()), blade, study.turbine(), context, inputs);
    UnitResponse response = new UnitResponse(settings, blade, loads.sections(), context);
    Findings.Builder findings =
        Findings.builder()
            .add(
                properties(blade, response.frequencies())
                    .row("sections", loads.sections().spans().length, "")
                    .row("error of the nodal forces", response.balance, "")
                    .build());
    List<Site> sites = sites(options, study);
    for (int s = 0; s < sites.size(); s++) {
      BladeAssessment assessment =
          new BladeAssessment(settings, response, materials, loads.at(sites.get(s)));
      List<String> doubts =
          Stream.concat(blade.findings().notices().stream(), loads.doubts().stream()).toList();
      findings.add(
          new SiteReport(sites.get(s).name(), assessment, context)
              .findings(doubts, s == 0 ? "" : "-" + (s + 1), context));
    }
    Exports.mesh(blade).ifPresent(findings::add);
    Configured<DamageModel> damage = settings.damage();
    return findings
        .add(inputs.build())
        .convention(damage.provider().describe(damage.options()))
        .convention(
            "Ply stresses are those at the middle of each element, times a safety factor of "
                + Wording.number(settings.safetyFactor())
                + ", and are counted by "
                + settings.counting()
                + ". The shell model is linear, and leaves out buckling, bond lines and the root joint.")
        .build();
  }

  private static List<Site> sites(Options options, StudyOutline study) {
    if (study.sites().isEmpty()) {
      throw new InputException(options.place(), "the blade's life needs a climate", "Add 'sites'.");
    }
    return study.listedSites(options, "sites");
  }

  private static ResultTable.Builder properties(Blade blade, double[] frequencies) {
    ShellMesh mesh = blade.mesh();
    ResultTable.Builder table =
        ResultTable.builder("blade", Section.BLADE, "The shell model", "property", "value", "unit")
            .note("Frequencies are those of the clamped blade at rest.")
            .row("length", blade.length(), "m")
            .row("elements", mesh.elements().size(), "");
    if (UnitResponse.hasMass(mesh)) {
      table.row("mass", Arrays.stream(Facet.lumped(mesh, Laminate::massPerArea)).sum(), "kg");
    }
    IntStream.range(0, frequencies.length)
        .forEach(i -> table.row("frequency " + (i + 1), frequencies[i], "Hz"));
    return table;
  }
}
