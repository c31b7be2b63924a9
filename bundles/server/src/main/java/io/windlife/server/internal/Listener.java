package io.windlife.server.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.front.WebServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.service.servlet.runtime.HttpServiceRuntimeConstants;

/** Turns Felix HTTP on, on loopback alone. */
final class Listener {
  private static final String LOOPBACK = "127.0.0.1";
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Listener() {}

  /** Felix only logs a port that is taken, so it is tried first. */
  static void requireFree(int port) {
    try (ServerSocket unused =
        new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      return;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          Place.of("--port"),
          "cannot listen on port " + port + " (" + e.getMessage() + ")",
          "Choose another, or 0 for any that is free.");
    }
  }

  static void open(ConfigurationAdmin admin, int port) throws IOException {
    admin
        .getConfiguration("org.apache.felix.http", "?")
        .update(
            FrameworkUtil.asDictionary(
                Map.of(
                    "org.apache.felix.http.enable",
                    "true",
                    "org.apache.felix.http.host",
                    LOOPBACK,
                    "org.osgi.service.http.port",
                    Integer.toString(port))));
  }

  /** Waits until the API is served, and gives where. */
  static URI address(BundleContext context) throws IOException, InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (Instant.now().isBefore(deadline)) {
      ServiceReference<HttpServiceRuntime> reference =
          context.getServiceReference(HttpServiceRuntime.class);
      if (reference != null
          && reference.getProperty(HttpServiceRuntimeConstants.HTTP_SERVICE_ENDPOINT)
              instanceof String[] endpoints
          && endpoints.length > 0
          && servesApi(context, reference)) {
        return URI.create("http://" + LOOPBACK + ":" + URI.create(endpoints[0]).getPort() + "/");
      }
      Thread.sleep(20);
    }
    throw new IOException("Felix HTTP did not start within " + PATIENCE.toSeconds() + " s");
  }

  private static boolean servesApi(
      BundleContext context, ServiceReference<HttpServiceRuntime> reference) {
    try {
      HttpServiceRuntime runtime = context.getService(reference);
      return runtime != null
          && Arrays.stream(runtime.getRuntimeDTO().servletContextDTOs)
              .anyMatch(own -> own.name.equals(WebServer.CONTEXT) && own.servletDTOs.length > 0);
    } finally {
      context.ungetService(reference);
    }
  }
}
