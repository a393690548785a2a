package org.visco.checks;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Another engine, which runs Visco's export from the particles of a snapshot. */
interface Rival {
  /**
   * What an engine says of a run.
   *
   * @param range the distance within which it looks for neighbours
   * @param neighbours of a particle, within that range
   * @param lists how often it found them anew
   * @param imbalance the neighbours of its busiest process over the mean, if it has several
   * @param crossSpeed the root mean square of the fluid's velocity across the gap, at the end
   */
  record Account(
      int particles,
      double range,
      double neighbours,
      long lists,
      OptionalDouble imbalance,
      double crossSpeed) {}

  String name();

  boolean runsOn(int cores);

  /** How far past the kernel's reach it should look. */
  double skin();

  /** Visco's step finds the forces once, so each of these counts as a step. */
  int evaluationsAStep();

  /** The time of its own loop over the steps, without its start. */
  double seconds(int cores, int steps);

  Account account(int cores, int steps);

  /** Replaces a part of an export, which must be there. */
  static String edited(String text, String pattern, String replacement) {
    if (!Pattern.compile(pattern).matcher(text).find()) {
      throw new IllegalStateException("the export no longer has " + pattern);
    }
    return text.replaceAll(pattern, replacement);
  }
}
