package io.windlife.server.internal.http;

import io.windlife.api.Wording;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** Checks the token and the rate, finds the route, and turns every failure into problem+json. */
public final class ApiServlet extends HttpServlet {
  public static final String ROOT = "/api/v1";

  private static final long serialVersionUID = 1;

  private final transient List<Route> routes;
  private final transient Token token;
  private final transient RateLimit rate;

  public ApiServlet(List<Route> routes, Token token, RateLimit rate) {
    this.routes = routes;
    this.token = token;
    this.rate = rate;
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    try {
      String whole =
          request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
      String path = whole.startsWith(ROOT + "/") ? whole.substring(ROOT.length()) : "";
      requireToken(request, path);
      // Only now, so that nobody without the token can use up the rate.
      rate.take();
      List<Route> found = routes.stream().filter(route -> route.match(path).isPresent()).toList();
      if (found.isEmpty()) {
        throw new Problem(
            Problem.Kind.NOT_FOUND,
            "There is no route "
                + Wording.quote(whole)
                + ". "
                + ROOT
                + "/openapi.json lists them.");
      }
      Optional<Route> route =
          found.stream().filter(own -> own.method().equals(request.getMethod())).findFirst();
      if (route.isEmpty()) {
        String allowed = found.stream().map(Route::method).collect(Collectors.joining(", "));
        response.setHeader("Allow", allowed);
        throw new Problem(Problem.Kind.METHOD_NOT_ALLOWED, "This route takes " + allowed + ".");
      }
      route
          .get()
          .handler()
          .handle(new Exchange(request, response, route.get().match(path).orElseThrow()));
    } catch (InterruptedException | CancellationException e) {
      Thread.currentThread().interrupt();
      new Problem(Problem.Kind.BUSY, "The server is stopping.").send(response);
    } catch (IOException | RuntimeException | Error e) {
      Problem.of(e).send(response);
    }
  }

  private void requireToken(HttpServletRequest request, String path) {
    boolean linked =
        request.getMethod().equals("GET")
            && Exchange.query(request, "key").filter(key -> token.opens(path, key)).isPresent();
    if (!linked
        && !token.isShownIn(Objects.requireNonNullElse(request.getHeader("Authorization"), ""))) {
      throw new Problem(
          Problem.Kind.NO_TOKEN,
          "Send the token that the server printed at its start, as 'Authorization: Bearer TOKEN'.");
    }
  }
}
