package org.visco.fluid.rheology;

import java.util.List;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.Limits;
import org.visco.measure.flow.Flow;
import org.visco.measure.flow.FlowCell;
import org.visco.measure.specimen.MassScaling;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Part;
import org.visco.physics.lattice.LatticeSound;
import org.visco.physics.law.LawFlows;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.solver.StableStep;

/**
 * A narrow periodic box, one wave of shear high, that shears a fluid at a given rate.
 *
 * <p>A flow curve depends on neither the density nor the speed of sound while the flow is slow
 * against sound, and the particles' own motion is damped. So both are chosen to keep the run short,
 * but particles are never made lighter than they are.
 */
final class RheometerCell implements FlowCell {
  /** The width, in kernel reaches, in which particles pass each other as they do in a wide box. */
  private static final int REACHES = 4;

  /** At this Reynolds number the wave takes its own shape within a few strain units. */
  private static final double REYNOLDS = 2;

  private final Fluid fluid;
  private final int rows;
  private final double rate;
  private final long seed;
  private final double predicted;
  private final double massScale;
  private final Fluid standIn;

  /** The rate is A k, for the wave's amplitude A. */
  RheometerCell(Fluid fluid, int rows, double rate, long seed) {
    this.fluid = fluid;
    this.rows = rows;
    this.rate = rate;
    this.seed = seed;
    predicted = new LawFlows(fluid.law().orElseThrow()).viscosityOfWave(rate) / fluid.rho();
    massScale = Math.max(1, REYNOLDS * predicted * wavenumber() * wavenumber() / rate);
    Fluid slowed = Fluid.of(fluid.withSound(speed() / Limits.MACH * Math.sqrt(massScale)));
    standIn = Fluid.of(MassScaling.heavier(slowed, massScale));
  }

  double wavenumber() {
    return 2 * Math.PI / side();
  }

  /** A / (ν k), which is also the strain over which the wave forgets how it started. */
  double reynolds() {
    return rate * massScale / (predicted * wavenumber() * wavenumber());
  }

  @Override
  public Settings inputs() {
    return fluid.settings();
  }

  @Override
  public Fluid fluid() {
    return fluid;
  }

  @Override
  public double side() {
    return rows * fluid.spacing();
  }

  @Override
  public double speed() {
    return rate / wavenumber();
  }

  @Override
  public double predictedViscosity() {
    return predicted;
  }

  @Override
  public double massScale() {
    return massScale;
  }

  /** Super-steps cost the root of how many plain steps they stand for. */
  @Override
  public double costOfASecond(Flow flow) {
    double sound = Math.min(StableStep.ofSound(standIn), StableStep.ofSuperSteps(standIn, rate));
    return rows
        * columns()
        * layers()
        * Math.sqrt(Math.max(1, sound / LatticeSound.longestViscousStep(standIn)))
        / sound;
  }

  /** The mill does not fit into a strip. */
  @Override
  public boolean stirs(Flow flow) {
    return false;
  }

  @Override
  public Simulation fill(Flow flow, Part drive, Execution execution) {
    double h = fluid.spacing();
    Particles particles =
        new Specimen(standIn, seed)
            .addBlock(columns(), rows, layers(), Specimen.DISORDER)
            .particles();
    Box box = new Box(fluid.dim(), columns() * h, side(), layers() * h);
    Simulation simulation =
        new Simulation(Model.withoutWalls(standIn, box).with(drive), particles, execution);
    simulation.allowSuperSteps(StableStep.ofSuperSteps(standIn, rate));
    return simulation;
  }

  @Override
  public List<Warning> warnings(List<Flow> flows) {
    return List.of();
  }

  private int columns() {
    return (int)
        Math.ceil((fluid.dim() == 2 ? REACHES : REACHES / 2.0) * fluid.get(Parameter.SUPPORT));
  }

  private int layers() {
    return fluid.dim() == 2 ? 1 : (int) Math.ceil(fluid.get(Parameter.SUPPORT) + 1);
  }
}
