package org.visco.engines.dualsphysics;

import java.util.List;
import java.util.Optional;
import org.visco.engines.Engine;
import org.visco.engines.deck.DeckReader;
import org.visco.fluid.Export;
import org.visco.physics.Scheme;
import org.visco.physics.density.DensityDiffusion;
import org.visco.physics.density.VolumeContinuity;
import org.visco.physics.density.WallDensity;
import org.visco.physics.extra.FickianShifting;
import org.visco.physics.extra.Xsph;
import org.visco.physics.kernel.Coefh;
import org.visco.physics.kernel.CubicKernel;
import org.visco.physics.kernel.WendlandKernel;
import org.visco.physics.pressure.TensileCorrection;
import org.visco.physics.pressure.VolumePressure;
import org.visco.physics.state.TaitState;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.viscosity.KinematicViscosity;
import org.visco.physics.viscosity.MonaghanViscosity;
import org.visco.physics.viscosity.SubParticleStress;

/** DualSPHysics 5.4. */
public final class DualSphysics implements Engine {
  static final Scheme SCHEME =
      Scheme.named("dualsphysics")
          .with(new WendlandKernel(), new Coefh(), new TaitState(), new VolumeContinuity())
          .with(new DensityDiffusion(), WallDensity.AT_LEAST_REST)
          .with(new VolumePressure(), new TensileCorrection(), MonaghanViscosity.SMOOTHING_LENGTH)
          .with(new SubParticleStress(), new FickianShifting(), new Xsph(), new WaterBond())
          .offering(new CubicKernel(), new KinematicViscosity())
          .between("frozen", "mdbc");

  @Override
  public List<Scheme> schemes() {
    return List.of(SCHEME);
  }

  @Override
  public Export export() {
    return new DualSphysicsExport();
  }

  @Override
  public Optional<DeckReader> reader() {
    return Optional.of(new CaseReader());
  }
}
