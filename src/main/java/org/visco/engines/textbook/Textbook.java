package org.visco.engines.textbook;

import java.util.List;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.density.DensitySummation;
import org.visco.physics.extra.Xsph;
import org.visco.physics.kernel.CubicKernel;
import org.visco.physics.kernel.MullerKernel;
import org.visco.physics.kernel.SpikyKernel;
import org.visco.physics.kernel.WendlandKernel;
import org.visco.physics.pressure.MullerPressure;
import org.visco.physics.pressure.SymmetricPressure;
import org.visco.physics.state.LinearState;
import org.visco.physics.state.TaitState;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.viscosity.MonaghanViscosity;
import org.visco.physics.viscosity.MorrisViscosity;
import org.visco.physics.viscosity.MullerViscosity;

/** Schemes as papers print them. They are the starting point for describing a code of one's own. */
public final class Textbook implements Schemes.Source {
  /** The classical equations, as Sun (INRAE, 2022) prints them. */
  private static final Scheme MONAGHAN =
      Scheme.named("monaghan")
          .with(new CubicKernel(), new TaitState(), new DensitySummation())
          .with(new SymmetricPressure(), MonaghanViscosity.WITH_Q2, new Xsph(), new WaterBond())
          .offering(new WendlandKernel(), new SpikyKernel(), new MorrisViscosity())
          .between("no-slip")
          .having(Scheme.Trait.TEXTBOOK);

  /**
   * Müller, Charypar and Gross, Particle-based fluid simulation for interactive applications
   * (2003).
   */
  private static final Scheme MULLER =
      Scheme.named("muller")
          .with(new MullerKernel(), new LinearState(), new DensitySummation())
          .with(new MullerPressure(), new MullerViscosity(), new Xsph(), new WaterBond())
          .between("no-slip")
          .having(Scheme.Trait.TEXTBOOK);

  @Override
  public List<Scheme> schemes() {
    return List.of(MONAGHAN, MULLER);
  }
}
