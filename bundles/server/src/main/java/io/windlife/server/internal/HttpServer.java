package io.windlife.server.internal;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.engine.Engine;
import io.windlife.api.front.WebServer;
import io.windlife.api.result.ResultWriter;
import io.windlife.server.internal.http.ApiServlet;
import io.windlife.server.internal.http.Guard;
import io.windlife.server.internal.http.RateLimit;
import io.windlife.server.internal.http.Route;
import io.windlife.server.internal.http.Token;
import io.windlife.server.internal.routes.Api;
import io.windlife.server.internal.runs.RunFolders;
import io.windlife.server.internal.runs.RunQueue;
import io.windlife.server.internal.runs.StudyRunner;
import io.windlife.server.internal.workspace.Workspace;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.servlet.context.ServletContextHelper;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;

/**
 * The {@link WebServer} service. A change of its configuration starts it anew, and the runs go on.
 */
@Component(immediate = true, configurationPid = "io.windlife.server")
@Designate(ocd = Settings.class)
public final class HttpServer implements WebServer {
  private final BundleContext context;
  private final Settings settings;
  private final Engine engine;
  private final ResultWriter writer;
  private final ConfigurationAdmin admin;

  /** What is to be undone, the latest first. */
  private final Deque<AutoCloseable> opened = new ConcurrentLinkedDeque<>();

  @Activate
  public HttpServer(
      BundleContext context,
      Settings settings,
      @Reference Engine engine,
      @Reference ResultWriter writer,
      @Reference ConfigurationAdmin admin)
      throws IOException {
    this.context = context;
    this.settings = settings;
    this.engine = engine;
    this.writer = writer;
    this.admin = admin;
    if (settings.autostart()) {
      Workspace workspace = new Workspace(Path.of(settings.workspace()));
      Token token = serve(workspace, Optional.empty());
      System.out.println(
          "Windlife serves "
              + workspace.root()
              + " at "
              + ApiServlet.ROOT
              + (settings.token().isEmpty() ? ". Token: " + token.text() : "."));
    }
  }

  @Override
  public synchronized Access start(
      Optional<Integer> port, Optional<Path> folder, Optional<Integer> threads) {
    if (!opened.isEmpty()) {
      throw new InputException(
          Place.of("io.windlife.server.cfg"),
          "'autostart' has started the server already",
          "Remove it: it is for a runtime of your own.");
    }
    Workspace workspace = new Workspace(folder.orElseGet(() -> Path.of(settings.workspace())));
    Listener.requireFree(port.orElse(settings.port()));
    try {
      Token token = serve(workspace, threads);
      Listener.open(admin, port.orElse(settings.port()));
      return new Access(Listener.address(context), token.text(), workspace.root());
    } catch (IOException e) {
      throw new UncheckedIOException("The server cannot start: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Deactivate
  void close() throws Exception {
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
  }

  private Token serve(Workspace workspace, Optional<Integer> threads) throws IOException {
    Token token = token();
    RunFolders folders = new RunFolders(workspace.state());
    opened.push(folders);
    RunQueue queue = new RunQueue(folders, settings.queued_runs());
    Thread onExit = new Thread(queue::suspend);
    Runtime.getRuntime().addShutdownHook(onExit);
    opened.push(
        () -> {
          queue.close();
          if (!isExiting()) {
            Runtime.getRuntime().removeShutdownHook(onExit);
          }
        });
    StudyRunner runner =
        new StudyRunner(
            engine,
            writer,
            workspace,
            folders,
            threads.orElse(Runtime.getRuntime().availableProcessors()));
    Bundle framework = context.getBundle(0);
    queue.start(
        settings.parallel_runs(),
        runner,
        () -> isExiting() || framework.getState() == Bundle.STOPPING);

    List<Route> routes =
        new Api(
                runner,
                queue,
                token,
                settings.upload_megabytes(),
                context.getBundle().getVersion().toString())
            .routes();
    register(
        ServletContextHelper.class,
        new Guard(List.of(Objects.requireNonNullElse(settings.hosts(), new String[0]))),
        Map.of(
            HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_NAME,
            CONTEXT,
            HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_PATH,
            "/"));
    register(
        Servlet.class,
        new ApiServlet(
            routes, token, new RateLimit(settings.requests_per_second(), System::nanoTime)),
        Map.of(
            HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN,
            "/api/*",
            HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_SELECT,
            "(" + HttpWhiteboardConstants.HTTP_WHITEBOARD_CONTEXT_NAME + "=" + CONTEXT + ")"));
    return token;
  }

  private Token token() {
    if (settings.token().isEmpty()) {
      return Token.random();
    }
    if (!settings.token().matches("[\\w-]{" + Token.SHORTEST + ",}")) {
      throw new InputException(
          Place.of("io.windlife.server.cfg").child("token"),
          "this is too short, or has other characters",
          "Give at least " + Token.SHORTEST + " letters, digits, hyphens or underscores.");
    }
    return new Token(settings.token());
  }

  private <T> void register(Class<T> type, T service, Map<String, Object> properties) {
    ServiceRegistration<T> registration =
        context.registerService(type, service, FrameworkUtil.asDictionary(properties));
    opened.push(registration::unregister);
  }

  /** The JVM tells this only by refusing a change of its hooks. */
  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException e) {
      return true;
    }
  }
}
