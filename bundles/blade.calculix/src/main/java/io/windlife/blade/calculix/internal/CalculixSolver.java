package io.windlife.blade.calculix.internal;

import io.windlife.api.RunContext;
import io.windlife.api.blade.NodalForces;
import io.windlife.api.blade.ShellMesh;
import io.windlife.api.blade.ShellSolution;
import io.windlife.api.blade.ShellSolver;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.composite.InpWriter;
import io.windlife.composite.MeshChecks;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The shell solver {@code calculix}. */
@Component(configurationPid = "io.windlife.blade.calculix")
@Designate(ocd = CalculixSolver.Settings.class)
public final class CalculixSolver implements ShellSolver {
  @ObjectClassDefinition(name = "Windlife CalculiX")
  @interface Settings {
    @AttributeDefinition(
        description =
            "The path of ccx. If absent, that in WINDLIFE_CALCULIX, or else the one on the PATH.",
        required = false)
    String program() default "";
  }

  private static final double SECONDS_PER_ELEMENT = 0.01;

  private volatile String program = "";

  @Activate
  @Modified
  void configure(Settings settings) {
    program = settings.program();
  }

  @Override
  public String type() {
    return "calculix";
  }

  @Override
  public String description() {
    return "Runs CalculiX on composite S8R shells, one step per load case. It needs ccx on the PATH, or the program that the configuration or "
        + Ccx.VARIABLE
        + " names.";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.number("timeout", "CalculiX is ended after this time.")
            .in("s")
            .between(0.001, 1e7)
            .defaultTo(86_400));
  }

  @Override
  public double check(Options options, ShellMesh mesh, int cases) {
    Ccx.find(program, options.place());
    return SECONDS_PER_ELEMENT * mesh.elements().size() * cases;
  }

  @Override
  public ShellSolution solve(
      Options options, ShellMesh mesh, List<NodalForces> cases, int modes, RunContext context) {
    MeshChecks.requireSolvable(mesh, label -> options.place());
    return Ccx.find(program, options.place())
        .run(
            out -> deck(out, mesh, cases, modes),
            options.number("timeout"),
            printed -> new PrintedSolution(printed, mesh, cases.size(), modes));
  }

  private static void deck(Writer out, ShellMesh mesh, List<NodalForces> cases, int modes)
      throws IOException {
    InpWriter inp = new InpWriter(out);
    inp.model(mesh);
    if (modes > 0) {
      out.write("*STEP\n*FREQUENCY\n" + modes + "\n*END STEP\n");
    }
    for (int c = 0; c < cases.size(); c++) {
      inp.step(
          "Case " + (c + 1),
          cases.get(c),
          node -> node + 1,
          "*NODE PRINT, NSET="
              + InpWriter.NODES
              + "\nU\n*EL PRINT, ELSET="
              + InpWriter.ELEMENTS
              + ", GLOBAL=YES\nS\n");
    }
  }
}
