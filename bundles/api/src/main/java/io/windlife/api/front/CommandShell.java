package io.windlife.api.front;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import org.osgi.annotation.versioning.ProviderType;

/** The service behind {@code windlife shell}. */
@ProviderType
public interface CommandShell {
  /**
   * Executes lines until they end, or one is {@code exit}.
   *
   * @return whether all succeeded
   */
  boolean converse(InputStream in, PrintStream out, PrintStream err) throws IOException;
}
