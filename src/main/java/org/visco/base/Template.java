package org.visco.base;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.util.Map;

/** Fills the Mustache templates that ship in the jar. */
public final class Template {
  /**
   * All that matters in text and in quoted attributes. Equals signs stay, so a page can be
   * searched.
   */
  private static final Mustache.Escaper HTML =
      Escapers.simple(
          new String[][] {
            {"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}, {"'", "&#39;"}
          });

  private Template() {}

  /** Every value is escaped as HTML. */
  public static String html(String name, Map<String, ?> values) {
    return fill(Mustache.compiler().withEscaper(HTML), name, values);
  }

  /** Values go in as they are: the caller makes users' text safe for the language. */
  public static String plain(String name, Map<String, ?> values) {
    return fill(Mustache.compiler().escapeHTML(false), name, values);
  }

  private static String fill(Mustache.Compiler compiler, String name, Map<String, ?> values) {
    return compiler
        .emptyStringIsFalse(true)
        .compile(Resources.text("templates/" + name))
        .execute(values);
  }
}
