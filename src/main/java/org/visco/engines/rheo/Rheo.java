package org.visco.engines.rheo;

import java.util.List;
import java.util.Optional;
import org.visco.engines.Engine;
import org.visco.engines.Runner;
import org.visco.engines.lammps.LammpsRunner;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.LammpsStyles;
import org.visco.fluid.Export;
import org.visco.fluid.Placement;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.density.DensityDamping;
import org.visco.physics.density.DensitySummation;
import org.visco.physics.density.VolumeContinuity;
import org.visco.physics.density.WallDensity;
import org.visco.physics.extra.MidpointViscosity;
import org.visco.physics.extra.ParticleShifting;
import org.visco.physics.extra.Xsph;
import org.visco.physics.kernel.QuinticKernel;
import org.visco.physics.kernel.WendlandC4Kernel;
import org.visco.physics.pressure.VolumePressure;
import org.visco.physics.state.LinearState;
import org.visco.physics.state.TaitState;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.viscosity.RheoViscosity;

/** LAMMPS's RHEO package: Palermo, Wolf, Clemmer and O'Connor (2024). */
public final class Rheo implements Engine, LammpsStyles {
  static final Scheme SCHEME =
      Scheme.named("lammps-rheo")
          .with(new QuinticKernel(), new LinearState(), new VolumeContinuity(), WallDensity.HELD)
          .with(new VolumePressure(), new RheoViscosity(), new MidpointViscosity())
          .with(new DensityDamping(), new ParticleShifting(), new Xsph(), new WaterBond())
          .offering(new WendlandC4Kernel(), new TaitState(), new DensitySummation())
          .between("frozen", "reconstructed")
          .having(Scheme.Trait.OLD_DENSITY);

  @Override
  public List<Scheme> schemes() {
    return List.of(SCHEME);
  }

  @Override
  public Export export() {
    return new RheoExport(Placement.ALONE);
  }

  @Override
  public List<FluidStyle> fluidStyles() {
    return List.of(new RheoStyle());
  }

  @Override
  public Optional<Runner> runner(Fluid fluid) {
    return Optional.of(new LammpsRunner("rheo", "off", "", "setforce 0 0 0"));
  }
}
