package org.visco.engines.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures.Output;
import org.visco.base.Text;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Place;

/** A gate's targets, and the diff that meets them. */
class DiffTest {
  private static final String BOX =
      """
      units si
      dimension 2
      atom_style sph
      lattice sq 1e-3
      region box block 0 20 0 20 -0.5 0.5
      create_box 2 box
      create_atoms 1 box
      mass * 1e-3
      set group all sph/rho 1000
      comm_modify vel yes
      pair_style sph/taitwater/morris
      """;

  private static final String LAYERS =
      BOX
          + """
          region top block INF INF 10 INF INF INF
          set region top type 2
          group oil type 1
          group syrup type 2
          %s
          fix move all sph
          timestep 1e-5
          run 10
          """;

  @TempDir Path folder;

  private Output check(Path deck, Object... options) {
    return visco(
        Stream.concat(
                Stream.of("check", deck, "--quick", "--d=0.02", "--out", folder.resolve("out")),
                Stream.of(options))
            .toArray());
  }

  /** Does what patch does, byte for byte, and as strictly. */
  private void apply(Path base) throws IOException {
    String diff =
        Files.readString(folder.resolve("out/changes.diff"), ISO_8859_1)
            .replace("\n\\ No newline at end of file\n", "\0\n");
    for (String part : diff.split("(?m)^--- .*\n\\+\\+\\+ ", -1)) {
      if (part.isEmpty()) {
        continue;
      }
      String name = part.substring(0, part.indexOf('\n'));
      assertEquals(name.contains(" "), name.endsWith("\t"));
      Path file = base.resolve(name.strip());
      String text = Files.readString(file, ISO_8859_1);
      for (String hunk : part.substring(name.length()).split("@@ -.* @@\n", -1)) {
        String old =
            hunk.replaceAll("(?md)^\\+.*\n", "").replaceAll("(?md)^[- ]", "").replace("\0\n", "");
        assertTrue(text.contains(old), old);
        text =
            text.replace(
                old,
                hunk.replaceAll("(?md)^-.*\n", "")
                    .replaceAll("(?md)^[+ ]", "")
                    .replace("\0\n", ""));
      }
      Files.writeString(file, text, ISO_8859_1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aDeckPassesOnceItsDiffIsApplied(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    Function<List<String>, String> any = choices -> choices.get(random.nextInt(choices.size()));
    String end = any.apply(List.of("\n", "\r\n"));
    Charset charset = Charset.forName(seed % 2 == 0 ? "UTF-8" : "windows-1252");
    String fluid =
        "variable mu equal "
            + Text.number(random.nextDouble(0.2, 0.4))
            + "\n# à 20 °C\npair_coeff "
            + any.apply(List.of("* *", "1* 1*"))
            + any.apply(List.of(" ", " &\n  ", "\t"))
            + "1000 1 "
            + any.apply(List.of("${mu}", "$(2*v_mu)", "0.3"))
            + " 3e-3 # crème\n"
            + "fix move all sph\n"
            + any.apply(List.of("", "fix again all sph\n"))
            + "timestep "
            + any.apply(List.of("1e-5", "1e-4"))
            + any.apply(List.of("", "\nrun 10\n"));
    Path place = Files.createDirectories(folder.resolve("my runs"));
    boolean included = random.nextBoolean();
    Files.writeString(place.resolve("the fluid"), fluid.replace("\n", end), charset);
    Path deck =
        Files.writeString(
            place.resolve("in sauce"),
            (BOX + (included ? "include \"the fluid\"\n" : fluid)).replace("\n", end),
            charset);
    String target = "--nu=" + Text.number(random.nextDouble(2e-3, 4e-3));
    Output failed = check(deck, target);
    assertEquals(1, failed.status(), failed.err());
    assertFalse(failed.out().contains("will not pass"), failed.out());
    assertHas(failed.err(), "patch -p0 -d '" + place.toRealPath() + "' < ");
    apply(place);
    assertEquals(0, check(deck, target).status());
    assertHas(
        Files.readString(included ? place.resolve("the fluid") : deck, charset),
        "# à 20 °C" + end,
        "# crème" + end);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9, 10})
  void soDoOthers(int seed) throws IOException {
    aDeckPassesOnceItsDiffIsApplied(seed);
  }

  @Test
  void unlikeFluidsNeedATargetEach() throws IOException {
    Path deck =
        write(
            folder,
            "in.layers",
            LAYERS.formatted(
                "pair_coeff * * 1000 1 0.5 3e-3\n"
                    + "pair_coeff 1 1 1000 1 0.3 3e-3\n"
                    + "pair_coeff 2 2 1000 1 2 3e-3"));
    Output asked = check(deck, "--nu=1e-3");
    assertEquals(2, asked.status());
    assertHas(asked.err(), "--nu oil=X --nu syrup=X");
    assertHas(check(deck, "--nu=honey=1e-3").err(), "honey", "oil, syrup");
    assertEquals(1, check(deck, "--nu=oil=1e-3").status());
    apply(folder);
    assertHas(Files.readString(deck), "pair_coeff 2 2 1000 1 2 3e-3");
    assertEquals(0, check(deck, "--nu=oil=1e-3", "--nu=syrup=2e-3").status());
  }

  @Test
  void noDiffChangesAFluidThatWasNotMeant() {
    Output output =
        check(
            write(
                folder,
                "in.layers",
                LAYERS.formatted("pair_coeff * * 1000 1 0.3 3e-3\nmass 2 1.5e-3")),
            "--nu=oil=1e-3");
    assertEquals(1, output.status());
    assertHas(output.out(), "there is no diff, since it would leave syrup with mu");
    assertFalse(Files.exists(folder.resolve("out/changes.diff")));
  }

  @Test
  void aDiffSaysWhatItLeaves() {
    assertHas(
        check(
                write(
                    folder,
                    "in.one",
                    BOX
                        + "pair_coeff * * 1000 1 0.3 3e-3\n"
                        + "fix move all sph\n"
                        + "fix drag all viscous 1\n"
                        + "timestep 1e-5\n"
                        + "run 1\n"),
                "--nu=1e-3")
            .out(),
        "+pair_coeff",
        "it does not mend line 14");
  }

  /** A force on approaching pairs of water is thousands of times weaker than their disorder. */
  @Tag("long")
  @Test
  void waterIsToldWhatItsDisorderGives() {
    Path deck =
        write(
            folder,
            "in.water",
            BOX + "pair_coeff * * 1000 20 1e-3 3e-3\nfix move all sph\ntimestep 1e-8\nrun 1\n");
    Output output = check(deck, "--nu=1e-6", "--U0=1", "--flow=mill");
    assertEquals(1, output.status());
    assertHas(output.out(), "times as viscous as the 1e-6 m²/s", "alone gives about", "±");
    assertFalse(output.out().contains("+pair_coeff"));
  }

  /** Its own start-up strains the lattice, and is 4% thicker than a gentle one. */
  @Tag("long")
  @Test
  void anExportPassesAtItsCardsTarget() {
    Path made = folder.resolve("saliva");
    assertEquals(
        0,
        visco(
                "fluid",
                "--preset=saliva",
                "--h=0.1mm",
                "--export=lammps",
                "--plots=none",
                "--out",
                made)
            .status());
    Output output =
        visco(
            "check",
            made.resolve("in.fluid"),
            "--nu=1.4e-6",
            "--quick",
            "--out",
            folder.resolve("out"));
    assertEquals(0, output.status(), output.out());
  }

  @Test
  void aLineOfTheEditedDeckIsNamedByItsOldNumber() {
    Path file = write(folder, "in.lines", "a\nb\nc\nd\n");
    Patch patch =
        new Patch(
            file,
            List.of(
                new Edit(new Place(file, 2), "x", true),
                new Edit(new Place(file, 2), "y", true),
                new Edit(new Place(file, 3), "z", true)));
    assertEquals(
        List.of(1, 2, 2, 2, 3, 3, 4),
        IntStream.rangeClosed(1, 7).mapToObj(patch::lineBefore).toList());
  }
}
