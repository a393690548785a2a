package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.visco;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.Fixtures.Output;
import org.visco.base.Disk;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.result.ConditionFile;
import org.visco.result.Json;
import org.visco.sweep.ConditionFolder;
import org.visco.sweep.Outcome;

/** A program gets each warning that a person gets, with its code and its remedy. */
class WarningsTest {
  private static final String CHARACTERS = "ab \"'\\[],#=\n\tµ<&";

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({
    "examples --overwrite --threads 1 --threads 2,idle_option idle_option repeated_option",
    "fit src/test/resources/recordings/damaged.dump --plots none --threads 1,damaged_frames"
        + " idle_option",
    "rheology src/test/resources/outputs/inputs/loop.txt --law bingham --law power --plots"
        + " none,hysteresis repeated_option",
    "table src/test/resources/outputs/inputs/mine.csv --heading nothing=x,idle_option",
    "run src/test/resources/formats/1/scene.toml --resume --plots none,idle_option"
  })
  void theJsonHasEachWarningOfTheTerminal(String line, String codes) {
    Stream<?> folder = line.startsWith("examples") ? Stream.of() : Stream.of("--out", out);
    Output output =
        visco(Stream.concat(Stream.of((line + " --json").split(" ")), folder).toArray());
    List<Warning> given = Json.reading(warningsOf(output.json())).doubts();
    assertEquals(
        output.err().lines().filter(each -> each.startsWith("warning: ")).sorted().toList(),
        given.stream().map(each -> "warning: " + each.message()).sorted().toList());
    assertHas(String.join(" ", given.stream().map(Warning::code).toList()), codes.split(" "));
    assertFalse(given.stream().anyMatch(each -> each.code().equals("unknown")), given::toString);
  }

  @Test
  void aWarningAboutTheCommandLineCastsNoDoubtOnTheSavedResult() {
    Output output =
        visco(
            "fit",
            "src/test/resources/recordings/damaged.dump",
            "--plots",
            "none",
            "--threads",
            1,
            "--out",
            out);
    assertHas(output.err(), "--threads does nothing");
    assertHas(read(out.resolve(Json.RESULT)), "damaged_frames");
    assertFalse(read(out.resolve(Json.RESULT)).contains("--threads"));
  }

  @Property(seed = "1", tries = 40)
  void cardsAndSavedConditionsKeepWarningsWhole(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<Warning> doubts =
        IntStream.range(0, random.nextInt(4))
            .mapToObj(
                k ->
                    new Warning(
                        "code_" + k,
                        text(random),
                        Stream.generate(() -> text(random)).limit(random.nextInt(3)).toList()))
            .toList();
    Reading reading = Reading.EMPTY.with(Key.NU, 1e-5).warning(doubts);
    Card plain = Fixtures.card(Settings.reference(), 1e-6);
    String card =
        CardFile.text(
            "a",
            new Card(
                plain.settings(), plain.target(), 1e-5, reading, plain.derived(), plain.units()));
    assertEquals(
        Optional.of(reading), ConditionFile.read(new SourceText("a.toml", card)).measured());

    ConditionFolder store = new ConditionFolder(Files.createTempDirectory("conditions"));
    Outcome outcome = new Outcome(Settings.reference(), Outcome.OK, reading);
    store.save(outcome);
    Optional<Outcome> found = store.find(Settings.reference());
    Files.delete(Disk.list(store.folder(), ".*json").get(0));
    Files.delete(store.folder());
    assertEquals(Optional.of(outcome), found);
  }

  @Test
  void aWarningThatWasSavedWithoutItsCodeIsUnknown() {
    List<Warning> expected = List.of(new Warning("unknown", "it slips"));
    assertEquals(
        expected,
        Json.reading(JsonParser.parseString("{\"warnings\": [\"it slips\"]}").getAsJsonObject())
            .doubts());
    SourceText card = new SourceText("a.toml", "[measured]\nwarnings = [\"it slips\"]\n");
    assertEquals(expected, ConditionFile.read(card).measured().orElseThrow().doubts());
  }

  private static JsonObject warningsOf(JsonObject result) {
    result.keySet().removeIf(key -> !key.startsWith("warning"));
    return result;
  }

  private static String text(SplittableRandom random) {
    return random
        .ints(6, 0, CHARACTERS.length())
        .mapToObj(at -> CHARACTERS.substring(at, at + 1))
        .collect(Collectors.joining());
  }
}
