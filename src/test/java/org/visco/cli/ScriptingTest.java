package org.visco.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures.Output;
import org.visco.result.Json;

/** What a script relies on: errors as data, exit statuses, and targets that are targets. */
class ScriptingTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "measure --q7 1|2|usage|",
        "mesure|2|usage|",
        "sweep|2|usage|",
        "measure --h 10 um|2|usage|",
        "measure --h -1|2|bad_input|",
        "measure --flow pipe --dim 2|2|bad_input|--flow channel",
        "measure nothing.toml|2|file_system|"
      })
  void aRefusalIsAnObject(String line, int status, String code, @Nullable String remedy) {
    Output output =
        visco(
            Stream.concat(Stream.of(line.split(" ")), Stream.of("--json", "--out", folder))
                .toArray());
    JsonObject error = json(output).getAsJsonObject("error");
    assertEquals(
        List.of(status, code, Objects.toString(remedy, "")),
        List.of(
            output.status(),
            error.get("code").getAsString(),
            String.join(" ", Json.texts(error.get("remedy")))));
    assertHas(output.err(), error.get("message").getAsString());
  }

  @Test
  void aRemedyMendsItsRefusal() {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "measure", "--d=1e-4", "--gravity=300", "--plots=none", "--json", "--out", folder));
    Output refused = visco(words.toArray());
    assertEquals(1, refused.status(), refused.err());
    words.addAll(Json.texts(json(refused).getAsJsonObject("error").get("remedy")));
    Output mended = visco(words.toArray());
    assertEquals(folder.toString(), mended.json().get("folder").getAsString());
    assertHas(mended.out(), "\"dim\": 2,");
  }

  @Test
  void nothingThatGoesWrongInJavaExitsWithOne() {
    assertEquals(70, Failure.of(new StackOverflowError()).status());
    assertEquals(
        2, Failure.of(new ExceptionInInitializerError(new OutOfMemoryError("Metaspace"))).status());
  }

  @Test
  @Tag("long")
  void checkHoldsADeckAgainstADynamicViscosity() {
    String deck = "docs/tutorial/in.sauce";
    Output byMu = visco("check", deck, "--quick", "--mu", "50mPa.s", "--json", "--out", folder);
    JsonObject fluid = json(byMu).getAsJsonArray("fluids").get(0).getAsJsonObject();
    assertEquals(1, byMu.status());
    assertClose(
        0.05 / fluid.get("rho").getAsDouble(), json(byMu).get("nu_target").getAsDouble(), 1e-12);
    Output named =
        visco(
            "check",
            deck,
            "--quick",
            "--mu",
            fluid.get("name").getAsString() + "=50mPa.s",
            "--json",
            "--out",
            folder);
    assertEquals(json(byMu).get("diff"), json(named).get("diff"));
    assertFalse(json(named).get("diff").isJsonNull());
  }

  @Test
  void aLaminarDecksMuIsStillItsCoefficient() {
    JsonObject json =
        visco(
                "check",
                "src/test/resources/decks/in.pool",
                "--quick",
                "--mu=2e-3",
                "--json",
                "--out",
                folder)
            .json();
    assertEquals(
        2e-3, json.getAsJsonArray("fluids").get(0).getAsJsonObject().get("mu").getAsDouble());
    assertTrue(Json.texts(json.get("warning_codes")).contains("mu_is_coefficient"));
  }

  @Test
  @Tag("long")
  void validateHoldsACardAgainstADynamicViscosity() {
    Path card = write(folder, "fluid.toml", resource("formats/1/fluid.toml"));
    Function<String, Double> miss =
        target ->
            json(visco(
                    "validate",
                    card,
                    target,
                    "--rho=2000",
                    "--U0=0.004",
                    "--d=2e-4",
                    "--plots=none",
                    "--json",
                    "--out",
                    folder))
                .getAsJsonArray("checks")
                .get(0)
                .getAsJsonObject()
                .get("value")
                .getAsDouble();
    assertClose(miss.apply("--nu=4e-6"), miss.apply("--mu=8mPa.s"), 1e-9);
  }

  @Test
  @Tag("long")
  void fluidSavesItsJsonButNotOverAUsersOwn() {
    Object[] words = {"fluid", "--nu=2e-6", "--U0=0.005", "--d=2e-4", "--json", "--out", folder};
    Path mine = write(folder, Json.RESULT, "mine");
    JsonObject printed = visco(words).json();
    assertEquals("mine", read(mine));
    assertTrue(mine.toFile().delete());
    visco(words);
    assertEquals(printed.get("q1"), JsonParser.parseString(read(mine)).getAsJsonObject().get("q1"));
    assertEquals(
        Math.ceil(1 / printed.get("dt").getAsDouble()),
        Long.parseLong(printed.get("steps_per_simulated_second").getAsString()));
  }

  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource(
      delimiter = '|',
      value = {
        "export JAVA_TOOL_OPTIONS=-XX:+UseG1GC|Multiple garbage collectors",
        "export VISCO_JAVA_OPTS=-Xmx8x|Invalid maximum heap",
        "ulimit -v 400000|ulimit -v is 400000",
        "export JAVA_HOME=/nowhere|no Java found"
      })
  void aJavaThatCannotStartIsBadInput(String setting, String cause) throws Exception {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Main-Class", Main.class.getName());
    new JarOutputStream(Files.newOutputStream(folder.resolve("visco.jar")), manifest).close();
    Process process =
        new ProcessBuilder(
                "sh",
                "-c",
                setting
                    + "; VISCO_LIB=$0 VISCO_NO_CACHE=1 exec sh src/dist/bin/visco measure --json",
                folder.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(2, process.waitFor());
    assertHas(
        JsonParser.parseString(out)
            .getAsJsonObject()
            .getAsJsonObject("error")
            .get("message")
            .getAsString(),
        cause);
  }

  private static JsonObject json(Output output) {
    return JsonParser.parseString(output.out()).getAsJsonObject();
  }
}
