package org.visco.base;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A reason to doubt a result, or something that did not go as the user asked.
 *
 * @param code names the cause, for programs. It is kept from release to release, as the message is
 *     not
 * @param remedy words to add to the command, such as {@code --c0} and {@code 30}; none where no
 *     option mends it
 */
public record Warning(String code, String message, List<String> remedy) {
  /** Of a warning that was saved without its code. */
  private static final String UNKNOWN = "unknown";

  public Warning {
    remedy = List.copyOf(remedy);
  }

  public Warning(String code, String message) {
    this(code, message, List.of());
  }

  /** That an option was given, and has no effect. */
  public static Warning idle(String option, String why) {
    return new Warning("idle_option", option + " does nothing here: " + why);
  }

  /** Those of a saved result. Releases up to 1.1.0 saved the messages alone. */
  public static List<Warning> saved(
      List<String> messages, List<String> codes, List<List<String>> remedies) {
    return IntStream.range(0, messages.size())
        .mapToObj(
            k ->
                new Warning(
                    k < codes.size() ? codes.get(k) : UNKNOWN,
                    messages.get(k),
                    k < remedies.size() ? remedies.get(k) : List.of()))
        .toList();
  }

  public static List<String> messages(List<Warning> warnings) {
    return warnings.stream().map(Warning::message).toList();
  }

  public Warning mendedBy(String... options) {
    return new Warning(code, message, List.of(options));
  }

  /** The same, after words that say what it is about. */
  public Warning after(String lead) {
    return new Warning(code, lead + message, remedy);
  }
}
