package org.visco.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.units.Dimension;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Notices a quantity that the shell has split from its unit, as in {@code --h 10 um}. */
final class SplitQuantity {
  /** As in {@code kg / m3}. */
  private static final int MOST_WORDS_OF_A_UNIT = 3;

  private static final String NUMBERS = "[-+−]?[\\d.,][-+−\\d.,;eE]*";

  private SplitQuantity() {}

  /** What to type instead, if this command line has one. */
  static Optional<String> advice(CommandLine visco, List<String> words) {
    CommandLine command = words.isEmpty() ? null : visco.getSubcommands().get(words.get(0));
    for (int at = 1; command != null && at + 1 < words.size(); at++) {
      String[] parts = words.get(at).split("=", 2);
      OptionSpec option =
          parts[0].startsWith("--") ? command.getCommandSpec().findOption(parts[0]) : null;
      if (option != null && option.type() == String.class) {
        String value = parts.length == 2 ? parts[1] : words.get(at + 1);
        List<String> rest = words.subList(at + (parts.length == 2 ? 1 : 2), words.size());
        Optional<String> advice = advice(option, value, rest);
        if (advice.isPresent()) {
          return advice;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> advice(OptionSpec option, String value, List<String> rest) {
    // The value may hold the first word of its unit, as in 84mPa s.
    String number = value.replaceFirst("(?s)^(" + NUMBERS + ").*", "$1");
    if (!number.matches(NUMBERS) || !option.paramLabel().matches("X|.*,.*")) {
      return Optional.empty();
    }
    for (int count = Math.min(MOST_WORDS_OF_A_UNIT, rest.size()); count > 0; count--) {
      List<String> loose = rest.subList(0, count);
      String unit = (value.substring(number.length()) + " " + String.join(" ", loose)).strip();
      if (Dimension.ofUnit(unit).isPresent()
          && loose.stream().noneMatch(word -> !word.equals("/") && new File(word).exists())) {
        String meant =
            Stream.of(
                    option.paramLabel().contains(",")
                        ? number.split("[,;]", -1)
                        : new String[] {number})
                .map(each -> each + " " + unit)
                .collect(Collectors.joining(","));
        return Optional.of(
            "a quantity and its unit are one word, so they need quotes: type "
                + option.longestName()
                + " \""
                + meant
                + "\"");
      }
    }
    return Optional.empty();
  }
}
