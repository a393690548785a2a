package org.visco.engines.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.job.ValidateJob;
import org.visco.fluid.validate.EngineRun;
import org.visco.numerics.series.SeriesMean;
import org.visco.result.folder.OutputRequest;
import org.visco.result.job.Caller;

/** {@code validate --engine}, with a mock of LAMMPS. */
@Timeout(300)
class EngineValidationTest {
  private static final String FLUID =
      "scheme=lammps-morris support=3.5 mu=0.049 c0=0.5 h=1e-4 U0=0.05 d=1.6e-3";
  private static final double NU = 4.9e-5;

  @TempDir Path folder;

  private static FluidClaim claim(String fluid) {
    return new FluidClaim(settings(fluid), OptionalDouble.of(NU), Target.Match.STARTUP)
        .within(Boundaries.of(settings("wall-factor=2"), false));
  }

  private static Card card() {
    return ValidateJob.card(claim(FLUID), Caller.SILENT);
  }

  private static Build build(String how) {
    return Build.of(new Program(MockEngine.command(how)), settings(FLUID));
  }

  private static String engine(String... how) {
    return new OutputRequest(MockEngine.command(how), List.of()).commandLine();
  }

  private Object[] validate(String engine, String... options) {
    Path card = write(folder, "fluid.toml", CardFile.text("syrup", card()));
    return Stream.concat(
            Stream.of(
                "validate",
                card,
                "--threads=1",
                "--plots=none",
                "--out",
                folder.resolve("out"),
                "--engine",
                engine),
            Stream.of(options))
        .toArray();
  }

  private EngineRun.Figure channel(String how) {
    Card card = card();
    return EngineRun.Figure.attempt(
        () ->
            build(how)
                .drive(
                    card,
                    new Twins(claim(FLUID), card).driven().get(1).flow(),
                    folder,
                    Progress.NONE));
  }

  @Test
  void theEnginesRecordsGiveItsViscosity() {
    assertClose(1.3 * NU, channel("1.3").reading().nu(), 1e-3);
    assertHas(read(folder.resolve("in.channel")), "pair_coeff 1 2 1000 0.5 0.098 3.5e-4");
    assertClose(0.8 * NU, build("0.8").startUp(card(), folder, Progress.NONE).nu(), 2e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nan|it blew up after 25% of the run",
        "cut|its record ends after 50% of the run",
        "crash|status 1, and it said \"ERROR on proc 2: Lost atoms\""
      })
  void aRunThatBreaksDownHasItsCauseForAFigure(String how, String cause) {
    assertHas(channel(how).failure(), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "no-package|ERROR: Unrecognized atom style 'sph' (src/atom.cpp:7) Last command: atom_style"
            + " sph",
        "silent|it wrote no mill.csv"
      })
  void aBuildThatCannotStartIsBadInput(String how, String cause) {
    Fixtures.Output output = visco(validate(engine(how)));
    assertEquals(2, output.status());
    assertHas(output.err(), cause, "is for LAMMPS");
    assertEquals(Map.of(), Fixtures.snapshot(folder.resolve("out")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "./no-such-lmp|--seed=1|no-such-lmp: No such file",
        "OMP_NUM_THREADS=1 lmp|--seed=1|put env before",
        "' '|--seed=1|needs a command",
        "./no-such-lmp|--scheme=dualsphysics|is a scheme of neither",
        "./no-such-lmp|--packing=random|relaxed packing"
      })
  void whatCannotBeRunIsRefusedWithItsCause(String engine, String option, String cause) {
    Fixtures.Output output = visco(validate(engine, option));
    assertEquals(2, output.status());
    assertHas(output.err(), cause);
  }

  @Test
  void aUsersFileIsNotReplacedByALog() {
    Path own = write(folder, "out/engine/mill.log", "mine");
    Fixtures.Output output = visco(validate(engine("1")));
    assertEquals(2, output.status());
    assertHas(output.err(), "mill.log");
    assertEquals("mine", read(own));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "scheme=lammps-smd q1=2 h=1e-4 c0=0.5 d=2e-3 wall=hertz|couette mill|hertz walls drag"
            + " nothing",
        "scheme=pysph q1=8 h=1e-4 c0=0.5 d=2e-3 wall=no-slip|couette mill|no no-slip walls",
        "scheme=lammps-morris mu=1e-3 h=1e-4 c0=50 d=2e-3|mill channel|the start-up, which would"
            + " take",
        "scheme=lammps-rheo law=power K=1 n=0.5 cutoff-rate=1 h=1e-4 c0=1 d=2e-3|slow-shear"
            + " shear|not calibrated",
        "scheme=dpd|shear|not calibrated"
      })
  void eachFluidGetsTheRunsThatItCanHave(String fluid, String runs, String leftOut) {
    FluidClaim claim =
        new FluidClaim(settings(fluid), OptionalDouble.empty(), Target.Match.STARTUP);
    Twins twins = new Twins(claim, ValidateJob.card(claim, Caller.SILENT));
    assertEquals(
        runs,
        Stream.<Twin>concat(twins.startUp().stream(), twins.driven().stream())
            .map(Twin::name)
            .collect(Collectors.joining(" ")));
    assertEquals(1, twins.leftOut().size());
    assertHas(String.join("", twins.leftOut()), leftOut);
  }

  @Test
  void onlyChanceWidensALimit() {
    double[] calm = new double[20];
    double[] noise = new Random(30).doubles(20, -0.3, 0.3).toArray();
    assertTrue(run(figure(1, calm), figure(1.04, calm)).passed());
    assertFalse(
        run(
                figure(1, calm),
                EngineRun.Figure.attempt(
                    () -> {
                      throw new NoAnswerException("it blew up");
                    }))
            .passed());
    // A swing that both have, and one that the engine has alone.
    for (EngineRun run :
        List.of(
            run(figure(1, noise), figure(1.06, noise)), run(figure(1, calm), figure(1.2, noise)))) {
      assertEquals(0.05, run.limit());
      assertFalse(run.passed());
    }
    assertTrue(
        run(figure(1, noise), figure(1.06, new Random(31).doubles(20, -0.3, 0.3).toArray())).limit()
            > 0.1);
  }

  private static EngineRun run(EngineRun.Figure own, EngineRun.Figure engine) {
    return new EngineRun("mill", own, engine, 0.05, "", "");
  }

  private static EngineRun.Figure figure(double nu, double[] swings) {
    double[] values = DoubleStream.of(swings).map(swing -> nu * (1 + swing)).toArray();
    SeriesMean mean = SeriesMean.ofLaterHalf(values);
    return new EngineRun.Figure(
        Reading.EMPTY.with(Key.NU, mean.mean()),
        mean.error() / mean.mean(),
        new Curve("", swings, values),
        "");
  }

  @ParameterizedTest
  @Tag("long")
  @CsvSource({"1,0", "1.04,1"})
  void theVerdictHasTheEnginesFigures(String how, int status) {
    Fixtures.Output output = visco(validate(engine(how), "--json", "--flow=film"));
    JsonObject json = JsonParser.parseString(output.out()).getAsJsonObject();
    List<String> failed =
        json.getAsJsonArray("checks").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(
                check ->
                    !check.get("passed").getAsBoolean() && !check.get("advisory").getAsBoolean())
            .map(check -> check.get("name").getAsString())
            .toList();
    assertEquals(status == 0 ? List.of() : List.of("in_engine"), failed, output.out());
    assertEquals(status, output.status());
    JsonObject engine = json.getAsJsonObject("engine");
    assertEquals("LAMMPS (1 Jan 2031)", engine.get("build").getAsString());
    assertEquals(3, engine.getAsJsonArray("runs").size());
    for (JsonElement run : engine.getAsJsonArray("runs")) {
      assertClose(NU, run.getAsJsonObject().get("nu_visco").getAsDouble(), 0.04);
      assertHas(
          read(folder.resolve("out").resolve(run.getAsJsonObject().get("input").getAsString())),
          "pair_style sph/taitwater/morris");
      assertHas(
          read(folder.resolve("out").resolve(run.getAsJsonObject().get("log").getAsString())),
          "1 Jan 2031");
    }
    assertHas(
        read(folder.resolve("out/report.html")), "In your engine", "engine/mill.log", "in_film");
  }

  @Test
  @Tag("long")
  void endingViscoEndsTheEngine() throws IOException, InterruptedException {
    Path ids = folder.resolve("ids");
    Process visco =
        Fixtures.process(validate(engine("parent", ids.toString())))
            .redirectOutput(folder.resolve("printed").toFile())
            .start();
    try {
      List<ProcessHandle> started = ProgramTest.started(ids);
      assertEquals(2, started.size());
      visco.destroy();
      visco.waitFor();
      ProgramTest.assertEnded(started);
      assertEquals("", read(folder.resolve("printed")));
    } finally {
      visco.destroy();
    }
  }
}
