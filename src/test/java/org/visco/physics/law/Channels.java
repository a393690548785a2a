package org.visco.physics.law;

import static org.visco.Fixtures.FAST;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.visco.estimate.Profile;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.numerics.particles.Field;
import org.visco.physics.Variable;
import org.visco.physics.solver.Simulation;

/** Two fluids with flow laws in a channel of 60 rows, beside their exact profiles. */
public enum Channels {
  /** τ = 2 √γ̇ gives u = (τw / K)² (d/2) (1 − s³) / 3. */
  POWER(10) {
    @Override
    public RegularisedLaw law() {
      return new RegularisedLaw(Law.POWER.with(2, 0.5), 0.25);
    }

    @Override
    double exact(double s) {
      return 25 * GAP / 2 * (1 - s * s * s) / 3;
    }
  },

  /** τ = 3 + 0.5 γ̇ has a plug up to s = 0.3, and a parabola outside it. */
  BINGHAM(5) {
    @Override
    public RegularisedLaw law() {
      return new RegularisedLaw(Law.BINGHAM.with(3, 0.5), 0.14);
    }

    @Override
    double exact(double s) {
      return 10 * GAP / 2 * (0.49 - Math.pow(Math.max(0, s - 0.3), 2));
    }
  };

  static final double GAP = 0.06;
  static final double WALL_STRESS = 10;
  private static final int ROWS = 60;

  /** Eight decay times of a fluid of 1 Pa·s, in s. */
  private static final double NEWTONIAN_SETTLING = 3;

  /** How long the flow takes to settle from rest, in s. */
  private final double settling;

  Channels(double settling) {
    this.settling = settling;
  }

  /** The law, cut off at a hundredth of the wall's shear rate. */
  public abstract RegularisedLaw law();

  /** The velocity without any cut-off, where s is the distance from the middle over d/2. */
  abstract double exact(double s);

  /**
   * The largest error of any row, over the exact peak speed. The law is first divided by the bias
   * that the scheme has for a Newtonian fluid in the same channel: 25/24 for SDPD in 2D. The
   * lattice sum would not do, because rows that slide have another viscosity than rows that stand.
   */
  public double error(Settings scheme) {
    Settings cell = scheme.with("h", GAP / ROWS).with("d", GAP).with("c0", 0.3);
    Profile newtonian = settled(cell.with("mu", 1), NEWTONIAN_SETTLING);
    double bias = WALL_STRESS * GAP / 6 / Arrays.stream(newtonian.u()).average().orElseThrow();
    Profile profile =
        settled(
            cell.overriddenBy(law().settings())
                .overriddenBy(law().law().scaled(1 / bias, 1).settings()),
            settling);
    return IntStream.range(0, ROWS)
        .mapToDouble(
            row ->
                Math.abs(profile.u()[row] - exact(Math.abs(1 - 2 * profile.y()[row] / GAP)))
                    / exact(0))
        .max()
        .orElseThrow();
  }

  private static Profile settled(Settings settings, double time) {
    try (CouetteSimulation apparatus = new CouetteSimulation(CouetteCell.of(settings), 0, FAST)) {
      Simulation simulation = apparatus.simulation();
      simulation.set(Variable.GRAVITY_X, 2 * WALL_STRESS / (1000 * GAP));
      simulation.allowSuperSteps(1);
      simulation.advanceTo(time);
      return apparatus.profile(Field.VX);
    }
  }
}
