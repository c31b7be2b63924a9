package io.windlife.api.front;

import io.windlife.api.InputException;
import io.windlife.api.Provider;
import io.windlife.api.RunContext;
import io.windlife.api.ServiceKind;
import io.windlife.api.option.Options;
import io.windlife.api.result.Findings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The service that adds a command to {@code windlife}. Its type is the command's name, and each
 * option is a flag: {@code hub_height} becomes {@code --hub-height}. If the first option names
 * files, they are the command's operands. The findings are printed as those of any command, and
 * {@code --json} and {@code -o DIR} work.
 */
@ConsumerType
@ServiceKind("command")
public interface Subcommand extends Provider {
  /**
   * Does the command's work.
   *
   * @throws InputException for what the user must correct
   */
  Findings run(Options options, RunContext context);
}
