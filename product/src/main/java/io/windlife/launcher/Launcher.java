package io.windlife.launcher;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;

/**
 * Starts the framework and its bundles, and hands the arguments to the command, which is one of
 * them. Nothing but Felix and this package is on the class path.
 */
public final class Launcher {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Launcher() {}

  public static void main(String[] arguments) throws URISyntaxException {
    if (arguments.length == 1 && List.of("--version", "-V").contains(arguments[0])) {
      System.out.println("windlife " + Launcher.class.getPackage().getImplementationVersion());
      System.exit(System.out.checkError() ? FAILED : 0);
    }
    Path jar = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    int status;
    try {
      status =
          launch(
              new Installation(jar.resolveSibling("..").normalize(), new Flags(arguments)),
              arguments);
    } catch (IllegalArgumentException e) {
      System.err.println("error: " + e.getMessage());
      status = BAD_INPUT;
    } catch (IOException | BundleException e) {
      System.err.println("error: Windlife cannot start: " + e.getMessage());
      status = FAILED;
    }
    System.exit(status);
  }

  private static int launch(Installation installation, String[] arguments)
      throws IOException, BundleException {
    // The command has its own handle on standard output; what bundles print must not mix with it.
    System.setOut(System.err);
    Platform platform = new Platform(installation, List.of());
    Runtime.getRuntime().addShutdownHook(new Thread(platform::deleteStorage));
    if (installation.allowsStartOnDemand()) {
      platform.startOnDemand(installation.bundles());
    } else {
      platform.start(installation.bundles());
    }
    @SuppressWarnings("unchecked") // The property marks the one service of this shape.
    ToIntFunction<String[]> command = platform.service(ToIntFunction.class, "(windlife.main=true)");
    if (Boolean.getBoolean(Rehearsal.PROPERTY)) {
      Rehearsal.run(command, installation.home(), platform.scratch());
      return 0;
    }
    return command.applyAsInt(arguments);
  }
}
