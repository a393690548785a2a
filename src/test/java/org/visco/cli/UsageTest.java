package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.visco.Fixtures;

class UsageTest {
  @Test
  void everyHelpOpensWithExamplesThatParseAndThenTheCommonOptions() {
    Main.commands()
        .getSubcommands()
        .forEach(
            (name, command) -> {
              if (!command.getCommandSpec().usageMessage().hidden()) {
                String help = command.getUsageMessage();
                assertTrue(
                    help.matches(
                        "(?s).*Examples?:\n  visco " + name + " .*Common options:.*--out.*"),
                    help);
                assertTrue(
                    help.lines().filter(line -> line.matches(" {1,8}--.*")).count() <= 20, help);
                String all = Fixtures.visco(name, "--help-all").out();
                command
                    .getCommandSpec()
                    .options()
                    .forEach(
                        option ->
                            assertTrue(
                                all.replace("[no-]", "").contains(option.longestName()),
                                option::longestName));
                assertTrue(Fixtures.visco("--help").out().contains("\n  " + name + " "), name);
                for (String example : Usage.guide(name).examples()) {
                  assertEquals(
                      List.of(),
                      Main.commands().parseArgs((name + " " + example).split(" ")).unmatched());
                }
              }
            });
  }
}
