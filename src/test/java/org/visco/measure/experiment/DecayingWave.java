package org.visco.measure.experiment;

import java.util.List;
import java.util.function.Supplier;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.result.Methods;

/** A wave of shear in a periodic column dies away as exp(−ν k² t). */
public record DecayingWave(Fluid fluid, int rows) implements Experiment {
  @Override
  public Measurement run(Detail detail, Execution execution) {
    double h = fluid.spacing();
    double k = 2 * Math.PI / (rows * h);
    double time = 1 / (k * k * LatticeSum.viscosity(fluid, Lattice.simple(fluid.dim())));
    Particles column = new Specimen(fluid, 1).addBlock(1, rows, 1, 0).particles();
    for (int i = 0; i < rows; i++) {
      column.set(Field.VX, i, 1e-4 * fluid.c0() * Math.cos(k * column.get(Field.Y, i)));
    }
    Model model = Model.withoutWalls(fluid, new Box(fluid.dim(), h, rows * h, h));
    try (Simulation simulation = new Simulation(model, column, execution)) {
      RunLoop loop = new RunLoop(simulation);
      Supplier<Double> amplitude = () -> column.fluid().mapToDouble(column::speed).sum();
      List<Double> ends = loop.watch(look -> look * time, amplitude, RunLoop.after(2));
      double nu = Math.log(ends.get(0) / ends.get(1)) / (k * k * time);
      return new Measurement(this, loop.effort().with(Key.NU, nu), List::of);
    }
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
  public void describe(Methods methods, List<Reading> readings) {
    methods.say("The viscosity followed from the decay of a wave of shear.");
  }
}
