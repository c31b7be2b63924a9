package io.windlife.api.series;

/**
 * What a channel of a time series is called.
 *
 * @param unit as its source spells it; empty if unknown
 * @param detail what tells it from others of its name, such as a position; may be empty
 * @param written the whole heading in its file, where that holds more than the name
 */
public record Heading(String name, String unit, String detail, String written) {
  public Heading(String name, String unit, String detail) {
    this(name, unit, detail, name);
  }

  public Heading(String name, String unit) {
    this(name, unit, "");
  }

  /** The name, with {@code " @ "} and the detail if there is one. It chooses a channel too. */
  public String fullName() {
    return detail.isEmpty() ? name : name + " @ " + detail;
  }
}
