package io.windlife.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.windlife.api.Provider;
import io.windlife.api.front.WorkbenchView;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** What every view of the workbench must do. */
public abstract class ViewContract extends ProviderContract {
  /** The view under test. */
  protected abstract WorkbenchView view();

  @Override
  protected final Provider provider() {
    return view();
  }

  @Test
  public void itHasATitleAndAModuleThatMountsIt() throws IOException {
    assertThat(view().title()).isNotBlank();
    assertThat(view().file("view.js").map(bytes -> new String(bytes, StandardCharsets.UTF_8)))
        .as("views/%s/view.js", view().type())
        .hasValueSatisfying(
            module -> assertThat(module).containsPattern("export\\b[^;]*\\bmount\\b"));
    assertThat(view().file("absent.js")).isEmpty();
  }
}
