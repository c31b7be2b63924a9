package io.windlife.api.front;

import io.windlife.api.InputException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service behind {@code windlife serve}. */
@ProviderType
public interface WebServer {
  /** The name of the HTTP whiteboard's context in which the Host and the Origin are checked. */
  String CONTEXT = "io.windlife";

  /** Where it listens, and what a client must show. */
  record Access(URI address, String token, Path workspace) {
    /**
     * The lines that are printed at start. A browser sends no fragment, so the token stays out of
     * every log.
     */
    public String announcement() {
      return String.join(
          "\n",
          "Workspace: " + workspace,
          "Workbench: " + address + "#token=" + token,
          "REST API:  " + address + "api/v1",
          "Token:     " + token);
    }
  }

  /**
   * Starts to listen on loopback, and returns. What is empty comes from the configuration.
   *
   * @param port 0 for any that is free
   * @param threads for each run
   * @throws InputException if the port or the workspace is in use
   */
  Access start(Optional<Integer> port, Optional<Path> workspace, Optional<Integer> threads);
}
