package org.visco.engines.sdpd;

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
import org.visco.physics.density.MassContinuity;
import org.visco.physics.extra.Xsph;
import org.visco.physics.kernel.LucyKernel;
import org.visco.physics.noise.SdpdNoise;
import org.visco.physics.pressure.SymmetricPressure;
import org.visco.physics.state.TaitState;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.viscosity.EspanolViscosity;

/** Smoothed dissipative particle dynamics: LAMMPS's {@code sdpd/taitwater/isothermal}. */
public final class Sdpd implements Engine, LammpsStyles {
  static final Scheme SCHEME =
      Scheme.named("lammps-sdpd")
          .with(new LucyKernel(), new TaitState(), new MassContinuity(), new SymmetricPressure())
          .with(new EspanolViscosity(), new SdpdNoise(), new Xsph(), new WaterBond())
          .having(Scheme.Trait.OLD_DENSITY);

  @Override
  public List<Scheme> schemes() {
    return List.of(SCHEME);
  }

  @Override
  public Export export() {
    return new SdpdExport(Placement.ALONE);
  }

  @Override
  public List<FluidStyle> fluidStyles() {
    return List.of(new SdpdStyle());
  }

  @Override
  public Optional<Runner> runner(Fluid fluid) {
    return Optional.of(LammpsRunner.SPH);
  }
}
