package org.visco.engines.lammps.script;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/**
 * A value that cannot be known without running the deck. It is harmless until something that bears
 * on the viscosity needs it.
 */
public final class Unknown extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Characters of the private-use area, between which a line's text carries an unknown. */
  private static final char OPEN = '\uE000';

  private static final char CLOSE = '\uE001';

  private final String reason;

  public Unknown(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }

  /** One word that stands for the value in a line, and is neither a number nor a name. */
  String asWord() {
    return OPEN + HexFormat.of().formatHex(reason.getBytes(StandardCharsets.UTF_8)) + CLOSE;
  }

  /** The text, unless an unknown stands in it. */
  static String require(String text) {
    int open = text.indexOf(OPEN);
    if (open < 0) {
      return text;
    }
    String hex = text.substring(open + 1, Math.max(open + 1, text.indexOf(CLOSE, open)));
    boolean own = hex.length() % 2 == 0 && hex.chars().allMatch(HexFormat::isHexDigit);
    throw new Unknown(
        own
            ? new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8)
            : "it holds a character that is not text");
  }

  static boolean isIn(String text) {
    return text.indexOf(OPEN) >= 0;
  }
}
