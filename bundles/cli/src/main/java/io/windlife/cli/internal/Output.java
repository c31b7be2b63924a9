package io.windlife.cli.internal;

import io.windlife.api.ComputationException;
import io.windlife.api.Wording;
import io.windlife.api.result.Headline;
import io.windlife.api.result.ResultWriter;
import io.windlife.api.result.Results;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * Shows a command's results: warnings on standard error, and tables or the document on standard
 * output.
 */
record Output(ResultWriter writer, Terminal terminal, CommonFlags flags) {
  void show(Results results, String closing) throws IOException {
    show(results, closing, TextTables.MOST_ROWS);
  }

  void show(Results results, String closing, int mostRows) throws IOException {
    Optional<String> failure =
        results.findings().headline().filter(headline -> !headline.answered()).map(Headline::text);
    warn(
        results.findings().warnings().stream()
            .filter(warning -> !failure.equals(Optional.of(warning)))
            .toList());
    if (flags.json) {
      writer.writeJson(results, terminal.out());
    } else {
      TextTables.print(results.findings(), mostRows, terminal.out());
      terminal.out().print(closing.isEmpty() ? "" : closing + "\n");
    }
    terminal.out().flush();
    if (failure.isPresent()) {
      throw new ComputationException(Wording.printable(failure.get()));
    }
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> terminal.err().println("warning: " + Wording.printable(warning)));
  }
}
