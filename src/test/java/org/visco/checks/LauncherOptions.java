package org.visco.checks;

import java.lang.management.ManagementFactory;

/**
 * Prints the options that its JVM was given, as an argument file. {@code scripts/check} has the
 * launcher start it in place of Visco, so that the checks run as a user's commands do.
 */
final class LauncherOptions {
  private LauncherOptions() {}

  public static void main(String[] args) {
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      System.out.println('"' + option.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
    }
  }
}
