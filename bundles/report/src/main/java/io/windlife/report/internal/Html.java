package io.windlife.report.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;

/** Writes a page. Whatever comes in as text or as an attribute's value is escaped. */
final class Html {
  private final Writer out;

  Html(Writer out) {
    this.out = out;
  }

  /** Markup that is ours, as it stands. */
  Html markup(String html) {
    try {
      out.write(html);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the report: " + e.getMessage(), e);
    }
    return this;
  }

  Html text(String text) {
    return markup(
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
  }

  /**
   * An element that holds only text. The tag may carry attributes of ours, as in {@code p
   * class="note"}.
   */
  Html element(String tag, String text) {
    return markup("<" + tag + ">").text(text).markup("</" + tag.replaceFirst(" .*", "") + ">");
  }

  Html list(String tag, List<String> items) {
    markup("<" + tag + ">");
    items.forEach(item -> element("li", item));
    return markup("</ul>\n");
  }
}
