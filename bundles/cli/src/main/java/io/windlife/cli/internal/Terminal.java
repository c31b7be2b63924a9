package io.windlife.cli.internal;

import io.windlife.api.Progress;
import io.windlife.api.Wording;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * Where results, and where progress and warnings go.
 *
 * @param interactive whether someone watches standard error; if not, progress is written as lines
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
  private static final int BAR_WIDTH = 78;
  private static final int REDRAW_MILLISECONDS = 200;

  /** The launcher script sets windlife.tty, as Java cannot tell this of standard error alone. */
  static Terminal standard() {
    return new Terminal(
        writer(FileDescriptor.out), writer(FileDescriptor.err), Boolean.getBoolean("windlife.tty"));
  }

  Progress progress(String title, int steps) {
    String name = Wording.printable(title);
    if (!interactive) {
      return new ProgressLines(err, name, steps, System::nanoTime);
    }
    ProgressBar bar =
        new ProgressBarBuilder()
            .setTaskName(name)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(REDRAW_MILLISECONDS)
            .continuousUpdate()
            .setConsumer(new DelegatingProgressBarConsumer(this::redraw, BAR_WIDTH))
            .build();
    return new Progress() {
      @Override
      public void step() {
        bar.step();
      }

      @Override
      public void close() {
        bar.close();
        err.println();
      }
    };
  }

  private void redraw(String line) {
    err.print("\r" + line);
    err.flush();
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }
}
