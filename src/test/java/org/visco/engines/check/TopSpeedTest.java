package org.visco.engines.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.visco.Fixtures.assertClose;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.physics.Fluid;

/** The speed that a LAMMPS deck's fluid can reach, and the traps that follow. */
class TopSpeedTest {
  private static final String DECK =
      """
      units si
      dimension 2
      boundary %s f p
      atom_style sph
      lattice sq 2e-4 origin 0.5 0.5 0
      region box block -90 90 -7 27 -0.5 0.5
      create_box 2 box
      region liquid block %s INF INF
      region above block -78 78 20 26 INF INF
      region below block -90 90 -6 0 INF INF
      create_atoms 1 region liquid
      create_atoms 2 region above
      create_atoms 2 region below
      group liquid type 1
      group upper region above
      group lower region below
      mass * 4e-5
      set type * sph/rho 1000
      pair_style sph/taitwater/morris
      pair_coeff * * 1000 1 0.3 6e-4
      fix move all sph
      fix upper upper setforce 0 0 0
      fix lower lower setforce 0 0 0
      timestep 2e-5
      %s
      run 5000
      """;

  @TempDir Path folder;

  private DeckFluid read(String sides, String liquid, String more) {
    return Decks.read(DeckRequest.of(write(folder, "in.deck", DECK.formatted(sides, liquid, more))))
        .fluids()
        .get(0);
  }

  private TopSpeed top(String sides, String liquid, String more) {
    DeckFluid found = read(sides, liquid, more);
    return TopSpeed.of(found, Fluid.of(found.settings()));
  }

  private static String traps(DeckFluid found) {
    return Traps.of(found, Fluid.of(found.settings())).stream()
        .filter(each -> each.kind() == Finding.Kind.TRAP)
        .toList()
        .toString();
  }

  /**
   * As the gap halves, the edge's mean speed is 0.02 × 60 / 10 m/s, and its peak 1.5 times that.
   */
  @Test
  void aSqueezedDropOutrunsItsPlates() {
    String closing =
        "velocity upper set 0 -0.01 0 units box\nvelocity lower set 0 0.01 0 units box";
    double speed = top("f", "-30 30 0 20", closing).speed();
    assertTrue(speed >= 0.18 && speed < 0.24, "" + speed);
    assertHas(traps(read("f", "-30 30 0 20", closing)), "can reach as this squeezes it");
    assertEquals(0.01, top("f", "-30 30 0 20", closing.replace("-0.01", "0.01")).speed());
    assertEquals(0.02, top("f", "-30 30 0 20", "velocity upper set 0.02 0 0 units box").speed());
  }

  /** LAMMPS loses the atoms of such a squeeze at 0.8 of the lattice's limit. */
  @Test
  void aFlowThatBreaksTheLatticeNeedsAShorterStep() {
    String step = "pair_coeff 1 2 1000 1 0.6 6e-4\ntimestep 4e-5\nvelocity upper set ";
    assertHas(
        traps(read("f", "-30 30 0 20", step + "0 -0.001 0 units box")),
        "the viscous limit beside its walls once the flow");
    assertEquals("[]", traps(read("f", "-30 30 0 20", step + "0.001 0 0 units box")));
  }

  @Test
  void aFallIsBoundedByItsHeightOrByViscosity() {
    String gravity = "fix g liquid gravity 10 vector 0 -1 0";
    assertClose(Math.sqrt(2 * 10 * 14 * 2e-4), top("f", "-5 5 5 14", gravity).speed(), 0.01);
    assertClose(10 * 2e-3 * 2e-3 / (2 * 3e-4), top("f", "-5 5 0 10", gravity).speed(), 0.01);
    assertTrue(top("p", "-90 90 0 10", gravity).isAssumed());
    assertTrue(
        top("f", "-90 90 0 10", gravity + "\nfix sides liquid wall/reflect xlo EDGE xhi EDGE")
            .isAssumed());
  }

  /** Nusselt's film, whose depth counts as half a channel. */
  @Test
  void aPushAlongAPeriodIsBoundedByTheParabola() {
    double film = 10 * Math.sin(Math.toRadians(30)) * 2e-3 * 2e-3 / (2 * 3e-4);
    assertClose(film, top("p", "-90 90 0 10", "fix g liquid gravity 10 chute 30").speed(), 0.01);
    assertClose(film, top("p", "-90 90 0 10", "fix g liquid addforce 2e-4 0 0").speed(), 0.01);
    DeckFluid found =
        read("p", "-90 90 0 10", "variable f atom y*1e-3\nfix g liquid addforce v_f 0 0");
    assertHas(
        Traps.of(found, Fluid.of(found.settings())).toString(),
        "cannot tell how fast",
        "takes 0.1 m/s");
  }
}
