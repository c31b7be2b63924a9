package io.windlife.simulator.openfast.internal;

import io.windlife.api.InputException;
import io.windlife.api.RunContext;
import io.windlife.api.Wording;
import io.windlife.api.climate.Turbine;
import io.windlife.api.option.Option;
import io.windlife.api.option.Options;
import io.windlife.api.simulation.Simulation;
import io.windlife.api.simulation.Simulator;
import io.windlife.programs.CaseFolders;
import io.windlife.programs.shared.revision.Revised;
import io.windlife.programs.shared.revision.Revision;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The simulator {@code openfast}. */
@Component(service = Simulator.class, configurationPid = "io.windlife.simulator.openfast")
@Designate(ocd = OpenFastSimulator.Settings.class)
public final class OpenFastSimulator implements Simulator, Revised {
  @ObjectClassDefinition(name = "Windlife OpenFAST")
  @interface Settings {
    @AttributeDefinition(description = "Its path, or its name on the PATH.", required = false)
    String openfast() default "openfast";

    @AttributeDefinition(description = "Its path, or its name on the PATH.", required = false)
    String turbsim() default "turbsim";

    @AttributeDefinition(
        description =
            "Whether the server's clients may run decks. A deck names its controller's library, so they can then run any code.",
        required = false)
    boolean served() default false;
  }

  private record Setup(String openfast, String turbsim, boolean served) {}

  private volatile Setup setup = new Setup("openfast", "turbsim", false);

  @Activate
  @Modified
  void configure(Settings settings) {
    use(settings.openfast(), settings.turbsim(), settings.served());
  }

  void use(String openfast, String turbsim, boolean served) {
    setup = new Setup(openfast, turbsim, served);
  }

  @Override
  public String type() {
    return "openfast";
  }

  @Override
  public String description() {
    return "Runs TurbSim and OpenFAST 3.5 to 5 on a copy of your deck. The programs are on the PATH, or named in the configuration.";
  }

  /** The release's hashes are those of its builds with JDK 17 and with 20 to 25. */
  @Override
  public List<Revision> revisions() {
    return List.of(
        Revision.released(
            "io.windlife.simulator.openfast",
            "5b520f0540430791c5feeb9414e03a458dc787f6e40b40822246aa4d4014c823",
            "0b22fbf8da132eb92feeb4c7f4e3126ca714b496fdec01838d626780eaed1d52",
            "751e0254356a6c0baf5f539b9c8a664443c61674c0388f31c77ac9904cb7bcda"));
  }

  @Override
  public List<Option> options() {
    List<Option> specific =
        List.of(
            Option.text("model", "The deck's main file (.fst). It is never changed.").required(),
            Option.number("duration", "The whole run. The deck's TMax if absent.")
                .in("s")
                .between(1, 40_000),
            Option.number(
                    "discard",
                    "The start of the run, which is dropped. The deck's TStart if absent.")
                .in("s")
                .atLeast(0));
    return Stream.of(specific, Start.OPTIONS, Wind.OPTIONS, CaseFolders.OPTIONS)
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Option> conditions() {
    return Conditions.DECLARED;
  }

  @Override
  public Simulation prepare(Options options, Turbine turbine, RunContext context) {
    Setup now = setup;
    Path model =
        options
            .fileNamedBy("model")
            .orElseThrow(
                () ->
                    options.error(
                        "model",
                        "there is no file " + Wording.quote(options.text("model")),
                        "Give the deck's .fst file. In a study its path starts from the study's folder."));
    if (CaseFolders.isFromAClient(model) && !now.served) {
      throw new InputException(
          options.place(),
          "the server runs no deck, since a deck names code for OpenFAST to load",
          "Use the command, or set 'served = true' in io.windlife.simulator.openfast.cfg if all who have the token may run code.");
    }
    Solvers solvers =
        new Solvers(
            Solvers.find("openfast", now.openfast, options.place()),
            options.isGiven("wind_file")
                ? Optional.empty()
                : Optional.of(Solvers.find("turbsim", now.turbsim, options.place())));
    return new OpenFastSimulation(
        OpenFastSettings.of(options),
        model,
        solvers,
        new CaseFolders(options, context),
        turbine,
        context);
  }
}
