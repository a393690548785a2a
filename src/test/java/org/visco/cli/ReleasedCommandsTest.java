package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures;
import org.visco.base.Disk;
import picocli.CommandLine;

/** All that the commands of release 1.1.0 took and gave is still there. More may have come. */
class ReleasedCommandsTest {
  @TempDir Path shared;

  @Test
  void everyOptionTakesWhatItDidAndNamesTheSameDefault() {
    Map<String, CommandLine> commands = Main.commands().getSubcommands();
    for (Map<String, String> row : csv(resource("api/options-1.1.csv"))) {
      CommandLine.Model.OptionSpec option =
          commands.get(row.get("command")).getCommandSpec().findOption(row.get("option"));
      assertNotNull(option, row::toString);
      CommandLine.Range arity = CommandLine.Range.valueOf(row.get("arity"));
      assertTrue(
          option.arity().contains(arity.min()) && option.arity().contains(arity.max()),
          row::toString);
      String help = String.join(" ", option.description());
      String usual = Pattern.quote(row.get("default"));
      assertTrue(
          row.get("default").isEmpty()
              || help.matches(
                  ".*(\\[%1$s]|default: %1$s\\)|%1$s \\(default\\)).*".formatted(usual)),
          row + help);
    }
  }

  /** In a record, {@code @} is a folder that its commands share. */
  @ParameterizedTest
  @ValueSource(strings = {"measure", "fit", "fluid", "sweep"})
  @Tag("long")
  void everyExitStatusKeyDefaultFileAndColumnIsStillGiven(String record) {
    List<String> lost = new ArrayList<>();
    for (String entry : resource("api/commands-1.1/" + record + ".txt").split("\n\n")) {
      List<String> lines = entry.lines().toList();
      Set<String> given = given(lines.get(0).replace("$ visco ", ""));
      lines.stream()
          .skip(1)
          .filter(line -> !given.contains(line))
          .forEach(line -> lost.add(lines.get(0) + ": " + line));
    }
    assertEquals(List.of(), lost);
  }

  private Set<String> given(String command) {
    List<String> words =
        Stream.of(command.split(" "))
            .map(
                word ->
                    word.replaceAll("^(?=outputs/|recordings/|decks/)", "src/test/resources/")
                        .replace("@", shared.toString()))
            .toList();
    Fixtures.Output output = visco(Stream.concat(words.stream(), Stream.of("--json")).toArray());
    Set<String> given = new HashSet<>(Set.of("exit " + output.status()));
    addKeys("", JsonParser.parseString(output.out()), given);
    for (Path file : Disk.list(Path.of(words.get(words.size() - 1)), ".*")) {
      given.add("file " + file.getFileName());
      if (file.toString().endsWith(".csv")) {
        csv(read(file))
            .get(0)
            .keySet()
            .forEach(column -> given.add("column " + file.getFileName() + " " + column));
      }
    }
    return given;
  }

  private static void addKeys(String path, JsonElement json, Set<String> given) {
    if (json instanceof JsonObject object) {
      object
          .asMap()
          .forEach((key, value) -> addKeys(path.isEmpty() ? key : path + "." + key, value, given));
    } else if (json instanceof JsonArray list) {
      given.add("key " + path + " list");
      list.forEach(value -> addKeys(path + "[]", value, given));
    } else if (json instanceof JsonPrimitive value) {
      given.add(
          "key " + path + (value.isBoolean() ? " flag" : value.isString() ? " text" : " number"));
      if (path.startsWith("inputs.")) {
        given.add(
            path.replace("inputs.", "default ")
                + " "
                + (value.isNumber()
                    ? String.format(Locale.ROOT, "%.6e", value.getAsDouble())
                    : value.getAsString()));
      }
    }
  }
}
