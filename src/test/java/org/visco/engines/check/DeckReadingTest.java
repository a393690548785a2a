package org.visco.engines.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.resource;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.visco.Fixtures;
import org.visco.base.BadInputException;
import org.visco.engines.Engine;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.fluid.Card;
import org.visco.fluid.Placement;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;

/**
 * Each case changes lines of a deck of our own: {@code old=>new}, with | between changes and ~ for
 * a line's end.
 */
class DeckReadingTest {
  private static final String SLAB = resource("decks/in.slab");
  private static final String POOL = resource("decks/in.pool");

  @TempDir Path folder;

  static String changed(String deck, String changes) {
    String text = deck.replaceAll(" +", " ");
    for (String change : changes.isEmpty() ? new String[0] : changes.split("\\|")) {
      String[] sides = change.replace('~', '\n').split("=>", -1);
      assertHas(text, sides[0]);
      text = text.replace(sides[0], sides[1]);
    }
    return text;
  }

  private Deck deck(String text, String options) {
    write(folder, "pool.data", resource("decks/pool.data"));
    return DeckChecker.chosen(
        Decks.read(
            new DeckRequest(write(folder, "in.deck", text), Map.of(), settings(options), Set.of())),
        Optional.empty());
  }

  private Settings fluid(String text, String options) {
    List<DeckFluid> fluids = deck(text, options).fluids();
    assertEquals(1, fluids.size());
    return fluids.get(0).settings();
  }

  static void assertHolds(Settings found, String expected) {
    Settings wanted = settings(expected);
    for (Parameter parameter : wanted.keys()) {
      assertTrue(found.has(parameter), parameter + " is not in " + found);
      if (wanted.value(parameter).orElseThrow() instanceof Double number) {
        assertClose(number, found.number(parameter), 1e-4);
      } else {
        assertEquals(wanted.text(parameter), found.text(parameter));
      }
    }
  }

  @Test
  void findsTheFluidAndItsLines() {
    DeckFluid fluid = deck(SLAB, "").fluids().get(0);
    assertEquals("syrup", fluid.name());
    assertEquals(
        settings(
            "scheme=lammps-smd dim=2 h=1e-4 support=3 rho=1000 c0=0.5 gamma=7 q1=4 U0=0.01 dt=1e-5"
                + " packing=square"),
        fluid.settings());
    assertEquals(
        List.of(11, 20, 23, 27, 29),
        Stream.of(Parameter.H, Parameter.SUPPORT, Parameter.Q1, Parameter.U0, Parameter.DT)
            .map(each -> fluid.place(each).orElseThrow().line())
            .toList());
    assertEquals(List.of(), fluid.findings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "lattice sq=>lattice hex;packing=hexagonal h=9.30605e-5 mass=1e-5 support=3.2237",
        "lattice sq=>lattice sq2;packing=centred-square h=7.07107e-5",
        "origin 0.5 0.5 0=>orient x 1 1 0 orient y -1 1 0;packing=centred-square h=1e-4",
        "dimension 2=>dimension 3|lattice sq=>lattice bcc;packing=body-centred h=7.937e-5",
        "units si=>units cgs;h=1e-6 rho=1e6 c0=0.005 q1=4 U0=1e-4",
        "units si=>units micro;h=1e-10 rho=1e6 c0=0.5 dt=1e-11",
        "units si=>units real|index 1e-4=>index 3;h=3e-10 c0=1022.74 q1=0.081819",
        "units si=>units lj|sq ${dx}=>sq $(1/v_dx^2);h=1e-4 support=3",
        "smd/mass/density 1000=>mass 1.007e-5;mass=1.007e-5 compression=1.007",
        "*EOS_TAIT 7=>*EOS_LINEAR|CONTINUITY=>SUMMATION|*NO_GRAD=>*GRAD;eos=linear"
            + " density=summation gradient-correction=true",
        "timestep 1e-5=>fix dt all smd/adjust_dt 0.1;dt=6e-5",
        "pair_style smd=>pair_style hybrid/overlay smd/hertz 1 smd|1 1 *COMMON=>1 1 smd/ulsph"
            + " *COMMON;q1=4",
        "variable alpha equal 4=>label up~variable k loop 5~variable alpha equal $k*2~next k~jump"
            + " SELF up;q1=10",
        "variable alpha equal 4=>variable s string b~if '$s == a' then 'variable alpha equal 1'"
            + " elif '$s == b' 'variable alpha equal 2' else 'quit';q1=2",
        "run 100=>run 100~pair_coeff 1 1 *COMMON 1000 0.5 9 1 0 *EOS_TAIT 7 *END;q1=4",
        "run 100=>variable x equal xcm(all,x)~variable y equal ${x}+${nothing}~if '${x} > 1' then"
            + " 'print $y'~run ${x};q1=4",
        "0 12 -3 23=>0 1e5 -3 23;h=1e-4 support=3",
        "fix slide lid smd/setvel 0.01 0 0=>fix slide lid setforce 0 0 0~velocity lid set 300 400"
            + " 0;U0=0.05"
      })
  void readsAsLammpsDoes(String changes, String expected) {
    assertHolds(fluid(changed(SLAB, changes), ""), expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "``;scheme=lammps-morris h=2e-5 support=3 mu=1e-3 packing=square",
        "fix move=>mass 1 2.56e-7~fix move;mass=2.56e-7",
        "fix move=>replicate 3 2 1~fix move;h=2e-5",
        "pool.data=>pool.data extra/atom/types 1|fix move=>pair_coeff 1 2 1000 0.3 5 6e-5~fix"
            + " move;c0=0.3 mu=1e-3",
        "style sph/taitwater/morris=>style hybrid/overlay sph/rhosum 1 sph/taitwater/omp|* *"
            + " 1000=>1 1 sph/rhosum 6e-5~pair_coeff * * sph/taitwater 1000;scheme=lammps-taitwater"
            + " density=summation q1=1e-3"
      })
  void readsADataFile(String changes, String expected) {
    assertHolds(fluid(changed(POOL, changes), ""), expected);
  }

  @Test
  void findsTheSpacingOfDisorderedAtoms() {
    SplittableRandom random = new SplittableRandom(3);
    write(
        folder,
        "stirred.data",
        "\n900 atoms\n1 atom types\n0 6e-4 xlo xhi\n0 6e-4 ylo yhi\n\nMasses\n\n1 4e-7\n\nAtoms\n\n"
            + IntStream.range(0, 900)
                .mapToObj(
                    k ->
                        (k + 1)
                            + " 1 1000 0 1 "
                            + 2e-5 * (k % 30 + 0.6 * random.nextDouble())
                            + " "
                            + 2e-5 * (k / 30 + 0.6 * random.nextDouble())
                            + " 0\n")
                .collect(Collectors.joining()));
    Settings found = fluid(changed(POOL, "pool.data=>stirred.data"), "");
    assertClose(2e-5, found.number(Parameter.H), 0.01);
    assertEquals("random", found.text(Parameter.PACKING));
  }

  @Test
  void aDpdFluidIsReducedByItsCutOffAndItsMass() {
    DeckFluid fluid =
        deck(
                "region c block 0 10 0 10 0 10\n"
                    + "create_box 1 c\n"
                    + "create_atoms 1 random 375 1 NULL\n"
                    + "mass 1 4\n"
                    + "pair_style dpd 1 2 5\n"
                    + "pair_coeff * * 12.5 4.5\n"
                    + "fix 1 all nve\n"
                    + "timestep 0.04\n"
                    + "run 1",
                "")
            .fluids()
            .get(0);
    assertHolds(
        fluid.settings(), "scheme=dpd number-density=3 repulsion=25 friction=4.5 kT=1 dt=0.01");
    assertClose(1, fluid.viscosityUnit(), 1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "variable alpha equal 4=>;line 23;--var alpha=VALUE;q1=4",
        "equal 4=>equal 4*temp;line 23;Give --q1;q1=4",
        "create_atoms 1 box=>create_atoms 1 box ratio 0.5 1;line 14;Give --h;h=1e-4",
        "dimension 2=>dimension 3|lattice sq=>lattice hcp;line 11;Give --packing;packing=random",
        "*EOS_TAIT 7=>*EOS_PERFECT_GAS 1.4;line 23;Give --eos;eos=linear",
        "pair_style=>set region top diameter 2e-4~unfix x~pair_style|fix slide lid smd/setvel 0.01"
            + " 0 0=>;line 20;Give --support;support=3",
        "*END=>*VISCOSITY_NEWTON 1 *END;line 23;--ignore 23;",
        "smd/integrate_ulsph=>nve;line 25;smd/integrate_ulsph;",
        "run 100=>if '$(temp) > 1' then 'timestep 1';line 30;--ignore 30;",
        "run 100=>include in.deck;line 30;cycle;",
        "run 100=>include /dev/zero;line 30;no file;",
        "run 100=>label a~variable k loop 1000000000~next k~jump SELF a;line 33;too long;",
        "run 100=>variable s string ab~label a~variable s string $s$s~jump SELF a;line 32;longer;",
        "smd/ulsph *DENSITY=>smd/tlsph *DENSITY;line 22;solid;",
        "1 1 *COMMON=>1 2 *COMMON;line 23;not a type;"
      })
  void aRefusalNamesTheLineAndWhatSettlesIt(
      String changes, String line, String cause, String option) {
    String text = changed(SLAB, changes);
    assertHas(
        assertThrows(BadInputException.class, () -> deck(text, "")).getMessage(),
        "in.deck " + line + ":",
        cause);
    if (option != null) {
      assertHolds(fluid(text, option), option);
    }
  }

  @Test
  void aLogIsReadWithoutTheFilesThatItIncluded() {
    String log =
        "LAMMPS (29 Aug 2024)\n"
            + changed(
                POOL,
                "pair_coeff * * 1000 0.1 1e-3 6e-5=>include gone~pair_coeff * * 1000 ${c} ${mu}"
                    + " 6e-5~pair_coeff * * 1000 0.1 ${mu} 6e-5~pair_coeff * * 1000 0.1 2e-3 6e-5~ "
                    + " read_data CPU = 0.1 seconds~Don't~jump SELF");
    assertHolds(fluid(log, ""), "mu=2e-3 h=2e-5");
  }

  @Test
  void aRestartFileIsMadeUpForByOptions() {
    String deck =
        changed(
            POOL,
            "read_data pool.data=>read_restart saved~group wet region far|* * 1000=>2 2 1000|move"
                + " all=>move wet");
    assertHas(
        assertThrows(BadInputException.class, () -> deck(deck, "")).getMessage(),
        "line 6",
        "restart",
        "Give --h",
        "Give --mass");
    assertHolds(fluid(deck, "h=2e-5 mass=4e-7 compression=1"), "support=3 mu=1e-3");
  }

  @Test
  void nothingInADeckIsRun() {
    Deck deck = deck(changed(SLAB, "run 100=>shell touch " + folder.resolve("made")), "");
    assertHas(deck.findings().get(0).toString(), "line 30", "not run");
    assertFalse(Files.exists(folder.resolve("made")));
  }

  @Test
  void eachFluidOfEachRunIsFound() {
    Deck deck =
        deck(
            changed(
                SLAB,
                "run 100=>run 100~pair_coeff 1 1 *COMMON 1000 0.5 9 1 0 *EOS_TAIT 7 *END~run"
                    + " 5~timestep 2e-6~run 5"),
            "");
    assertEquals(
        List.of("9 2e-6", "4 1e-5"),
        deck.fluids().stream()
            .map(
                each ->
                    each.settings().text(Parameter.Q1) + " " + each.settings().text(Parameter.DT))
            .toList());
    assertEquals(2, deck.fluids().stream().map(DeckFluid::name).distinct().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "dim=3 packing=body-centred",
        "packing=hexagonal gravity=0.1",
        "mass=6.4e-8 compression=1.02",
        "adjust-radius=1.01,10,15 contact-radius=0.6",
        "density=summation gradient-correction=true eos=linear",
        "scheme=lammps-taitwater density=summation packing=centred-square",
        "scheme=lammps-morris mu=0.02 compression=1.01",
        "scheme=dpd friction=9"
      })
  void anExportGivesBackItsCardsFluid(String words) {
    Card card = Fixtures.card(settings(words), 1e-7);
    for (Placement placement :
        List.of(
            Placement.ALONE,
            new Placement(2, List.of(1, 3), false),
            new Placement(3, List.of(), true))) {
      for (String text : Engine.exportNamed("lammps").at(placement).files(card).values()) {
        Settings found = fluid(text, "");
        assertEquals(List.of(), LammpsSamplesTest.traps(deck(text, "")));
        assertEquals(card.fluid().settings(), Fluid.of(found).settings());
        assertEquals(
            Lattice.of(card.settings(), card.fluid().dim()), Lattice.of(found, card.fluid().dim()));
      }
    }
  }

  /**
   * Words of the decks are swapped, dropped and spoilt. Each outcome is a fluid, or a refusal with
   * a line.
   */
  @Test
  void aDamagedDeckIsReadOrRefused() {
    SplittableRandom random = new SplittableRandom(15);
    List<String> spare =
        List.of(
            "",
            "0",
            "-1",
            "1e999",
            "1e-320",
            "*",
            "2*",
            "$",
            "${",
            "$(",
            "$()",
            "\"",
            "'",
            "&",
            "\n",
            "#",
            "NULL",
            "INF",
            "EDGE",
            "v_x",
            "\uE000",
            "jump SELF",
            "\nclear\n",
            "\nreplicate 2 2 1\n",
            "\nread_restart r\n",
            "\ndelete_atoms group all\n",
            "hybrid",
            "side out");
    for (int trial = 0; trial < Integer.getInteger("fuzz", 150); trial++) {
      List<String> words =
          new ArrayList<>(
              List.of(changed(trial % 2 == 0 ? SLAB : POOL, "").replace("\n", " \n ").split(" ")));
      for (int k = random.nextInt(3); k >= 0; k--) {
        List<String> source = random.nextBoolean() ? spare : words;
        words.set(random.nextInt(words.size()), source.get(random.nextInt(source.size())));
      }
      String text = String.join(" ", words);
      try {
        assertFalse(deck(text, "").fluids().isEmpty());
      } catch (BadInputException e) {
        assertTrue(e.getMessage().contains(" line "), e.getMessage() + "\n" + text);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
  }
}
