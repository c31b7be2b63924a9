package io.windlife.server.internal.http;

import io.windlife.api.Wording;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.servlet.context.ServletContextHelper;

/**
 * The context of all that Windlife serves. A page elsewhere can make the browser call loopback, by
 * its address or by a name that it rebinds; the Origin shows the first, and the Host the second.
 */
public final class Guard extends ServletContextHelper {
  private final Set<String> hosts = new HashSet<>(Set.of("localhost", "127.0.0.1", "[::1]"));

  /** The further names are those of a proxy in front. */
  public Guard(List<String> furtherHosts) {
    furtherHosts.forEach(name -> hosts.add(name.toLowerCase(Locale.ROOT)));
  }

  @Override
  public boolean handleSecurity(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.setHeader("X-Content-Type-Options", "nosniff");
    response.setHeader("Referrer-Policy", "no-referrer");
    response.setHeader("Cache-Control", "no-store");
    response.setHeader(
        "Content-Security-Policy", "default-src 'none'; frame-ancestors 'none'; sandbox");
    Optional<String> refusal =
        refusal(
            request.getRemoteAddr(),
            Objects.requireNonNullElse(request.getHeader("Host"), ""),
            Optional.ofNullable(request.getHeader("Origin")));
    if (refusal.isPresent()) {
      new Problem(Problem.Kind.FORBIDDEN, refusal.get()).send(response);
    }
    return refusal.isEmpty();
  }

  /** Any port will do, since a tunnel changes it. */
  Optional<String> refusal(String peer, String host, Optional<String> origin) {
    if (!peer.matches("127\\.[\\d.]+|\\[?(::1|0:0:0:0:0:0:0:1)]?")) {
      return Optional.of("Only this machine is served.");
    }
    if (!hosts.contains(host.toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", ""))) {
      return Optional.of(
          "The Host "
              + Wording.quote(host)
              + " is not this server's. Use localhost or 127.0.0.1, or add it to 'hosts' in the configuration.");
    }
    return origin
        .filter(
            page ->
                !page.equalsIgnoreCase("http://" + host)
                    && !page.equalsIgnoreCase("https://" + host))
        .map(page -> "Pages of " + Wording.quote(page) + " may not call this server.");
  }
}
