package org.visco.measure.experiment;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.result.ReportFile;

/** A wave of shear in a periodic column dies away as exp(−ν k² t). */
public record DecayingWave(Fluid fluid, int rows) implements Experiment {
  @Override
  public Measurement run(Detail detail, Execution execution) {
    double h = fluid.spacing();
    double k = 2 * Math.PI / (rows * h);
    Particles.Builder column = new Particles.Builder(fluid.dim());
    for (int row = 0; row < rows; row++) {
      column.add(new double[] {0, (row + 0.5) * h, 0}, fluid.mass(), fluid.rho(), 0);
    }
    Particles particles = column.build();
    particles
        .fluid()
        .forEach(
            i ->
                particles.set(
                    Field.VX, i, 1e-4 * fluid.c0() * Math.cos(k * particles.get(Field.Y, i))));
    DoubleSupplier amplitude = () -> particles.fluid().mapToDouble(particles::speed).sum();
    double first = amplitude.getAsDouble();
    double time = 1 / (k * k * LatticeSum.viscosity(fluid, Lattice.simple(fluid.dim())));
    Model model = Model.withoutWalls(fluid, new Box(fluid.dim(), h, rows * h, h));
    try (Simulation simulation = new Simulation(model, particles, execution)) {
      simulation.advanceTo(time);
    }
    double nu = Math.log(first / amplitude.getAsDouble()) / (k * k * time);
    return new Measurement(inputs(), Reading.EMPTY.with(Key.NU, nu), List::of);
  }

  @Override
  public Settings inputs() {
    return fluid.settings();
  }

  @Override
  public double cost() {
    return Math.pow(rows, 3);
  }

  @Override
  public String cheaper() {
    return "Use fewer rows";
  }

  @Override
  public List<ReportFile> exhibits() {
    return List.of();
  }
}
