package org.visco.plot.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A stretch of text on one baseline. Few fonts have Unicode's subscripts and superscripts, so they
 * are set as small plain characters.
 *
 * @param scale its size over that of the text around it
 * @param rise how far it is above that text, over that text's size
 */
record Run(String text, double scale, double rise) {
  private static final String PLAIN = "0123456789+−";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋";
  private static final double SMALL = 0.75;
  private static final double UP = 0.38;
  private static final double DOWN = -0.18;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

  static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  static List<Run> of(String typed) {
    String text = printable(typed);
    List<Run> runs = new ArrayList<>();
    StringBuilder run = new StringBuilder();
    double rise = 0;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      int raised = isPowerOfAUnit(text, i) ? -1 : RAISED.indexOf(letter);
      int lowered = LOWERED.indexOf(letter);
      double here = raised >= 0 ? UP : lowered >= 0 ? DOWN : 0;
      if (here != rise && !run.isEmpty()) {
        runs.add(new Run(run.toString(), rise == 0 ? 1 : SMALL, rise));
        run.setLength(0);
      }
      rise = here;
      run.append(here == 0 ? letter : PLAIN.charAt(Math.max(raised, lowered)));
    }
    runs.add(new Run(run.toString(), rise == 0 ? 1 : SMALL, rise));
    return runs;
  }

  /** Every font has ² and ³, and with them m²/s can be searched for. */
  private static boolean isPowerOfAUnit(String text, int at) {
    return "²³".indexOf(text.charAt(at)) >= 0
        && at > 0
        && Character.isLetter(text.charAt(at - 1))
        && (at + 1 == text.length() || RAISED.indexOf(text.charAt(at + 1)) < 0);
  }
}
