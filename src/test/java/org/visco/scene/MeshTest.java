package org.visco.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.SCALAR;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.visco;
import static org.visco.Plays.play;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Plays;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.scene.file.StlFile;
import org.visco.scene.mesh.Mesh;
import org.visco.scene.mesh.MeshShape;
import org.visco.scene.mesh.Point;
import org.visco.scene.mesh.Triangle;

class MeshTest {
  private static final List<Triangle> BOX = Stls.box(new Point(0, 0, 0), new Point(0.8, 0.6, 0.4));

  /** Its wall is a twentieth of a spacing thick. */
  private static final List<Triangle> CUP =
      Stls.turned(24, 0, -0.005, 0.305, -0.005, 0.505, 0.6, 0.5, 0.6, 0.3, 0, 0, 0);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"2,'[0, 0]','[0.8, 0.6]'", "3,'[0, 0, 0]','[0.8, 0.6, 0.4]'"})
  void aBoxFromAFileHasTheFluidOfAPlainBox(int dim, String min, String max) {
    Particles plain = lay(Stls.text(BOX), dim, "min = " + min + ", max = " + max);
    List<Triangle> insideOut = BOX.stream().map(MeshTest::flipped).toList();
    for (byte[] file : List.of(Stls.text(BOX), Stls.binary(BOX), Stls.binary(insideOut))) {
      assertEquals(places(plain), places(lay(file, dim, "mesh = 'm.stl'")));
    }
  }

  @Test
  void distancesAreThoseOfTheBox() {
    MeshShape shape = MeshShape.enclosedBy(Mesh.of(BOX), 3, 10);
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < 2000; k++) {
      double[] at = random.doubles(3, -0.3, 1).toArray();
      double[] half = {0.4, 0.3, 0.2};
      double[] out =
          IntStream.range(0, 3).mapToDouble(a -> Math.abs(at[a] - half[a]) - half[a]).toArray();
      double outside = Point.of(Arrays.stream(out).map(x -> Math.max(0, x)).toArray()).length();
      assertEquals(
          outside + Math.min(0, Arrays.stream(out).max().orElseThrow()), shape.distance(at), 2e-6);
    }
  }

  @Test
  void partsMayOverlap() {
    List<Triangle> both = new ArrayList<>(BOX);
    both.addAll(Stls.box(new Point(0.4, 0, 0), new Point(1.2, 0.6, 0.4)));
    assertEquals(12 * 6 * 4, lay(Stls.binary(both), 3, "mesh = 'm.stl'").fluid().count());
  }

  /** The frustum of a pyramid with 24 sides, on a lattice of half the usual spacing. */
  @Test
  void aVesselHoldsItsVolume() {
    Scene scene =
        Stls.scene(
            folder,
            Stls.binary(CUP),
            text(3, "vessel = 'm.stl'", "").replace("h = 0.1", "h = 0.05"));
    double volume = 12 * Math.sin(Math.PI / 12) * 0.6 * (0.09 + 0.15 + 0.25) / 3;
    assertClose(volume, SceneParticles.of(scene).fluid().count() * Math.pow(0.05, 3), 0.02);
    assertEquals(0.6, scene.layout().container().rim(), 1e-6);
  }

  /** Liquid is thrown at half the speed of sound against a thin wall that has no pressure. */
  @ParameterizedTest
  @CsvSource({"2,'[1, -5]'", "3,'[1, -5, 0.5]'"})
  void nothingLeaksFromAVessel(int dim, String velocity) {
    String text =
        text(
            dim,
            "vessel = 'm.stl', fixed-density = true",
            ", below = 0.3, above = 0.1, velocity = " + velocity);
    Scene scene = Stls.scene(folder, Stls.binary(CUP), text);
    Plays.Played played = play(scene, SCALAR);
    Particles particles = played.particles();
    assertEquals(0, played.result().escaped());
    Solid inside = scene.layout().container().inside();
    assertTrue(
        particles
            .fluid()
            .allMatch(
                i ->
                    inside.distance(SceneParticles.position(particles, i, new double[3])) <= 0.05));
  }

  /** The plate is a fiftieth of a spacing thick, lies between two rows of sites, and moves. */
  @Test
  void nothingPassesAThinBody() {
    byte[] plate = Stls.text(Stls.box(new Point(-1, 0.31, 0), new Point(2, 0.312, 1)));
    String text =
        text(2, "min = [0, 0], max = [0.8, 0.9]", ", above = 0.5, velocity = [0, -8]")
            + "body = [{ mesh = 'm.stl', motion = 'oscillating', amplitude = [0, 0.02], frequency ="
            + " 10 }]";
    Particles particles = play(Stls.scene(folder, plate, text), SCALAR).particles();
    assertEquals(
        8,
        IntStream.range(0, particles.count())
            .filter(
                i ->
                    particles.get(Field.BODY, i) == 2
                        && Math.abs(particles.get(Field.X, i) - 0.4) < 0.4)
            .count());
    assertTrue(particles.fluid().allMatch(i -> particles.get(Field.Y, i) > 0.312));
  }

  @Test
  void meshesWithNoInsideAreRefusedByName() {
    List<Triangle> flipped = new ArrayList<>(BOX);
    flipped.set(3, flipped(BOX.get(3)));
    refused(Stls.text(BOX.subList(1, BOX.size())), "m.stl", "it is open", "3 edges");
    refused(Stls.binary(flipped), "flipped");
    refused(Stls.text(List.of(BOX.get(0), flipped(BOX.get(0)))), "flat");
    refused(Stls.binary(List.of()), "no triangles");
    refused(Stls.binary(CUP), "Write vessel");
    refused(
        Stls.binary(BOX.stream().map(each -> each.mapped(at -> at.times(1000))).toList()), "scale");
  }

  @Test
  void damagedFilesAreRefusedByName() {
    byte[] binary = Stls.binary(BOX);
    refused(Arrays.copyOf(binary, binary.length - 20), "promises 16 triangles");
    refused(Arrays.copyOf(Stls.text(BOX), 300), "line");
    refused("v 0 0 0\n".getBytes(StandardCharsets.UTF_8), "another kind");
    Arrays.fill(binary, 96, 100, (byte) -1);
    refused(binary, "triangle 1 is not a number");
    Arrays.fill(binary, 80, 84, (byte) -1);
    refused(binary, "promises 4,294,967,295");
  }

  @Test
  void anyDamageGivesAMeshOrAClearError() {
    SplittableRandom random = new SplittableRandom(2);
    int refusals = 0;
    for (int k = 0; k < 400; k++) {
      byte[] file = k % 2 == 0 ? Stls.text(BOX) : Stls.binary(BOX);
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
      try {
        assertEquals(BOX.size(), StlFile.read("m.stl", file).triangles().size());
      } catch (BadInputException e) {
        assertHas(e.getMessage(), "m.stl");
        refusals++;
      }
    }
    assertTrue(refusals > 100);
  }

  @Test
  void aRunKeepsItsMeshAndResumesOnlyWithIt() {
    Stls.scene(folder, Stls.text(BOX), text(2, "mesh = 'm.stl'", ", below = 0.3"));
    Path out = folder.resolve("out");
    visco("run", folder.resolve("s.toml"), "--out", out, "--json").json();
    Disk.write(folder.resolve("m.stl"), file -> file.write(Stls.binary(BOX)));
    assertHas(
        visco("run", folder.resolve("s.toml"), "--out", out, "--resume").err(), "another scene");
    assertHas(
        visco("run", out.resolve("scene-as-run.toml"), "--out", out, "--resume", "--until", 0.2)
            .err(),
        "resuming after");
    assertArrayEquals(Stls.text(BOX), Disk.read(out.resolve("mesh-as-run-1.stl")));
  }

  private void refused(byte[] file, String... words) {
    assertHas(
        assertThrows(BadInputException.class, () -> lay(file, 3, "mesh = 'm.stl'")).getMessage(),
        words);
  }

  private Particles lay(byte[] file, int dim, String container) {
    return SceneParticles.of(Stls.scene(folder, file, text(dim, container, "")));
  }

  private static String text(int dim, String container, String region) {
    return """
    until = 0.1
    frame-interval = 0.05
    wall = "frozen"
    fluid = { scheme = "pysph", h = 0.1, c0 = 10, q1 = 0.5, gamma = 1, dim = %d }
    container = { %s }
    region = [{ rho = 1000%s }]
    """
        .formatted(dim, container, region);
  }

  private static List<Point> places(Particles particles) {
    return particles
        .fluid()
        .mapToObj(i -> Point.of(SceneParticles.position(particles, i, new double[3])))
        .toList();
  }

  private static Triangle flipped(Triangle triangle) {
    return new Triangle(triangle.a(), triangle.c(), triangle.b());
  }
}
