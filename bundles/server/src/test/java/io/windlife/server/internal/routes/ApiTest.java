package io.windlife.server.internal.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.server.internal.http.Route;
import io.windlife.server.internal.http.Token;
import io.windlife.server.internal.runs.StudyRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ApiTest {
  @Test
  void theDocumentHasEveryRouteAndNoOther() {
    Map<?, ?> paths = (Map<?, ?>) ((Map<?, ?>) Api.openApi()).get("paths");
    List<String> described = new ArrayList<>();
    paths.forEach(
        (path, item) ->
            ((Map<?, ?>) item)
                .keySet().stream()
                    .filter(key -> !key.equals("parameters"))
                    .forEach(method -> described.add(method + " " + path)));
    List<Route> routes =
        new Api(new StudyRunner(null, null, null, null, 1), null, Token.random(), 1, "").routes();
    assertThat(routes)
        .extracting(route -> route.method().toLowerCase(Locale.ROOT) + " " + route.path())
        .containsExactlyInAnyOrderElementsOf(described);
  }
}
