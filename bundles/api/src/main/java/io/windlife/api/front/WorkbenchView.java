package io.windlife.api.front;

import io.windlife.api.Provider;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Option;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that adds a view to the workbench. The view is the JavaScript module {@code view.js}
 * among its {@link #file files}, which exports {@code mount(element, workbench, input)}.
 */
@ConsumerType
@ServiceKind("view")
public interface WorkbenchView extends Provider {
  /** Where a view stands. */
  enum Region {
    /** At the left, always open. */
    SIDE,
    /** At the bottom, always open. */
    BOTTOM,
    /** In the middle, opened from the toolbar. */
    MAIN,
    /** In the middle, opened by another view with an input, such as a file or a run. */
    EDITOR
  }

  /** The word or two on its tab. */
  String title();

  default Region region() {
    return Region.MAIN;
  }

  @Override
  default List<Option> options() {
    return List.of();
  }

  /**
   * One of its files; empty if there is none. By default they lie in the bundle's folder {@code
   * views/TYPE}. They are served without the token, so they must hold no secret.
   *
   * @param name a relative path of letters, digits, dots, hyphens and underscores
   */
  default Optional<byte[]> file(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/views/" + type() + "/" + name)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    }
  }
}
