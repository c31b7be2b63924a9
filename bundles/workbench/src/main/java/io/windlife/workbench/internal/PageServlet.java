package io.windlife.workbench.internal;

import io.windlife.api.engine.Engine;
import io.windlife.api.engine.ProviderLease;
import io.windlife.api.front.WebServer;
import io.windlife.api.front.WorkbenchView;
import jakarta.servlet.Servlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Serves the page, and the files of the views that are installed. They are code and hold no data,
 * so they need no token.
 */
@Component(
    service = Servlet.class,
    property = {
      "osgi.http.whiteboard.servlet.pattern=/",
      "osgi.http.whiteboard.context.select=(osgi.http.whiteboard.context.name="
          + WebServer.CONTEXT
          + ")"
    })
public final class PageServlet extends HttpServlet {
  private static final long serialVersionUID = 1;

  /** A view's revision is in its path only so that a browser loads a new version anew. */
  private static final Pattern FILE =
      Pattern.compile("(?:/views/([a-z0-9-]+)/[\\w.-]+)?/((?:\\w[\\w-]*/)*\\w[\\w.-]*\\.(\\w+))");

  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html;charset=utf-8",
          "js",
          "text/javascript;charset=utf-8",
          "css",
          "text/css;charset=utf-8",
          "json",
          "application/json",
          "svg",
          "image/svg+xml",
          "png",
          "image/png");

  /** The editor and the charts set styles of their own. No script runs but a file from here. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final transient Engine engine;

  @Activate
  public PageServlet(@Reference Engine engine) {
    this.engine = engine;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String path = request.getRequestURI();
    Matcher file = FILE.matcher(path.equals("/") ? "/index.html" : path);
    Optional<byte[]> content =
        !file.matches() || !request.getMethod().equals("GET")
            ? Optional.empty()
            : file.group(1) == null ? ofPage(file.group(2)) : ofView(file.group(1), file.group(2));
    if (content.isEmpty()) {
      response.setStatus(HttpServletResponse.SC_NOT_FOUND);
      return;
    }
    response.setHeader("Content-Security-Policy", POLICY);
    response.setContentType(TYPES.getOrDefault(file.group(3), "application/octet-stream"));
    response.getOutputStream().write(content.get());
  }

  private static Optional<byte[]> ofPage(String name) throws IOException {
    try (InputStream in = PageServlet.class.getResourceAsStream("/page/" + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }

  private Optional<byte[]> ofView(String type, String name) throws IOException {
    try (ProviderLease lease = engine.lease()) {
      for (WorkbenchView view : lease.serving(WorkbenchView.class)) {
        if (lease.info(view).type().equals(type)) {
          return view.file(name);
        }
      }
      return Optional.empty();
    }
  }
}
