package io.windlife.tables.shared.settings;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.option.Options;

/**
 * Which keys of a component the user wrote, and where. It gives no values. A settings record holds
 * one so that a fault which shows only in the data can still be reported at the key that mends it.
 */
public final class WrittenKeys {
  private final Options options;

  public WrittenKeys(Options options) {
    this.options = options;
  }

  /** Returns whether the user wrote the key, instead of leaving it to its default. */
  public boolean isGiven(String key) {
    return options.isGiven(key);
  }

  /** Returns the place where the component's options begin. */
  public Place place() {
    return options.place();
  }

  /** Returns the place where the key was written, or else where it should have been. */
  public Place place(String key) {
    return options.place(key);
  }

  /** Returns an error at the place of the key, for the caller to throw. */
  public InputException error(String key, String problem, String remedy) {
    return options.error(key, problem, remedy);
  }
}
