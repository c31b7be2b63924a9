package io.windlife.shell.internal;

import io.windlife.api.front.CommandShell;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link CommandShell} service: one Gogo session. */
@Component
public final class GogoConsole implements CommandShell {
  private final CommandProcessor processor;

  @Activate
  public GogoConsole(@Reference CommandProcessor processor) {
    this.processor = processor;
  }

  @Override
  public boolean converse(InputStream in, PrintStream out, PrintStream err) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    boolean succeeded = true;
    try (CommandSession session =
        processor.createSession(InputStream.nullInputStream(), out, err)) {
      while (true) {
        if (Boolean.getBoolean("windlife.tty")) {
          err.print("g! ");
          err.flush();
        }
        String line = lines.readLine();
        if (line == null || line.strip().equals("exit")) {
          return succeeded;
        }
        succeeded &= execute(line, session, out, err);
      }
    }
  }

  private static boolean execute(
      String line, CommandSession session, PrintStream out, PrintStream err) {
    try {
      Object result = session.execute(line);
      if (result != null) {
        out.println(session.format(result, Converter.INSPECT));
      }
      return true;
    } catch (Exception e) {
      err.println("error: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
      return false;
    }
  }
}
