package io.windlife.engine.internal.providers;

import io.windlife.api.InputException;
import io.windlife.api.Place;
import io.windlife.api.Wording;
import org.osgi.framework.VersionRange;

/** The {@code version} beside a provider's {@code type}. */
final class VersionPin {
  private VersionPin() {}

  /**
   * OSGi reads a bare 1.2 as "or any later", which is no pin. Here it is every version that starts
   * so.
   */
  static VersionRange parse(String text, Place place) {
    try {
      if (text.matches("\\d{1,9}(\\.\\d{1,9}){0,2}")) {
        int last = text.lastIndexOf('.') + 1;
        return new VersionRange(
            "["
                + text
                + ","
                + text.substring(0, last)
                + (Integer.parseInt(text.substring(last)) + 1)
                + ")");
      }
      VersionRange range =
          new VersionRange(text.matches("\\d.*") ? "[" + text + "," + text + "]" : text);
      if (!range.isEmpty()) {
        return range;
      }
    } catch (IllegalArgumentException e) {
      throw unfit(text, place);
    }
    throw unfit(text, place);
  }

  private static InputException unfit(String text, Place place) {
    return new InputException(
        place,
        Wording.quote(text) + " is no version, nor a range that holds one",
        "Write 1.2 for any 1.2.x, or a range in quotes, such as \"[1.2, 2)\".");
  }
}
