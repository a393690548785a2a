package org.visco.fluid.mixture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.visco.Fixtures;
import org.visco.engines.Engine;
import org.visco.engines.check.Decks;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.estimate.Key;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.CardFile;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Mixture;
import org.visco.fluid.Placement;
import org.visco.fluid.Target;
import org.visco.fluid.generate.Translation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.physics.wall.Walls;

/** Several fluids in one run. {@code scripts/check engines lammps-layers} has them in LAMMPS. */
class MixtureTest {
  @TempDir Path folder;

  /** A card with the viscosity of its lattice, which saves a calibration. */
  private static Card card(String fluid) {
    Settings given = settings("h=1e-4 c0=0.7 U0=0.01 d=1.6e-3 " + fluid);
    Card plain = Fixtures.card(given, 0.07 * 1e-8 / CouetteCell.of(given).predictedViscosity());
    Target target =
        plain
            .target()
            .fixing(settings("U0=0.01 d=1.6e-3"))
            .within(Boundaries.of(settings("wall=frozen wall-factor=2"), false));
    return new Card(
        plain.settings(), target, plain.nu(), plain.measured(), plain.derived(), Optional.empty());
  }

  @Property(tries = 50, seed = "1")
  void theExactFlowBalancesItsForces(
      @ForAll @DoubleRange(min = 0.01, max = 100) double mu,
      @ForAll @DoubleRange(min = 0.2, max = 5) double rho) {
    TwoLayers flow = new TwoLayers(2, new double[] {1, mu}, new double[] {1, rho});
    double step = 1e-4;
    assertEquals(0, Math.abs(flow.speed(0)) + Math.abs(flow.speed(2)), 1e-12);
    assertEquals(
        (flow.speed(1) - flow.speed(1 - step)) / step,
        mu * (flow.speed(1 + step) - flow.speed(1)) / step,
        1e-3);
    assertEquals(-rho, mu * (flow.speed(1.25) - 2 * flow.speed(1.5) + flow.speed(1.75)) * 16, 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "scheme=lammps-morris mu=0.05 rho=910,scheme=lammps-morris mu=0.5 rho=1420",
    "q1=20 rho=800,q1=2 rho=1260"
  })
  void theCrossTermGivesTheExactFlow(String one, String other) {
    Mixture mixture = Mixer.tried(List.of(card(one), card(other)), FAST);
    assertEquals(0, mixture.meetings().get(0).error(), 0.05);
    assertEquals(mixture.cards().get(0).dt(), mixture.cards().get(1).dt());
    assertHas(CardFile.text("", mixture.cards().get(1)), "two_layer_error = ");
  }

  @Test
  void aFlowThatIsOffIsSaidToBe() {
    Card thick = card("scheme=lammps-morris mu=0.2");
    Card slipping =
        new Card(
            thick.settings(),
            thick.target().within(Boundaries.of(settings("wall-factor=1"), false)),
            thick.nu(),
            thick.measured(),
            thick.derived(),
            Optional.empty());
    Card tried =
        Mixer.tried(List.of(card("scheme=lammps-morris mu=0.05"), slipping), FAST).cards().get(0);
    assertTrue(tried.measured().require(Key.TWO_LAYER_ERROR) > 0.1);
    assertEquals("layers_differ", tried.measured().doubts().get(0).code());
  }

  @ParameterizedTest
  @CsvSource({
    "lammps-morris,mu",
    "lammps-taitwater,q1",
    "lammps-smd,q1",
    "lammps-sdpd,mu",
    "lammps-rheo,mu"
  })
  void checkFindsEachFluidOfTheExport(String scheme, String coefficient) {
    List<Card> cards =
        List.of(
            card("scheme=" + scheme + " rho=900 " + coefficient + "=1"),
            card("scheme=" + scheme + " rho=1400 " + coefficient + "=8"));
    List<Placement> places =
        List.of(new Placement(3, List.of(2), false), new Placement(1, List.of(2), false));
    Settings first = cards.get(0).settings();
    Path file =
        write(
            folder,
            "in.fluid",
            Engine.exportOf(first).together(first).text(new Mixture(cards, List.of()), places));
    String style = scheme.matches(".*(smd|rheo)") ? scheme.substring("lammps-".length()) : "sph";
    String atoms =
        Stream.of("2 -4 0", "3 0 10", "1 10 20", "2 20 24")
            .map(
                layer ->
                    layer.replaceFirst(
                        "(.) (\\S+) (\\S+)",
                        "region r$3 block INF INF $2 $3 INF INF\ncreate_atoms $1 region r$3\n"))
            .collect(Collectors.joining());
    Path deck =
        write(
            folder,
            "in.deck",
            "units si\ndimension 2\nboundary p f p\natom_style "
                + style
                + "\n"
                + "lattice sq 1e-4 origin 0.5 0.5 0\n"
                + "region box block 0 12 -4 24 -0.5 0.5\n"
                + "create_box 3 box\n"
                + atoms
                + "group solid type 2\ninclude in.fluid\nfix hold solid setforce 0 0 0\n"
                + (style.equals("rheo")
                    ? ""
                    : "fix move all " + (style.equals("smd") ? "smd/integrate_ulsph" : "sph"))
                + "\nrun 100\n");
    for (Path read : List.of(deck, file)) {
      List<DeckFluid> found = Decks.read(DeckRequest.of(read)).fluids();
      assertEquals(2, found.size());
      for (DeckFluid fluid : found) {
        Settings settings = fluid.settings();
        assertEquals(
            settings.number(Parameter.RHO) == 900 ? 1 : 8,
            settings.number(Parameter.named(coefficient)));
        assertClose(0.7, settings.number(Parameter.C0), 1e-9);
        if (read.equals(deck)) {
          assertClose(2, Walls.of(fluid.confines().walls().get(0).settings()).factor(), 1e-4);
        }
      }
    }
  }

  @Test
  void theFluidsShareWhatTheHarderOneNeeds() {
    List<FluidClaim> cards =
        List.of(
            new FluidClaim(
                settings("h=1e-4 c0=0.1 U0=0.01 d=4e-3 support=4"),
                OptionalDouble.of(1e-3),
                Target.Match.SHEARED),
            new FluidClaim(
                settings("h=5e-5 c0=0.3 U0=0.03 d=5e-3 rho=900"),
                OptionalDouble.of(5e-5),
                Target.Match.FLOWS));
    for (Translation each :
        CommonGround.of(cards, Settings.reference(), Optional.of(Target.Match.SHEARED), FAST)) {
      assertEquals(
          settings("h=5e-5 c0=8 U0=0.03 d=4e-3 support=4"),
          each.target().settings().only(settings("h=1 c0=1 U0=1 d=1 support=1")::has));
    }
    Target strictest =
        CommonGround.of(cards, Settings.reference(), Optional.empty(), FAST).get(0).target();
    assertEquals(Target.Match.FLOWS, strictest.match());
    assertFalse(strictest.settings().has(Parameter.SUPPORT));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "scheme='lammps-morris';;differ in scheme",
        "gamma=1;;differ in gamma",
        ";--scheme dualsphysics;one Visco",
        ";--scheme pysph --export pysph;equations of one fluid",
        ";--scheme dpd;beads mix",
        ";--scheme monaghan;no engine",
        ";--export pizza3;do not fit --export pizza3",
        "rho=900;--density summation;unlike densities",
        ";--wall hertz;only frozen",
        ";--scheme lammps-rheo --wall-factor 3;always have 2",
        ";--atom-type 1;2 different types",
        ";--atom-type 2,2;2 different types",
        ";--wall-types 2;different types",
        ";--tolerance 2%;for one fluid"
      })
  void whatCannotBeInOneRunIsRefusedWithItsCause(
      @Nullable String second, @Nullable String options, String cause) {
    String card = "[target]\nnu = 1e-4\nmatch = 'flows'\n[fluid]\n";
    Fixtures.Output output =
        visco(
            Stream.concat(
                    Stream.of(
                        "fluid",
                        "--from",
                        write(folder, "a.toml", card),
                        "--from",
                        write(folder, "b.toml", card + Objects.toString(second, "")),
                        "--out",
                        folder),
                    Stream.ofNullable(options).flatMap(all -> Stream.of(all.split(" "))))
                .toArray());
    assertEquals(2, output.status(), output.err());
    assertHas(output.err(), cause);
  }
}
