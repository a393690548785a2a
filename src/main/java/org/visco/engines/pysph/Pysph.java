package org.visco.engines.pysph;

import java.util.List;
import java.util.Optional;
import org.visco.engines.Engine;
import org.visco.engines.Runner;
import org.visco.fluid.Export;
import org.visco.input.Parameter;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.density.MassContinuity;
import org.visco.physics.density.VolumeContinuity;
import org.visco.physics.extra.Xsph;
import org.visco.physics.kernel.CubicKernel;
import org.visco.physics.kernel.QuinticKernel;
import org.visco.physics.kernel.WendlandKernel;
import org.visco.physics.pressure.AdamiPressure;
import org.visco.physics.pressure.SymmetricPressure;
import org.visco.physics.state.TaitState;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.viscosity.AdamiViscosity;
import org.visco.physics.viscosity.KinematicViscosity;
import org.visco.physics.viscosity.MonaghanViscosity;

/** PySPH's two weakly compressible schemes. */
public final class Pysph implements Engine {
  /** The {@code transport_velocity} equations of its Adami-Hu-Adams scheme. */
  static final Scheme SCHEME =
      Scheme.named("pysph")
          .with(new CubicKernel(), new TaitState(), new VolumeContinuity())
          .with(
              new AdamiPressure(), MonaghanViscosity.SMOOTHING_LENGTH, new Xsph(), new WaterBond())
          .offering(new WendlandKernel(), new QuinticKernel(), new AdamiViscosity())
          .byDefault(Parameter.SUPPORT, 2.4)
          .having(Scheme.Trait.ADDS_VISCOSITIES);

  /** {@code WCSPHScheme} has no setting for XSPH. */
  static final double WCSPH_XSPH = 0.5;

  static final Scheme WCSPH =
      Scheme.named("pysph-wcsph")
          .with(new CubicKernel(), new TaitState(), new MassContinuity(), new SymmetricPressure())
          .with(MonaghanViscosity.LOCAL_SOUND, new Xsph(), new WaterBond())
          .offering(new WendlandKernel(), new QuinticKernel(), new KinematicViscosity())
          .byDefault(Parameter.SUPPORT, 2.4)
          .byDefault(Parameter.XSPH, WCSPH_XSPH)
          .having(Scheme.Trait.ADDS_VISCOSITIES);

  @Override
  public List<Scheme> schemes() {
    return List.of(SCHEME, WCSPH);
  }

  @Override
  public Export export() {
    return new PysphExport();
  }

  @Override
  public Optional<Runner> runner(Fluid fluid) {
    return Optional.of(new PysphRunner());
  }
}
