import io.windlife.api.engine.Execution;
import io.windlife.api.result.Results;
import io.windlife.launcher.Windlife;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Runs a study inside a plain Java program. Its arguments are the product's folder and the study.
 */
@SuppressWarnings("DefaultPackage") // It is run from its source file.
public final class Embed {
  private Embed() {}

  public static void main(String[] arguments) throws IOException {
    try (Windlife windlife = Windlife.start(Path.of(arguments[0]))) {
      Results results = windlife.engine().run(Path.of(arguments[1]), Execution.quiet());
      results.findings().warnings().forEach(System.err::println);
      for (var row : results.findings().table("reliability").orElseThrow().rows()) {
        System.out.println(
            row.get("site") + ", " + row.get("channel") + ": " + row.get("annual_beta"));
      }
      windlife.writer().write(results, Path.of("results"));
    }
  }
}
