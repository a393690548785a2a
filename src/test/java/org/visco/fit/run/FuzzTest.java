package org.visco.fit.run;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.write;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.FitOptions;
import org.visco.fluid.CardFile;
import org.visco.input.Examples;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.measure.Viscometer;
import org.visco.scene.SceneParticles;
import org.visco.scene.file.SceneFile;
import org.visco.sweep.StudyFile;

/** Damaged files give a result or a clear refusal, and nothing else. -Dfuzz=N runs more of them. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("fuzz", 40);
  private static final List<String> SCRAPS =
      List.of(
          "",
          "-",
          "e",
          "1e308",
          "1e99",
          "1e-320",
          "0",
          "-1",
          "9999999999999999999999",
          "nan",
          "\n",
          "\"",
          ",",
          ";",
          " ",
          "[",
          "]]",
          "{",
          "=",
          "#",
          "ITEM: ATOMS\n",
          "ITEM:\n",
          "µ",
          "\uFFFD",
          "[[region]]\n",
          "[fluid]\n",
          "true",
          "[]",
          "1979-05-27",
          "\\u");

  @TempDir Path folder;

  static Stream<String> recordings() {
    return Stream.of(
        Synthetic.dump(),
        Synthetic.bins("# Chunk Coord1 Ncount vx\n"),
        Synthetic.longTable(),
        Synthetic.wideTable(true),
        Synthetic.wideTable(false));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("recordings")
  void recordings(String clean) {
    FitOptions options =
        FitOptions.NONE
            .withDt(2e-5)
            .withWallSpeeds(0, 1e-3)
            .withAveragedOver(clean.startsWith("#") ? 100 : 0);
    // The search for a running mean takes most of the time, so only some of the files get it.
    fuzz(
        clean,
        text ->
            assertTrue(
                fitted(
                            List.of(write(folder, "run", text)),
                            text.length() % 4 == 0 ? options : options.withRunningFrames(1))
                        .reading()
                        .nu()
                    > 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"parameters", "schemes", "dpd-friction"})
  void studies(String name) {
    fuzz(
        Examples.at(name).text(),
        text ->
            StudyFile.read(new SourceText("s", text), Settings.reference())
                .conditions()
                .forEach(each -> assertTrue(Viscometer.cost(each) > 0)));
  }

  @Test
  void cards() {
    fuzz(
        resource("formats/1/fluid.toml"),
        text ->
            assertTrue(
                CardFile.claim(new SourceText("c", text), Settings.reference()).nu().orElse(1)
                    > 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tahini-2d", "water-balloon", "sloped-floor"})
  void scenes(String name) {
    fuzz(
        Examples.at("scenes/" + name).text(),
        text ->
            assertTrue(
                SceneParticles.of(SceneFile.read(new SourceText("s", text), Settings.reference()))
                        .count()
                    > 0));
  }

  @Property(seed = "1", tries = 300)
  void theQuickNumberParserAgreesWithTheJdk(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(-40, 40));
    String text =
        String.format(
            Locale.ROOT, "%." + random.nextInt(1, 25) + "efg".charAt(random.nextInt(3)), value);
    Lines lines = new Lines("n", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    lines.next();
    assertClose(Double.parseDouble(text), new Numbers(lines).all(1)[0], 1e-15);
  }

  private static void fuzz(String clean, Consumer<String> reader) {
    for (int seed = 0; seed < TRIES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      StringBuilder text = new StringBuilder(clean);
      for (int edits = random.nextInt(1, 4); edits > 0 && text.length() > 0; edits--) {
        int at =
            random.nextInt(random.nextBoolean() ? text.length() : Math.min(text.length(), 400));
        int length = random.nextInt(8) == 0 ? random.nextInt(text.length()) : random.nextInt(6);
        text.replace(
            at, Math.min(text.length(), at + length), SCRAPS.get(random.nextInt(SCRAPS.size())));
      }
      try {
        reader.accept(text.toString());
      } catch (BadInputException | NoAnswerException refusal) {
        assertFalse(
            refusal.getMessage().matches("(?s).*(Exception|\\bnull\\b|NaN(?!\")|Infinity).*"),
            "seed " + seed + ": " + refusal.getMessage());
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
  }
}
