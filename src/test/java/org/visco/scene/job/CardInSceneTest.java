package org.visco.scene.job;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;
import static org.visco.Plays.play;
import static org.visco.Plays.shipped;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Warning;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.generate.SceneFluid;
import org.visco.input.Examples;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.scene.Demands;
import org.visco.scene.Scene;
import org.visco.scene.file.AsRun;
import org.visco.scene.file.SceneFile;

class CardInSceneTest {
  private static final String CARD =
"""
[fluid]
scheme = "lammps-morris"
h = 0.004
c0 = 90
mu = 7
[target]
nu = 0.007
wall = "no-slip"
wall-factor = 1.1
scene = "tahini-kitchen"
""";

  @TempDir Path folder;

  /** The spoon's speed is 2π f A, and a column of height H falls at √(2 g H). */
  @ParameterizedTest
  @CsvSource({
    "tahini-kitchen,0.0015,0.12,10,frozen",
    "tahini-2d,0.02,0.4,10,frozen",
    "martin-moyce,0.00142875,1.5,40,no-slip"
  })
  void aTargetHasTheScenesSpacingSpeedGapAndWalls(
      String name, double h, double speed, int rows, String wall) {
    Target target = target(name, 0.01, "");
    Settings run = target.settings();
    assertEquals(List.of(h, speed), List.of(run.number(Parameter.H), run.number(Parameter.U0)));
    assertClose(rows * h, run.number(Parameter.D), 1e-9);
    assertEquals(wall, target.boundaries().walls().text(Parameter.WALL));
    assertTrue(run.number(Parameter.C0) >= shipped(name, "").fluid().c0());
    assertFalse(LatticeSum.isOneSided(Fluid.of(run)));
  }

  /** The spoon's far corner comes to 26 mm beside the bowl's centre, and 45.6 mm under it. */
  @Test
  void theGapIsTheNarrowestOfAStroke() {
    Scene scene = shipped("tahini-kitchen", "h=0.0004");
    assertEquals(0.06 - Math.hypot(0.026, 0.0456), Demands.of(scene).gap(scene), 0.0002);
  }

  @Test
  void optionsComeBeforeTheScene() {
    Target target =
        target("tahini-kitchen", 0.01, "scheme=lammps-smd h=0.001 U0=0.2 c0=30 wall=no-slip");
    assertEquals(
        settings("scheme=lammps-smd dim=2 h=0.001 rho=1000 c0=30 U0=0.2 d=0.01 gravity=9.81"),
        target.settings());
    assertEquals("no-slip", target.boundaries().walls().text(Parameter.WALL));
    assertThrows(BadInputException.class, () -> target("tahini-kitchen", 0.01, "dim=3"));
  }

  /** The advice is the spacing at which U0 h / nu is the last number that the reason names. */
  @Test
  @Tag("long")
  void theSpacingThatARefusalAdvisesLiftsIt() {
    String message =
        assertThrows(NoAnswerException.class, () -> target("tahini-2d", 1e-4, "")).getMessage();
    assertHas(message, "is 80,", "must be 0.5 or less", "h = 1.2e-4 m or less");
    message = assertThrows(NoAnswerException.class, () -> moved(4e-4, "")).getMessage();
    assertHas(message, "U0 = 0.4 m/s", "is 20, and above 10", "h = 0.01 m or less");
    assertEquals(0.01, moved(4e-4, "h=0.01").fluid().number(Parameter.H));
  }

  @Test
  void aCardForTheSceneRunsAsItIs() {
    Path card = write(folder, "card.toml", CARD);
    assertHas(
        run("tahini-kitchen", "made", "--until 0.002 --fluid " + card).err(),
        "that spacing runs in place");
    assertHas(
        read(folder.resolve("made/scene-as-run.toml")),
        "lammps-morris",
        "h = 0.004",
        "c0 = 90",
        "mu = 7",
        "bond-energy = 0.2943",
        "wall = \"no-slip\"",
        "wall-factor = 1.1");
    assertRunsAgain("made");
  }

  @ParameterizedTest
  @CsvSource({
    "dam-break,--until 0.05 --seed 4 --c0 30 --dt 0.0005",
    "tahini-stirred,--until 0.01 --h 0.05 --seed 3 --wall no-slip --viscosity laminar"
  })
  void theSavedSceneGivesTheSameHistory(String name, String options) {
    run(name, "first", options);
    assertRunsAgain("first");
  }

  @Test
  void aShippedSceneIsResumedToItsOwnEndAndItsSavedCopyIsResumedToo() {
    run("dam-break", "out", "--c0 30 --until 0.03");
    run(folder.resolve("out/scene-as-run.toml"), "out", "--resume --until 0.06");
    assertHas(
        run("dam-break", "out", "--c0 30 --until 0.09 --resume").err(), "resuming after frame 4");
    assertEquals(2, visco("run", "dam-break", "--resume", "--out", folder.resolve("out")).status());
  }

  static Stream<String> scenes() {
    return Examples.PATHS.stream().filter(path -> path.startsWith("scenes/"));
  }

  @ParameterizedTest
  @MethodSource("scenes")
  void savingASavedSceneChangesNothing(String path) {
    AsRun once = saved(Examples.at(path));
    AsRun twice = saved(once.text());
    assertEquals(once.body(), twice.body());
    assertEquals(once.scene().fluid().parts(), twice.scene().fluid().parts());
  }

  @ParameterizedTest
  @CsvSource({"mu=0.4,disorder", "c0=1,mach", "c0=3,compressible", "mu=3000,low_sound_speed"})
  void aRunWarnsAsAMeasurementWouldAndItsRemedyAnswers(String fault, String code) {
    Warning warning =
        doubts(settings("h=0.004 " + fault)).stream()
            .filter(each -> each.code().equals(code))
            .findFirst()
            .orElseThrow();
    Settings mended = Fixtures.followed(settings("h=0.004 " + fault), warning.message());
    assertTrue(doubts(mended).stream().noneMatch(each -> each.code().equals(code)));
  }

  @Test
  void theKitchenBowlHasNoWarnings() {
    assertEquals(List.of(), doubts(Settings.reference()));
  }

  private static List<Warning> doubts(Settings options) {
    return play(SceneFile.read(Examples.at("scenes/tahini-kitchen"), options).until(1e-6), FAST)
        .result()
        .doubts();
  }

  private static AsRun saved(SourceText source) {
    Scene scene = SceneFile.read(source, Settings.reference());
    return AsRun.of(source, scene, scene.forces().ofWalls());
  }

  private static Target target(String scene, double nu, String words) {
    SceneTarget of = SceneTarget.of(Path.of(scene), settings(words));
    return of.complete(
        Target.of(nu, of.under(settings(words), false)), Optional.empty(), new ArrayList<>()::add);
  }

  private static SceneFluid moved(double nu, String options) {
    Scene scene = shipped("tahini-2d", options);
    FluidClaim card =
        new FluidClaim(
            settings("scheme=lammps-morris"), OptionalDouble.of(nu), Target.Match.STARTUP);
    return SceneFluid.of(card, scene.fluid(), Demands.of(scene).speed(), FAST);
  }

  private void assertRunsAgain(String out) {
    run(folder.resolve(out + "/scene-as-run.toml"), "again", "--json");
    assertEquals(
        read(folder.resolve(out + "/history.csv")), read(folder.resolve("again/history.csv")));
  }

  private Fixtures.Output run(Object scene, String out, String options) {
    Fixtures.Output output =
        visco(
            Stream.concat(
                    Stream.of("run", scene, "--out", folder.resolve(out), "--plots", "none"),
                    Stream.of(options.split(" ", -1)))
                .toArray());
    assertEquals(0, output.status(), output.err());
    return output;
  }
}
